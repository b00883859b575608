package io.wispmud.infrastructure;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an operator chooses for one stack. An empty string or a zero means "none".
 *
 * @param certificate the ARN of a certificate in us-east-1 for {@code domain}
 * @param email where alarms go
 * @param budget dollars a month, for the whole account
 * @param program mud.jar, with its libraries beside it, for the portal's image
 * @param plugins jars
 */
record StackConfig(
    String stack,
    String domain,
    String certificate,
    String email,
    int budget,
    boolean dashboard,
    boolean portal,
    Path lambdaJar,
    Path webClient,
    Path program,
    List<Path> plugins) {
  /**
   * The SSM parameter for the Discord token. It includes the stack's name, so each stack has its
   * own secrets.
   */
  String discordParameter() {
    return "/wispmud/" + stack + "/discord-token";
  }

  String servicesParameter() {
    return "/wispmud/" + stack + "/services";
  }

  List<String> portalParameters() {
    return Stream.of(
            "discord-token", "irc-password", "grapevine-client-id", "grapevine-client-secret")
        .map(name -> "/wispmud/" + stack + "/" + name)
        .toList();
  }
}
