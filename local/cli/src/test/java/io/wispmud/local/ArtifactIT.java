package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.functions.aws.WorkerJob;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.LINUX, disabledReason = "AWS builds its runtime client for Linux only")
class ArtifactIT extends LambdaFixture {
  /**
   * Starts the handler that the template names, through SnapStart's hooks. They start one at a
   * time, because each client unpacks its native library to the same fixed path.
   */
  private LambdaRuntime function(JsonNode template, String name) throws IOException {
    String handler =
        template.findValuesAsText("Handler").stream()
            .filter(each -> each.contains(name))
            .findFirst()
            .orElseThrow();
    return new LambdaRuntime(scratch, handler, deployment, true).started();
  }

  @Test
  void eachHandlerOfTheTemplateAnswersItsServicesEvents() throws IOException, InterruptedException {
    try (MudProcess synth = new MudProcess(scratch, Map.of(), List.of("synth", "--out", "out"))) {
      assertThat(synth.exitStatus()).isZero();
    }
    JsonNode template = Json.tree(Files.readString(scratch.resolve("out/WispMud.template.json")));
    try (LambdaRuntime socket = function(template, "Socket");
        LambdaRuntime tick = function(template, "Tick");
        LambdaRuntime worker = function(template, "Worker");
        LambdaRuntime slash = function(template, "Interactions")) {
      assertThat(socket.loadedClasses().lines())
          .as("primed before the first event")
          .anyMatch(line -> line.contains(".TransactWriteItemsResponse "));
      assertThat(socket.invoke(frame("c1=", "{\"type\":\"hello\",\"protocol\":1}")))
          .isEqualTo("{\"statusCode\":200}");
      socket.invoke(
          frame(
              "c1=",
              "{\"type\":\"input\",\"seq\":1,\"lines\":[\"create Ann four quiet herons\"]}"));
      assertThat(posted).last().asString().contains("The Quay", "\"ack\":1");

      assertThat(
              tick.invoke(
                  """
                  {"version":"0","id":"1","detail-type":"Scheduled Event","source":"aws.events","account":"000000000000",
                   "time":"2030-01-01T00:00:00Z","region":"us-east-1","resources":["arn:aws:events:us-east-1:000000000000:rule/r"],"detail":{}}\
                  """))
          .isEqualTo("{}");

      String job =
          Json.write(
              Json.write(
                  new WorkerJob.Broadcast("b1", List.of("c1="), List.of("{\"events\":[]}"))));
      assertThat(
              worker.invoke(
                  """
                  {"Records":[{"messageId":"m1","receiptHandle":"r","body":%s,"attributes":{"ApproximateReceiveCount":"1"},
                   "messageAttributes":{},"md5OfBody":"0","eventSource":"aws:sqs","awsRegion":"us-east-1"},{"messageId":"m2","body":"{"}]}\
                  """
                      .formatted(job)))
          .isEqualTo("{\"batchItemFailures\":[{\"itemIdentifier\":\"m2\"}]}");
      assertThat(posted).contains("{\"events\":[]}");
      assertThat(
              slash.invoke(
                  "{\"version\":\"2.0\",\"headers\":{},\"body\":\"e30=\",\"isBase64Encoded\":true}"))
          .contains("\"statusCode\":401");
    }

    List<String> log = Files.readAllLines(scratch.resolve("lambda.log"));
    assertThat(log)
        .anyMatch(line -> line.contains("\"Players\":1"))
        .noneMatch(line -> line.contains("herons"));
    assertThat(log)
        .filteredOn(line -> line.contains("ERROR"))
        .singleElement()
        .satisfies(
            line ->
                assertThat(Json.tree(line).path("formattedMessage").asText())
                    .isEqualTo("Message m2 failed"));
    assertThat(Files.size(InstallFolder.find().lambdaJar())).isLessThan(25_000_000);
  }
}
