package io.wispmud.local;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that configure a game's AWS stack. An option that is left out keeps its last deployed
 * value.
 */
final class StackOptions extends SharedOptions {
  static final String USUAL = "WispMud";

  @Option(
      names = "--stack",
      paramLabel = "NAME",
      description = "The stack. Each name is a game of its own. Default: WispMud.")
  String stack = USUAL;

  @Option(
      names = "--domain",
      paramLabel = "HOST",
      description = "A domain of your own for the web client.")
  @Nullable String domain;

  @Option(
      names = "--certificate",
      paramLabel = "ARN",
      description = "That domain's certificate, in us-east-1.")
  @Nullable String certificate;

  @Option(names = "--email", paramLabel = "ADDRESS", description = "Where alarms go.")
  @Nullable String email;

  @Option(
      names = "--budget",
      paramLabel = "DOLLARS",
      description = "Send mail when the account's month has cost more than this.")
  @Nullable String budget;

  @Option(
      names = "--dashboard",
      negatable = true,
      description = "Whether the stack has a CloudWatch dashboard. Default: it has.")
  @Nullable Boolean dashboard;

  @Option(
      names = "--portal",
      negatable = true,
      description =
          "Whether the stack runs a portal on Fargate, which is billed while idle. Default: it does"
              + " not.")
  @Nullable Boolean portal;

  String name() {
    expect(
        stack.matches("[A-Za-z][A-Za-z0-9-]{0,39}"),
        "--stack takes up to 40 letters, digits and hyphens, starting with a letter.");
    return stack;
  }

  /**
   * Returns the validated options for the CDK app. Those that were left out come from the existing
   * stack's outputs.
   */
  Map<String, String> over(Map<String, String> outputs) {
    String host = Objects.requireNonNullElse(domain, outputs.getOrDefault("Domain", ""));
    String arn =
        Objects.requireNonNullElse(
            certificate, host.isEmpty() ? "" : outputs.getOrDefault("Certificate", ""));
    String address = Objects.requireNonNullElse(email, outputs.getOrDefault("Email", ""));
    String dollars = Objects.requireNonNullElse(budget, outputs.getOrDefault("Budget", "0"));
    expect(host.isEmpty() == arn.isEmpty(), "--domain and --certificate go together.");
    expect(
        host.matches("|[a-z0-9-]+(\\.[a-z0-9-]+)+"),
        "--domain takes a host name in lower case, such as play.example.org.");
    expect(
        arn.matches("|arn:aws:acm:us-east-1:\\d{12}:certificate/.+"),
        "--certificate takes the ARN of a certificate in us-east-1, where CloudFront looks.");
    expect(address.matches("|[^@\\s]+@[^@\\s]+"), "--email takes one address.");
    expect(
        dollars.equals("0") || (dollars.matches("\\d{1,6}") && !address.isEmpty()),
        "--budget takes whole dollars, and needs --email.");
    return Map.of(
        "stack",
        name(),
        "domain",
        host,
        "certificate",
        arn,
        "email",
        address,
        "budget",
        dollars,
        "portal",
        Objects.toString(portal, String.valueOf(outputs.containsKey("Telnet"))),
        "dashboard",
        Objects.toString(dashboard, outputs.getOrDefault("Dashboard", "true")));
  }
}
