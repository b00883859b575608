package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Rig;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.DynamoStore;
import io.wispmud.functions.rehearsal.Emulator;
import io.wispmud.local.host.OperatorEngine;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * The base of tests that run the Lambda artifact. It provides a table with the starter world and a
 * queue on the emulator, and a fake API Gateway that records the functions' posts.
 */
abstract class LambdaFixture {
  @TempDir Path scratch;
  final List<String> posted = new CopyOnWriteArrayList<>();
  Deployment deployment;
  Engine operator;
  private Emulator emulator;
  private HttpServer gateway;

  @BeforeEach
  void start() throws IOException {
    emulator = Emulator.start(Rig.home(), scratch, System.err::println);
    gateway = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    gateway.createContext(
        "/",
        exchange -> {
          try (exchange) {
            posted.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(200, -1);
          }
        });
    gateway.start();
    AwsClients aws = AwsClients.emulated(emulator.endpoint());
    try (DynamoDbClient dynamo =
            aws.configure(DynamoDbClient.builder(), MudProcess.PATIENCE).build();
        SqsClient sqs = aws.configure(SqsClient.builder(), MudProcess.PATIENCE).build()) {
      new DynamoStore(dynamo, "game").createTable();
      deployment =
          new Deployment(
              "game",
              sqs.createQueue(queue -> queue.queueName("jobs")).queueUrl(),
              URI.create("http://127.0.0.1:" + gateway.getAddress().getPort()),
              aws);
    }
    Registry registry = BridgedGame.registry(Map.of());
    operator = OperatorEngine.of(registry, deployment);
    InstallFolder.find()
        .readWorld(InstallFolder.find().starterWorld(), registry)
        .load(operator.turns());
  }

  @AfterEach
  void stop() {
    gateway.stop(0);
    emulator.close();
  }

  static String frame(String connection, String body) {
    return """
    {"requestContext":{"routeKey":"$default","messageId":"m1=","eventType":"MESSAGE","extendedRequestId":"e1=",
      "requestTime":"01/Jan/2030:00:00:00 +0000","messageDirection":"IN","stage":"game","connectedAt":1893456000000,
      "requestTimeEpoch":1893456000500,"identity":{"userAgent":"test","sourceIp":"192.0.2.1"},"requestId":"e1=",
      "domainName":"a1.execute-api.us-east-1.amazonaws.com","connectionId":"%s","apiId":"a1"},
     "body":%s,"isBase64Encoded":false}\
    """
        .formatted(connection, Json.write(body));
  }
}
