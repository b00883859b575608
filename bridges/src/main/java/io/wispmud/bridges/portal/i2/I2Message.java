package io.wispmud.bridges.portal.i2;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.bridges.networks.ForeignText;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An Intermud-2 message: {@code name:value} fields with bars between them. The DATA field comes
 * last and may hold anything, including bars.
 */
public record I2Message(Map<String, String> all) {
  static final String DATA = "DATA";

  /** Parses a message. If a name appears twice, its first value is used. */
  public static I2Message parse(byte[] message) {
    String text = ForeignText.decode(message).replaceFirst("\0$", "");
    int data = ("|" + text).indexOf("|" + DATA + ":");
    Map<String, String> all = new LinkedHashMap<>();
    Stream.concat(
            Stream.of((data < 0 ? text : text.substring(0, data)).split("\\|")),
            data < 0 ? Stream.empty() : Stream.of(text.substring(data)))
        .map(field -> field.split(":", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> all.putIfAbsent(pair[0], pair[1].replaceFirst("^\\$", "")));
    return new I2Message(all);
  }

  static I2Message request(String name) {
    return new I2Message(Map.of("REQ", name));
  }

  /** A copy with one more field. An empty value is not added. */
  I2Message with(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(all);
    if (!value.isEmpty()) {
      more.put(name, value);
    }
    return new I2Message(more);
  }

  /**
   * A field's value, or empty. The name is also tried in lower case, which some games use for a
   * channel's fields.
   */
  String get(String name) {
    return all.getOrDefault(name, all.getOrDefault(name.toLowerCase(Locale.ROOT), ""));
  }

  public byte[] bytes() {
    return all.entrySet().stream()
        .sorted(Comparator.comparing(field -> field.getKey().equals(DATA)))
        .map(field -> field.getKey() + ":" + encode(field.getKey(), field.getValue()))
        .collect(Collectors.joining("|"))
        .getBytes(UTF_8);
  }

  /** A dollar sign keeps a string from being read as a number. */
  private static String encode(String name, String value) {
    boolean mistakable =
        value.startsWith("$")
            || (value.matches("-?\\d+") && !name.equals("ID") && !name.equals("UDP"));
    return (mistakable ? "$" : "") + (name.equals(DATA) ? value : value.replace('|', '/'));
  }
}
