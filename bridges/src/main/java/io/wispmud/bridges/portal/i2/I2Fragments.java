package io.wispmud.bridges.portal.i2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Splits an Intermud-2 message into datagrams, and reassembles one peer's datagrams in whatever
 * order they arrive.
 */
public final class I2Fragments {
  private static final int DATAGRAM = 1024;
  private static final int MOST_PARTS = 100;
  private static final int MOST_UNFINISHED = 10;
  private static final Duration KEPT = Duration.ofMinutes(1);
  private static final Pattern HEADER =
      Pattern.compile("PKT:([^:|]{1,200}):(-?\\d{1,18}):(\\d{1,4})/(\\d{1,4})\\|");

  private record Unfinished(Instant began, SortedMap<Integer, String> parts) {}

  private final Map<String, Unfinished> unfinished = new LinkedHashMap<>();

  public static List<byte[]> cut(byte[] message, String mud, int id) {
    if (message.length <= DATAGRAM) {
      return List.of(message);
    }
    String prefix =
        new String(
            ("PKT:" + mud.toLowerCase(Locale.ROOT) + ":" + id + ":").getBytes(UTF_8), ISO_8859_1);
    String bytes = new String(message, ISO_8859_1);
    int size = DATAGRAM - prefix.length() - "9999/9999|".length();
    int total = (message.length + size - 1) / size;
    return IntStream.range(0, total)
        .mapToObj(
            index ->
                (prefix
                        + (index + 1)
                        + "/"
                        + total
                        + "|"
                        + bytes.substring(
                            index * size, Math.min(message.length, (index + 1) * size)))
                    .getBytes(ISO_8859_1))
        .toList();
  }

  /** The whole message, once this datagram completes one. */
  public Optional<byte[]> add(byte[] datagram, Instant now) {
    String bytes = new String(datagram, ISO_8859_1);
    Matcher header = HEADER.matcher(bytes);
    if (!header.lookingAt()) {
      return Optional.of(datagram);
    }
    int number = Integer.parseInt(header.group(3));
    int total = Integer.parseInt(header.group(4));
    if (number < 1 || number > total || total > MOST_PARTS) {
      return Optional.empty();
    }
    String key = header.group(1) + ":" + header.group(2) + "/" + total;
    unfinished.values().removeIf(each -> each.began().plus(KEPT).isBefore(now));
    SortedMap<Integer, String> parts =
        unfinished.computeIfAbsent(key, same -> new Unfinished(now, new TreeMap<>())).parts();
    parts.put(number, bytes.substring(header.end()));
    if (parts.size() == total) {
      unfinished.remove(key);
      return Optional.of(String.join("", parts.values()).getBytes(ISO_8859_1));
    }
    if (unfinished.size() > MOST_UNFINISHED) {
      unfinished.remove(unfinished.keySet().iterator().next());
    }
    return Optional.empty();
  }
}
