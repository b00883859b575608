package io.wispmud.game.staff;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An IP address or a range of them: {@code 192.0.2.7}, {@code 192.0.2.*}, {@code 192.0.2.0/24} or
 * {@code 2001:db8::/32}.
 */
record AddressRange(BigInteger prefix, int bits, int size) {
  private static final Pattern V4 = Pattern.compile("(\\d{1,3}|\\*)(\\.(\\d{1,3}|\\*)){3}");
  private static final Pattern V6 = Pattern.compile("\\p{XDigit}*:[\\p{XDigit}:.]+");

  /** Empty if the text is no address. An IPv6 address alone stands for its /64. */
  static Optional<AddressRange> parse(String text) {
    String[] halves = text.split("/", 2);
    String address = halves[0].replaceFirst("%.*", "");
    String starless = address.replaceFirst("(\\.\\*)+$", "");
    if (starless.contains("*") || (halves.length == 2 && !halves[1].matches("\\d{1,3}"))) {
      return Optional.empty();
    }
    return bytes(address.replace('*', '0'))
        .flatMap(
            bytes -> {
              int size = bytes.length * 8;
              int bits =
                  halves.length == 2
                      ? Integer.parseInt(halves[1])
                      : size == 32 ? 32 - 4 * (address.length() - starless.length()) : 64;
              return bits > size
                  ? Optional.empty()
                  : Optional.of(
                      new AddressRange(
                          new BigInteger(1, bytes).shiftRight(size - bits), bits, size));
            });
  }

  boolean contains(String address) {
    return bytes(address.replaceFirst("%.*", ""))
        .filter(
            bytes ->
                bytes.length * 8 == size
                    && new BigInteger(1, bytes).shiftRight(size - bits).equals(prefix))
        .isPresent();
  }

  /** A canonical key, which is the same however the range was written. */
  String key() {
    return size + "/" + bits + "/" + prefix.toString(16);
  }

  /** Only a literal ever reaches {@link InetAddress}, so no name is looked up. */
  private static Optional<byte[]> bytes(String address) {
    boolean v4 =
        V4.matcher(address).matches()
            && Stream.of(address.split("\\.", -1))
                .allMatch(part -> part.matches("0|[1-9]\\d*") && Integer.parseInt(part) < 256);
    try {
      return v4 || V6.matcher(address).matches()
          ? Optional.of(InetAddress.getByName(v4 ? address : "[" + address + "]").getAddress())
          : Optional.empty();
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }
}
