package io.wispmud.local.diku;

import io.wispmud.engine.text.Literals;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the tokens of an area file in order: numbers, words, dice, flags and strings that end with
 * a tilde. A {@code what} argument describes the expected token for the error message.
 */
final class AreaTokenizer {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,18}(?:\\|[-+]?\\d{1,18})*+");
  private static final Pattern WORD = Pattern.compile("'([^'\\n]*)'|\"([^\"\\n]*)\"|(\\S+)");
  private static final Pattern DICE =
      Pattern.compile("(-?\\d{1,9}) *[dD] *(-?\\d{1,9})(?: *\\+ *(-?\\d{1,9})|(-\\d{1,9}))?");
  private static final Pattern LAST_TILDE = Pattern.compile("(?m)~[ \\t]*$");
  private static final Pattern NEXT_RECORD = Pattern.compile("(?m)^#\\d+ *\\n.+\\z");
  private static final Pattern ANY_TILDE = Pattern.compile("~");

  private final String text;
  private final Pattern tilde;
  private int at;
  private int counted;
  private int line = 1;

  /** With {@code lastTilde}, a tilde ends a string only at the end of a line. */
  AreaTokenizer(String text, boolean lastTilde) {
    this.text = text;
    tilde = lastTilde ? LAST_TILDE : ANY_TILDE;
  }

  /** Returns the line number of the next token. */
  int line() {
    for (int next = ahead(); counted < next; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }

  boolean atEnd() {
    return ahead() == text.length();
  }

  /** The next line that is not blank or a comment, without taking it. Empty at the end. */
  String peek() {
    int from = ahead();
    return text.substring(from, endOfLine(from)).strip();
  }

  /** Whether what comes next matches, up to the end of its line. */
  boolean sees(Pattern pattern) {
    return pattern.matcher(peek()).matches();
  }

  /** The next character, or 0 at the end. */
  char next() {
    return atEnd() ? 0 : text.charAt(ahead());
  }

  char letter(String what) {
    expect(!atEnd(), what);
    at = ahead();
    return text.charAt(at++);
  }

  String row(String what) {
    expect(!atEnd(), what);
    String row = peek();
    at = endOfLine(ahead());
    return row;
  }

  /** Takes the rest of the current line, which is often a comment. */
  String rest() {
    String rest = text.substring(at, endOfLine(at)).strip();
    at = endOfLine(at);
    return rest;
  }

  /** How many words the next line has. */
  int width() {
    return peek().split("\\s+", -1).length;
  }

  /** Takes a number. Parts joined by {@code |}, as in {@code 1|4}, are added up. */
  long number(String what) {
    return Stream.of(take(NUMBER, what).group().split("\\|", -1)).mapToLong(Long::parseLong).sum();
  }

  int whole(String what) {
    return AreaNumbers.whole(number(what));
  }

  long flags(String what, Dialect dialect) {
    AreaSyntaxError fault = expected(what);
    return DikuFlags.parse(word(what), dialect).orElseThrow(() -> fault);
  }

  String word(String what) {
    MatchResult word = take(WORD, what);
    return word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3);
  }

  String dice(String what) {
    MatchResult dice = take(DICE, what + ", as dice such as 2d6+1");
    int plus =
        dice.group(3) != null ? Integer.parseInt(dice.group(3)) : AreaNumbers.of(dice.group(4));
    return dice.group(1) + "d" + dice.group(2) + (plus > 0 ? "+" : "") + (plus == 0 ? "" : plus);
  }

  /**
   * Takes text up to a tilde. A leading asterisk is not a comment here, and the first line keeps
   * its indent.
   */
  String string(String what) {
    Matcher end = tilde.matcher(text);
    if (!end.find(at)) {
      throw new AreaSyntaxError(line(), "Expected " + what + ", ended by ~, and no ~ follows.");
    }
    String string = text.substring(at, end.start());
    if (NEXT_RECORD.matcher(string).find()) {
      throw new AreaSyntaxError(
          line(), "Expected " + what + " to end with ~ before the next record begins.");
    }
    at = end.end();
    String blank = string.substring(0, string.length() - string.stripLeading().length());
    return string
        .substring(blank.contains("\n") ? blank.lastIndexOf('\n') + 1 : blank.length())
        .stripTrailing();
  }

  /**
   * Takes the next line that is not blank, even if it begins with an asterisk as a comment does.
   */
  String sentence() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return rest();
  }

  /** Takes everything up to the next line that matches, or up to the end of the file. */
  String until(Pattern line) {
    Matcher found = line.matcher(text);
    int end = found.find(at) ? found.start() : text.length();
    String taken = text.substring(at, end);
    at = end;
    return taken.strip();
  }

  void expect(boolean condition, String what) {
    if (!condition) {
      throw expected(what);
    }
  }

  AreaSyntaxError expected(String what) {
    return new AreaSyntaxError(
        line(),
        "Expected "
            + what
            + ", and found "
            + (atEnd() ? "the end of the file" : Literals.quote(peek()))
            + ".");
  }

  private MatchResult take(Pattern pattern, String what) {
    Matcher found = pattern.matcher(text).region(ahead(), text.length());
    expect(found.lookingAt(), what);
    at = found.end();
    return found;
  }

  /**
   * Returns the position of the next token, skipping whitespace and comments, which begin with an
   * asterisk.
   */
  private int ahead() {
    int next = at;
    while (next < text.length()) {
      if (text.charAt(next) == '*'
          && (next == 0 || Character.isWhitespace(text.charAt(next - 1)))) {
        next = endOfLine(next);
      } else if (Character.isWhitespace(text.charAt(next))) {
        next++;
      } else {
        break;
      }
    }
    return next;
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
