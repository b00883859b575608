package io.wispmud.local.cloud;

import io.wispmud.functions.aws.Aws;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.local.process.Failure;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.cloudformation.model.CloudFormationException;
import software.amazon.awssdk.services.cloudformation.model.Output;
import software.amazon.awssdk.services.cloudformation.model.StackStatus;

/** The CloudFormation stacks of the account and region that the environment names. */
public final class Stacks {
  private final Aws aws = Aws.from(System.getenv());
  private final CloudFormationClient cloudFormation;

  /** A game's stack. {@code distribution} is what a custom domain must point to. */
  public record Game(Deployment deployment, String url, String distribution) {}

  public Stacks() {
    try {
      cloudFormation =
          aws.configure(CloudFormationClient.builder(), Duration.ofSeconds(20)).build();
    } catch (SdkClientException e) {
      throw new Failure(
          "No AWS region is set. Set AWS_REGION, or AWS_PROFILE to a profile that has one.", e);
    }
  }

  public boolean exists(String name) {
    return outputs(name).isPresent();
  }

  public Game game(String name) {
    Map<String, String> outputs =
        outputs(name)
            .orElseThrow(
                () ->
                    new Failure(
                        "There is no stack "
                            + name
                            + " in "
                            + region()
                            + ". Check --stack and AWS_REGION."));
    Function<String, String> output =
        key ->
            Optional.ofNullable(outputs.get(key))
                .orElseThrow(
                    () ->
                        new Failure(
                            "The stack "
                                + name
                                + " is not a finished WispMUD stack. Check --stack, or deploy it"
                                + " again."));
    return new Game(
        new Deployment(
            output.apply("Table"),
            output.apply("Queue"),
            URI.create(output.apply("Connections")),
            aws),
        output.apply("Url"),
        output.apply("Distribution"));
  }

  /** Deletes a stack, and waits until it has gone. */
  public void delete(String name) {
    cloudFormation.deleteStack(request -> request.stackName(name));
    if (exists(name)) {
      cloudFormation.waiter().waitUntilStackDeleteComplete(request -> request.stackName(name));
    }
  }

  /** What another of AWS's tools needs, to work in the same place. */
  Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(Map.of("AWS_REGION", region()));
    aws.environment()
        .values()
        .forEach(
            emulator ->
                environment.putAll(
                    Map.of(
                        "AWS_ENDPOINT_URL",
                        emulator,
                        "AWS_ACCESS_KEY_ID",
                        "test",
                        "AWS_SECRET_ACCESS_KEY",
                        "test")));
    return environment;
  }

  private String region() {
    return cloudFormation.serviceClientConfiguration().region().id();
  }

  private Optional<Map<String, String>> outputs(String name) {
    try {
      return cloudFormation.describeStacks(request -> request.stackName(name)).stacks().stream()
          .filter(stack -> stack.stackStatus() != StackStatus.DELETE_COMPLETE)
          .findFirst()
          .map(
              stack ->
                  stack.outputs().stream()
                      .collect(Collectors.toMap(Output::outputKey, Output::outputValue)));
    } catch (CloudFormationException e) {
      if (String.valueOf(e.getMessage()).contains("does not exist")) {
        return Optional.empty();
      }
      throw new Failure(
          "AWS refused: "
              + e.awsErrorDetails().errorMessage()
              + " Sign in again, with leave to use CloudFormation.",
          e);
    } catch (SdkClientException e) {
      throw new Failure(
          "AWS cannot be reached, or there are no credentials. Check the network, and set"
              + " AWS_PROFILE or AWS's keys.",
          e);
    }
  }
}
