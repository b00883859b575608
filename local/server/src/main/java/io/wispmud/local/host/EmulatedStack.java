package io.wispmud.local.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.wispmud.bridges.discord.InteractionsEndpoint;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.DynamoStore;
import io.wispmud.functions.aws.S3PortraitStore;
import io.wispmud.functions.rehearsal.ChildProcesses;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.apigatewayv2.ApiGatewayV2Client;
import software.amazon.awssdk.services.apigatewayv2.model.IntegrationType;
import software.amazon.awssdk.services.apigatewayv2.model.ProtocolType;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.eventbridge.model.Target;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.FunctionResponseType;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/**
 * Makes on the emulator what the CDK app makes on AWS: table, queue, bucket, API, rule and
 * functions.
 */
final class EmulatedStack {
  static final String NAME = "wispmud";
  private static final String STAGE = "game";
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final URI emulator;
  private final AwsClients aws;
  private final ApiGatewayV2Client gateway;
  private final String queueUrl;
  private final String queueArn;
  private final String api;
  private final String httpApi;

  /** Creates the table, queue, bucket and APIs, whose addresses the functions need at start-up. */
  EmulatedStack(URI emulator) {
    this.emulator = emulator;
    aws = AwsClients.emulated(emulator);
    try (DynamoDbClient dynamo = aws.configure(DynamoDbClient.builder(), PATIENCE).build();
        SqsClient sqs = aws.configure(SqsClient.builder(), PATIENCE).build()) {
      new DynamoStore(dynamo, NAME).createTable();
      String url = sqs.createQueue(queue -> queue.queueName(NAME)).queueUrl();
      queueUrl = url;
      queueArn =
          requireNonNull(
              sqs.getQueueAttributes(
                      query -> query.queueUrl(url).attributeNames(QueueAttributeName.QUEUE_ARN))
                  .attributes()
                  .get(QueueAttributeName.QUEUE_ARN));
    }
    gallery().createBucket();
    gateway = aws.configure(ApiGatewayV2Client.builder(), PATIENCE).build();
    api =
        gateway
            .createApi(
                made ->
                    made.name(NAME)
                        .protocolType(ProtocolType.WEBSOCKET)
                        .routeSelectionExpression("$request.body.type"))
            .apiId();
    httpApi =
        gateway
            .createApi(made -> made.name(NAME + "-discord").protocolType(ProtocolType.HTTP))
            .apiId();
  }

  Deployment deployment() {
    return new Deployment(NAME, queueUrl, emulator.resolve(stagePath()), aws);
  }

  S3PortraitStore gallery() {
    return new S3PortraitStore(aws, NAME);
  }

  URI socket() {
    return URI.create("ws://" + emulator.getAuthority() + stagePath());
  }

  URI interactions() {
    return emulator.resolve(
        "/_aws/execute-api/" + httpApi + "/" + STAGE + InteractionsEndpoint.PATH);
  }

  /** Connects the APIs, the queue and the one-minute rule to the Lambda processes at these URLs. */
  void connectFunctions(List<URI> instances) {
    try (gateway;
        LambdaClient lambda = aws.configure(LambdaClient.builder(), PATIENCE).build();
        EventBridgeClient events = aws.configure(EventBridgeClient.builder(), PATIENCE).build()) {
      route(
          api,
          forwarder(lambda, "socket", "forward_socket", instances),
          "$connect",
          "$disconnect",
          "$default");
      route(
          httpApi,
          forwarder(lambda, "interactions", "forward", instances),
          "POST " + InteractionsEndpoint.PATH);

      String worker = forwarder(lambda, "worker", "forward", instances);
      lambda.createEventSourceMapping(
          made ->
              made.eventSourceArn(queueArn)
                  .functionName(worker)
                  .functionResponseTypes(FunctionResponseType.REPORT_BATCH_ITEM_FAILURES));

      String tick = forwarder(lambda, "tick", "forward", instances);
      events.putRule(made -> made.name(NAME).scheduleExpression("rate(1 minute)"));
      events.putTargets(
          made -> made.rule(NAME).targets(Target.builder().id("tick").arn(tick).build()));
    }
  }

  private void route(String of, String function, String... routes) {
    String integration =
        gateway
            .createIntegration(
                made ->
                    made.apiId(of)
                        .integrationType(IntegrationType.AWS_PROXY)
                        .integrationUri(function)
                        .payloadFormatVersion(of.equals(httpApi) ? "2.0" : "1.0"))
            .integrationId();
    for (String route : routes) {
      gateway.createRoute(
          made -> made.apiId(of).routeKey(route).target("integrations/" + integration));
    }
    gateway.createStage(made -> made.apiId(of).stageName(STAGE).autoDeploy(true));
  }

  private String stagePath() {
    return "/_aws/execute-api/" + api + "/" + STAGE;
  }

  private static String forwarder(
      LambdaClient lambda, String name, String handler, List<URI> instances) {
    String targets =
        instances.stream().map(instance -> instance + "/" + name).collect(joining(" "));
    return lambda
        .createFunction(
            made ->
                made.functionName(name)
                    .runtime("python3.12")
                    .role("arn:aws:iam::000000000000:role/" + NAME)
                    .handler("forward." + handler)
                    .timeout(60)
                    .environment(environment -> environment.variables(Map.of("TARGETS", targets)))
                    .code(code -> code.zipFile(forwarderCode())))
        .functionArn();
  }

  private static SdkBytes forwarderCode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("forward.py"));
      zip.write(ChildProcesses.script("forward.py").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return SdkBytes.fromByteArray(bytes.toByteArray());
  }
}
