package io.wispmud.functions.aws;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.store.WholeStore;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import software.amazon.awssdk.services.apigatewaymanagementapi.ApiGatewayManagementApiClient;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * Where one game's resources are. The stack passes this to the functions as their environment.
 *
 * @param connections the management endpoint of the WebSocket API's stage
 */
public record Deployment(String table, String queueUrl, URI connections, AwsClients aws) {
  private static final String TABLE = "WISPMUD_TABLE";
  private static final String QUEUE = "WISPMUD_QUEUE";
  private static final String CONNECTIONS = "WISPMUD_CONNECTIONS";
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  public static Deployment from(Map<String, String> environment) {
    Function<String, String> needed =
        name -> requireNonNull(environment.get(name), () -> name + " is not set");
    return new Deployment(
        needed.apply(TABLE),
        needed.apply(QUEUE),
        URI.create(needed.apply(CONNECTIONS)),
        AwsClients.from(environment));
  }

  public Map<String, String> environment() {
    Map<String, String> environment =
        new HashMap<>(Map.of(TABLE, table, QUEUE, queueUrl, CONNECTIONS, connections.toString()));
    environment.putAll(aws.environment());
    return environment;
  }

  public WholeStore store() {
    return new DynamoStore(aws.configure(DynamoDbClient.builder(), PATIENCE).build(), table);
  }

  public JobQueue queue() {
    return new JobQueue(
        aws.configure(SqsClient.builder(), PATIENCE).build(), queueUrl, InstantSource.system());
  }

  public Sockets gateway() {
    // The deadline is short because an invocation waits for its slowest post. An emulator shares
    // the machine's cores, and needs longer.
    Duration deadline = Duration.ofSeconds(aws.isEmulated() ? 20 : 2);
    return new GatewaySockets(
        aws.configure(ApiGatewayManagementApiClient.builder(), PATIENCE)
            .endpointOverride(connections)
            .build(),
        deadline);
  }
}
