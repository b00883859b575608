package io.wispmud.bridges.portal.i3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts between JSON trees and the text form of LPC values, which Intermud-3 uses. */
public final class LpcCodec {
  private static final int DEEPEST = 32;
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,40}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?");

  private static final BigDecimal LEAST = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal MOST = BigDecimal.valueOf(Long.MAX_VALUE);

  private final String text;
  private int at;

  private LpcCodec(String text) {
    this.text = text;
  }

  /** Throws {@link IllegalArgumentException} if the text is not one value. */
  public static JsonNode read(String text) {
    LpcCodec reader = new LpcCodec(text);
    JsonNode value = reader.value(0);
    reader.expect(text.substring(reader.at).isBlank(), "the end");
    return value;
  }

  public static String write(JsonNode value) {
    if (value.isArray()) {
      return value
          .valueStream()
          .map(each -> write(each) + ",")
          .collect(Collectors.joining("", "({", "})"));
    } else if (value.isObject()) {
      return value
          .propertyStream()
          .map(each -> quoted(each.getKey()) + ":" + write(each.getValue()) + ",")
          .collect(Collectors.joining("", "([", "])"));
    }
    return value.isTextual() ? quoted(value.asText()) : String.valueOf(value.asLong());
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\0", "") + '"';
  }

  private JsonNode value(int depth) {
    expect(depth < DEEPEST, "less nesting");
    if (skip("({")) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      items("})", () -> array.add(value(depth + 1)));
      return array;
    } else if (skip("([")) {
      ObjectNode mapping = JsonNodeFactory.instance.objectNode();
      items(
          "])",
          () -> {
            String key = value(depth + 1).asText();
            expect(skip(":"), "a colon");
            mapping.set(key, value(depth + 1));
          });
      return mapping;
    } else if (skip("\"")) {
      return TextNode.valueOf(string());
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    expect(number.lookingAt(), "a value");
    at = number.end();
    return LongNode.valueOf(new BigDecimal(number.group()).max(LEAST).min(MOST).longValue());
  }

  private void items(String end, Runnable item) {
    while (!skip(end)) {
      item.run();
      expect(skip(",") || text.startsWith(end, at), "a comma");
    }
  }

  /** MudOS writes a line break in a string as a carriage return. */
  private String string() {
    StringBuilder string = new StringBuilder();
    for (char next = take(); next != '"'; next = take()) {
      boolean escaped = next == '\\';
      char letter = escaped ? take() : next;
      string.append(letter == '\r' || (escaped && letter == 'n') ? '\n' : letter);
    }
    return string.toString();
  }

  private char take() {
    expect(at < text.length(), "a closing quote");
    return text.charAt(at++);
  }

  private boolean skip(String token) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(boolean condition, String what) {
    if (!condition) {
      throw new IllegalArgumentException("expected " + what + " at " + at);
    }
  }
}
