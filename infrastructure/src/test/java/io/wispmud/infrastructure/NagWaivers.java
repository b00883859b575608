package io.wispmud.infrastructure;

import io.github.cdklabs.cdknag.NagPackSuppression;
import io.github.cdklabs.cdknag.NagSuppressions;
import java.util.List;
import java.util.Map;
import software.constructs.IConstruct;

/** The findings of cdk-nag that the stack accepts, each for one part of it and with its reason. */
final class NagWaivers {
  private NagWaivers() {}

  static void apply(GameStack stack) {
    waive(stack, "Socket", "APIG4", "Players log in inside the game's own protocol.");
    waive(
        stack,
        "Socket",
        "APIG1",
        "Access logs need an account-wide role, and would cost a line for each frame.");
    waive(stack, "SlashCommands", "APIG4", "The function checks Discord's signature.");
    waive(stack, "SlashCommands", "APIG1", "The function's own log has every request.");
    waive(
        stack,
        "Website",
        "S1",
        "The bucket holds only the public client, and only CloudFront reads it.");
    waive(stack, "Website", "CFR1", "The game is open to every country.");
    waive(stack, "Website", "CFR2", "A firewall is billed while idle, and these are static files.");
    waive(stack, "Website", "CFR3", "Logs of who fetched the static client serve no purpose.");
    waive(
        stack,
        "Custom::CDKBucketDeployment",
        "IAM4",
        "The CDK owns this role, which runs only during a deployment.");
    waive(
        stack,
        "Custom::CDKBucketDeployment",
        "IAM5",
        "The CDK owns this role, which runs only during a deployment.");
    waive(stack, "Custom::CDKBucketDeployment", "L1", "The CDK chooses this function's runtime.");
    NagSuppressions.addResourceSuppressions(
        part(stack, "Functions"),
        List.of(
            NagPackSuppression.builder()
                .id("AwsSolutions-IAM5")
                .reason("Connection ids are not known in advance.")
                .appliesTo(List.of(Map.of("regex", "/^Resource::.*:execute-api:.*@connections/")))
                .build(),
            NagPackSuppression.builder()
                .id("AwsSolutions-IAM5")
                .reason(
                    "The operator chooses the models later, and portraits are named as they are"
                        + " made.")
                .appliesTo(List.of(Map.of("regex", "/^Resource::.*(:bedrock:|portraits)/")))
                .build()),
        true);
  }

  static void applyToPortal(GameStack stack) {
    waive(stack, "Portal", "VPC7", "One task is all that the network holds.");
    waive(stack, "Portal", "EC23", "Players connect from anywhere, to one port.");
    waive(stack, "Portal", "ECS4", "Container Insights would cost as much as the task.");
    waive(stack, "Portal", "ECS2", "The environment holds addresses, and no secret.");
    waive(stack, "Portal", "ELB2", "A network load balancer logs only TLS listeners.");
    NagSuppressions.addResourceSuppressions(
        part(stack, "Portal"),
        List.of(
            NagPackSuppression.builder()
                .id("AwsSolutions-IAM5")
                .reason(
                    "Connection ids are not known in advance, and ECR's login takes no resource.")
                .appliesTo(
                    List.of(
                        "Resource::*",
                        Map.of("regex", "/^Resource::.*:execute-api:.*@connections/")))
                .build()),
        true);
  }

  private static void waive(GameStack stack, String part, String rule, String reason) {
    NagSuppressions.addResourceSuppressions(
        part(stack, part),
        List.of(NagPackSuppression.builder().id("AwsSolutions-" + rule).reason(reason).build()),
        true);
  }

  private static IConstruct part(GameStack stack, String prefix) {
    return stack.getNode().getChildren().stream()
        .filter(child -> child.getNode().getId().startsWith(prefix))
        .findFirst()
        .orElseThrow();
  }
}
