package io.wispmud.game.accounts;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Groups IP addresses for the limits on sign-ups and failed logins. */
final class AddressGroups {
  private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]*:[0-9a-fA-F:.]+");

  private AddressGroups() {}

  /**
   * The key that an address is counted under. For IPv6 it is the /64 prefix, since one household
   * can use any address in it.
   */
  static String household(String address) {
    if (!IPV6.matcher(address).matches()) {
      return address;
    }
    try {
      // The brackets make it a literal, so no name is ever looked up.
      InetAddress parsed = InetAddress.getByName("[" + address + "]");
      byte[] bytes = parsed.getAddress();
      return bytes.length == 4
          ? parsed.getHostAddress()
          : HexFormat.of().formatHex(bytes, 0, 8) + "/64";
    } catch (UnknownHostException e) {
      return address;
    }
  }
}
