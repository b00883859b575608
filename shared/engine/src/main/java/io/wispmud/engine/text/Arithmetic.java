package io.wispmud.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates expressions with {@code + - * / %} and brackets, for builders' text. */
final class Arithmetic {
  private static final int LONGEST = 200;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,30}(\\.\\d{1,30})?");

  private final String text;
  private int at;

  private Arithmetic(String text) {
    this.text = text;
  }

  /** Evaluates an expression, or refuses one that is not valid. */
  static BigDecimal value(String text) {
    Arithmetic sum = new Arithmetic(text);
    if (text.length() > LONGEST) {
      throw sum.unreadable();
    }
    BigDecimal value = sum.sum();
    if (sum.next() != 0) {
      throw sum.unreadable();
    }
    return value;
  }

  static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(nonZero(divisor), MathContext.DECIMAL64);
  }

  static Text show(BigDecimal number) {
    return Text.of(number.setScale(6, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString());
  }

  private BigDecimal sum() {
    BigDecimal value = product();
    while (next() == '+' || next() == '-') {
      value = text.charAt(at++) == '+' ? value.add(product()) : value.subtract(product());
    }
    return value;
  }

  private BigDecimal product() {
    BigDecimal value = operand();
    while (next() == '*' || next() == '/' || next() == '%') {
      char sign = text.charAt(at++);
      BigDecimal other = operand();
      value =
          sign == '*'
              ? value.multiply(other)
              : sign == '/' ? divide(value, other) : value.remainder(nonZero(other));
    }
    return value;
  }

  private BigDecimal operand() {
    if (next() == '-') {
      at++;
      return operand().negate();
    } else if (next() == '(') {
      at++;
      BigDecimal inner = sum();
      if (next() != ')') {
        throw unreadable();
      }
      at++;
      return inner;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw unreadable();
    }
    at = number.end();
    return new BigDecimal(number.group());
  }

  /** The next character that is not a space; 0 at the end. */
  private char next() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private static BigDecimal nonZero(BigDecimal divisor) {
    if (divisor.signum() == 0) {
      throw new Refusal("That divides by zero.");
    }
    return divisor;
  }

  private Refusal unreadable() {
    return new Refusal(
        Literals.quote(text) + " is not a number or a sum. Write one like 3 or (2 + 4) * 1.5.");
  }
}
