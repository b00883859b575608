package io.wispmud.local;

import java.util.Map;
import picocli.CommandLine.Option;

/** The shape of a stack. A deployment has exactly the options that it was last given. */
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
  String domain = "";

  @Option(
      names = "--certificate",
      paramLabel = "ARN",
      description = "That domain's certificate, in us-east-1.")
  String certificate = "";

  @Option(names = "--email", paramLabel = "ADDRESS", description = "Where alarms go.")
  String email = "";

  @Option(
      names = "--budget",
      paramLabel = "DOLLARS",
      description = "Send mail when the account's month has cost more than this.")
  int budget;

  /** The options as the CDK app takes them. */
  Map<String, String> checked() {
    expect(
        stack.matches("[A-Za-z][A-Za-z0-9-]{0,39}"),
        "--stack takes up to 40 letters, digits and hyphens, starting with a letter.");
    expect(domain.isEmpty() == certificate.isEmpty(), "--domain and --certificate go together.");
    expect(
        domain.matches("|[a-z0-9-]+(\\.[a-z0-9-]+)+"),
        "--domain takes a host name in lower case, such as play.example.org.");
    expect(
        certificate.matches("|arn:aws:acm:us-east-1:\\d{12}:certificate/.+"),
        "--certificate takes the ARN of a certificate in us-east-1, where CloudFront looks.");
    expect(email.matches("|[^@\\s]+@[^@\\s]+"), "--email takes one address.");
    expect(
        budget == 0 || (budget > 0 && !email.isEmpty()),
        "--budget takes whole dollars, and needs --email.");
    return Map.of(
        "stack",
        stack,
        "domain",
        domain,
        "certificate",
        certificate,
        "email",
        email,
        "budget",
        String.valueOf(budget));
  }
}
