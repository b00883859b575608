package io.wispmud.infrastructure;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import software.amazon.awscdk.ArnComponents;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.iam.Role;

/**
 * Gives a function or the portal what it needs to run turns: the environment variables that locate
 * the game's resources, and the IAM permissions to use them.
 */
record TurnPermissions(StackConfig options, Storage storage, WebSocketGateway socket) {
  Map<String, String> environment() {
    return new TreeMap<>(
        Map.of(
            "WISPMUD_STACK",
            options.stack(),
            "WISPMUD_TABLE",
            storage.table().getTableName(),
            "WISPMUD_QUEUE",
            storage.jobs().getQueueUrl(),
            "WISPMUD_CONNECTIONS",
            socket.stage().getCallbackUrl(),
            "WISPMUD_DISCORD_PARAMETER",
            options.discordParameter()));
  }

  /**
   * Allows only the calls that the adapters make, and reading these SSM parameters. Scanning the
   * table is not allowed.
   */
  void grant(Role role, List<String> parameters) {
    allow(
        role,
        List.of(storage.table().getTableArn()),
        "dynamodb:BatchGetItem",
        "dynamodb:Query",
        "dynamodb:PutItem",
        "dynamodb:DeleteItem",
        "dynamodb:ConditionCheckItem");
    allow(role, List.of(storage.jobs().getQueueArn()), "sqs:SendMessage");
    allow(
        role,
        parameters.stream()
            .map(
                name ->
                    Stack.of(role)
                        .formatArn(
                            ArnComponents.builder()
                                .service("ssm")
                                .resource("parameter" + name)
                                .build()))
            .toList(),
        "ssm:GetParameter");
    socket.stage().grantManagementApiAccess(role);
  }

  static void allow(Role role, List<String> resources, String... actions) {
    role.addToPolicy(
        PolicyStatement.Builder.create().actions(List.of(actions)).resources(resources).build());
  }
}
