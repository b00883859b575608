package io.wispmud.infrastructure;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.aws_apigatewayv2_integrations.WebSocketLambdaIntegration;
import software.amazon.awscdk.services.apigatewayv2.WebSocketApi;
import software.amazon.awscdk.services.apigatewayv2.WebSocketRouteOptions;
import software.amazon.awscdk.services.apigatewayv2.WebSocketStage;
import software.amazon.awscdk.services.dynamodb.Attribute;
import software.amazon.awscdk.services.dynamodb.AttributeType;
import software.amazon.awscdk.services.dynamodb.BillingMode;
import software.amazon.awscdk.services.dynamodb.Table;
import software.amazon.awscdk.services.events.Rule;
import software.amazon.awscdk.services.events.Schedule;
import software.amazon.awscdk.services.events.targets.LambdaFunction;
import software.amazon.awscdk.services.lambda.Architecture;
import software.amazon.awscdk.services.lambda.Code;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.RecursiveLoop;
import software.amazon.awscdk.services.lambda.Runtime;
import software.amazon.awscdk.services.lambda.eventsources.SqsEventSource;
import software.amazon.awscdk.services.logs.LogGroup;
import software.amazon.awscdk.services.logs.RetentionDays;
import software.amazon.awscdk.services.sqs.DeadLetterQueue;
import software.amazon.awscdk.services.sqs.Queue;
import software.constructs.Construct;

/** The table, the queue, the socket and the minute rule, with the three functions behind them. */
final class Server extends Construct {
  /** API Gateway waits no longer for a function. */
  private static final int SOCKET_SECONDS = 29;

  private static final int BACKGROUND_SECONDS = 60;

  private final Code code;
  private final Table table;
  private final Queue queue;
  private final WebSocketStage stage;

  Server(Construct scope, String id, Path lambdaJar) {
    super(scope, id);
    code = Code.fromAsset(lambdaJar.toString());
    table =
        Table.Builder.create(this, "Table")
            .partitionKey(Attribute.builder().name("pk").type(AttributeType.STRING).build())
            .sortKey(Attribute.builder().name("sk").type(AttributeType.STRING).build())
            .timeToLiveAttribute("ttl")
            .billingMode(BillingMode.PAY_PER_REQUEST)
            .removalPolicy(RemovalPolicy.RETAIN)
            .build();
    Queue deadLetters =
        Queue.Builder.create(this, "DeadLetters")
            .enforceSsl(true)
            .retentionPeriod(Duration.days(14))
            .build();
    queue =
        Queue.Builder.create(this, "Jobs")
            .enforceSsl(true)
            // AWS advises six times the timeout of the function that reads the queue.
            .visibilityTimeout(Duration.seconds(6 * BACKGROUND_SECONDS))
            .deadLetterQueue(
                DeadLetterQueue.builder().queue(deadLetters).maxReceiveCount(3).build())
            .build();
    WebSocketApi api =
        WebSocketApi.Builder.create(this, "Api")
            .routeSelectionExpression("$request.body.type")
            .build();
    stage =
        WebSocketStage.Builder.create(this, "Stage")
            .webSocketApi(api)
            .stageName("game")
            .autoDeploy(true)
            .build();

    Function socket = permit(function("Socket", SOCKET_SECONDS).build());
    for (String route : List.of("$connect", "$disconnect", "$default")) {
      api.addRoute(
          route,
          WebSocketRouteOptions.builder()
              .integration(new WebSocketLambdaIntegration("Socket", socket))
              .build());
    }

    // A tick that is late is no use: the next one does its work.
    Function tick =
        permit(
            function("Tick", BACKGROUND_SECONDS)
                .retryAttempts(0)
                .maxEventAge(Duration.minutes(1))
                .build());
    Rule.Builder.create(this, "Minute")
        .schedule(Schedule.rate(Duration.minutes(1)))
        .targets(List.of(LambdaFunction.Builder.create(tick).retryAttempts(0).build()))
        .build();

    // A timer that sets itself again is a loop, which Lambda would cut at the sixteenth turn.
    Function worker =
        permit(function("Worker", BACKGROUND_SECONDS).recursiveLoop(RecursiveLoop.ALLOW).build());
    // One job at a time, so that a slow call to Discord holds up no other timer.
    worker.addEventSource(
        SqsEventSource.Builder.create(queue).batchSize(1).reportBatchItemFailures(true).build());
  }

  String socketUrl() {
    return stage.getUrl();
  }

  String tableName() {
    return table.getTableName();
  }

  private Function.Builder function(String name, int seconds) {
    return Function.Builder.create(this, name)
        .code(code)
        .handler("io.wispmud.functions." + name + "Handler")
        .runtime(Runtime.JAVA_25)
        .architecture(Architecture.ARM_64)
        .memorySize(1024)
        .timeout(Duration.seconds(seconds))
        .logGroup(
            LogGroup.Builder.create(this, name + "Logs")
                .retention(RetentionDays.ONE_MONTH)
                .removalPolicy(RemovalPolicy.DESTROY)
                .build())
        .environment(
            Map.of(
                "WISPMUD_TABLE",
                table.getTableName(),
                "WISPMUD_QUEUE",
                queue.getQueueUrl(),
                "WISPMUD_CONNECTIONS",
                stage.getCallbackUrl()));
  }

  private Function permit(Function function) {
    table.grantReadWriteData(function);
    queue.grantSendMessages(function);
    stage.grantManagementApiAccess(function);
    return function;
  }
}
