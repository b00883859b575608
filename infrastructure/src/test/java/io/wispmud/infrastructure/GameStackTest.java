package io.wispmud.infrastructure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awscdk.App;
import software.amazon.awscdk.AppProps;
import software.amazon.awscdk.assertions.Match;
import software.amazon.awscdk.assertions.Template;

class GameStackTest {
  private static Template template;

  @BeforeAll
  static void synthesise(@TempDir Path folder) throws IOException {
    Path jar = Files.writeString(folder.resolve("lambda.jar"), "");
    Path web = Files.createDirectory(folder.resolve("web"));
    App app = new App(AppProps.builder().outdir(folder.resolve("out").toString()).build());
    template = Template.fromStack(new GameStack(app, "Test", jar, web));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Socket", "Tick", "Worker"})
  void eachFunctionRunsItsHandlerAndKnowsWhereEverythingIs(String name) {
    Map<String, Object> variables =
        Map.of(
            "WISPMUD_TABLE",
            Match.anyValue(),
            "WISPMUD_QUEUE",
            Match.anyValue(),
            "WISPMUD_CONNECTIONS",
            Match.anyValue());

    template.hasResourceProperties(
        "AWS::Lambda::Function",
        Map.of(
            "Handler",
            "io.wispmud.functions." + name + "Handler",
            "Runtime",
            "java25",
            "Architectures",
            List.of("arm64"),
            "Environment",
            Map.of("Variables", variables)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"$connect", "$disconnect", "$default"})
  void theSocketHasItsRoutes(String route) {
    template.hasResourceProperties("AWS::ApiGatewayV2::Route", Map.of("RouteKey", route));
  }

  @Test
  void theOneTableIsOnDemandAndOutlivesTheStack() {
    List<Object> keys =
        List.of(
            Map.of("AttributeName", "pk", "KeyType", "HASH"),
            Map.of("AttributeName", "sk", "KeyType", "RANGE"));

    template.resourceCountIs("AWS::DynamoDB::Table", 1);
    template.hasResource(
        "AWS::DynamoDB::Table",
        Map.of(
            "DeletionPolicy",
            "Retain",
            "Properties",
            Map.of(
                "BillingMode",
                "PAY_PER_REQUEST",
                "KeySchema",
                keys,
                "TimeToLiveSpecification",
                Map.of("AttributeName", "ttl", "Enabled", true))));
  }

  @Test
  void theClockAndTheQueueDriveTheGame() {
    template.hasResourceProperties(
        "AWS::Events::Rule", Map.of("ScheduleExpression", "rate(1 minute)"));
    template.hasResourceProperties(
        "AWS::Lambda::EventSourceMapping",
        Map.of("FunctionResponseTypes", List.of("ReportBatchItemFailures")));
    template.hasResourceProperties(
        "AWS::Lambda::Function",
        Map.of("Handler", "io.wispmud.functions.WorkerHandler", "RecursiveLoop", "Allow"));
  }

  @Test
  void theClientIsServedFromAPrivateBucket() {
    template.hasResourceProperties(
        "AWS::S3::Bucket",
        Map.of("PublicAccessBlockConfiguration", Map.of("BlockPublicPolicy", true)));
    template.resourceCountIs("AWS::CloudFront::Distribution", 1);
  }
}
