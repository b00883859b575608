package io.wispmud.local.web;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;

/** The proxies that the operator trusts, used to find a client's address in X-Forwarded-For. */
public record TrustedProxies(List<IpSubnetFilterRule> proxies) {
  /**
   * Parses a list of addresses and ranges such as 10.0.0.0/8. Throws {@link
   * IllegalArgumentException} for anything else.
   */
  public static TrustedProxies trusting(List<String> ranges) {
    return new TrustedProxies(ranges.stream().map(TrustedProxies::range).toList());
  }

  /**
   * Returns the nearest hop that is not a trusted proxy. Any address that a client forges comes
   * earlier in the header, so it is never used.
   */
  InetAddress of(InetAddress peer, List<String> forwardedFor) {
    List<String> hops = List.of(String.join(",", forwardedFor).split(",", -1));
    InetAddress origin = peer;
    for (int hop = hops.size() - 1; hop >= 0 && isProxy(origin); hop--) {
      InetAddress earlier = NetUtil.createInetAddressFromIpAddressString(hops.get(hop).strip());
      if (earlier == null) {
        break;
      }
      origin = earlier;
    }
    return origin;
  }

  private boolean isProxy(InetAddress address) {
    return proxies.stream().anyMatch(proxy -> proxy.matches(new InetSocketAddress(address, 0)));
  }

  private static IpSubnetFilterRule range(String text) {
    String[] parts = text.split("/", 2);
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    if (address == null) {
      throw new IllegalArgumentException(text);
    }
    return new IpSubnetFilterRule(
        address,
        parts.length == 1 ? 8 * address.getAddress().length : Integer.parseInt(parts[1]),
        IpFilterRuleType.ACCEPT);
  }
}
