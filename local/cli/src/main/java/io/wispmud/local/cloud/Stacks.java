package io.wispmud.local.cloud;

import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.text.Literals;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.DynamoStore;
import io.wispmud.local.process.CliFailure;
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
import software.amazon.awssdk.services.cloudformation.model.Stack;
import software.amazon.awssdk.services.cloudformation.model.StackStatus;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/**
 * Finds and deletes games' CloudFormation stacks, in the account and region that the environment
 * names.
 */
public final class Stacks {
  /**
   * The description that the CDK app gives its stack. A stack without it is never changed or
   * deleted.
   */
  private static final String DESCRIPTION = "A WispMUD game";

  private final AwsClients aws = AwsClients.from(System.getenv());
  private final CloudFormationClient cloudFormation;

  /**
   * The addresses of a deployed game. {@code distribution} is the CloudFront host to which a custom
   * domain must point.
   */
  public record Game(
      Deployment deployment, String url, String distribution, Optional<String> telnet) {}

  public Stacks() {
    try {
      cloudFormation =
          aws.configure(CloudFormationClient.builder(), Duration.ofSeconds(20)).build();
    } catch (SdkClientException e) {
      throw new CliFailure(
          "No AWS region is set. Set AWS_REGION, or AWS_PROFILE to a profile that has one.", e);
    }
  }

  /**
   * Returns a stack's outputs, or empty if there is no such stack. A stack whose first deployment
   * failed has an empty map.
   */
  public Optional<Map<String, String>> outputs(String name) {
    return describe(name)
        .map(
            stack -> {
              if (!DESCRIPTION.equals(stack.description())
                  && stack.stackStatus() != StackStatus.REVIEW_IN_PROGRESS) {
                throw new CliFailure(
                    "The stack "
                        + name
                        + " is not a WispMUD game, and is left alone. Choose another name with"
                        + " --stack.");
              }
              return stack.outputs().stream()
                  .collect(Collectors.toMap(Output::outputKey, Output::outputValue));
            });
  }

  public Map<String, String> outputsOfExisting(String name) {
    return outputs(name)
        .orElseThrow(
            () ->
                new CliFailure(
                    "There is no stack "
                        + name
                        + " in "
                        + region()
                        + ". Check --stack and AWS_REGION."));
  }

  public Game game(String name) {
    Map<String, String> outputs = outputsOfExisting(name);
    Function<String, String> output =
        key ->
            Optional.ofNullable(outputs.get(key))
                .orElseThrow(
                    () ->
                        new CliFailure(
                            "The stack " + name + " was never finished. Deploy it again."));
    return new Game(
        new Deployment(
            output.apply("Table"),
            output.apply("Queue"),
            URI.create(output.apply("Connections")),
            aws),
        output.apply("Url"),
        output.apply("Distribution"),
        Optional.ofNullable(outputs.get("Telnet")));
  }

  /**
   * Opens a table that belongs to no stack: one that was kept after {@code mud destroy}, or
   * recovered to a point in time.
   */
  public WholeStore table(String name) {
    return new DynamoStore(
        aws.configure(DynamoDbClient.builder(), Duration.ofSeconds(20)).build(), name);
  }

  /** Deletes a stack, and waits until it has gone. */
  public void delete(String name) {
    cloudFormation.deleteStack(request -> request.stackName(name));
    if (describe(name).isPresent()) {
      cloudFormation.waiter().waitUntilStackDeleteComplete(request -> request.stackName(name));
    }
  }

  /** A bootstrap that failed leaves its stack, with no outputs. */
  boolean isBootstrapped() {
    return describe("CDKToolkit").filter(stack -> !stack.outputs().isEmpty()).isPresent();
  }

  /**
   * Returns the environment variables that point another AWS tool to the same region or emulator.
   */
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
                        "AWS_EC2_METADATA_DISABLED",
                        "true",
                        "AWS_ACCESS_KEY_ID",
                        "test",
                        "AWS_SECRET_ACCESS_KEY",
                        "test")));
    return environment;
  }

  private String region() {
    return cloudFormation.serviceClientConfiguration().region().id();
  }

  private Optional<Stack> describe(String name) {
    try {
      return cloudFormation.describeStacks(request -> request.stackName(name)).stacks().stream()
          .filter(stack -> stack.stackStatus() != StackStatus.DELETE_COMPLETE)
          .findFirst();
    } catch (CloudFormationException e) {
      if (String.valueOf(e.getMessage()).contains("does not exist")) {
        return Optional.empty();
      }
      throw new CliFailure(
          "AWS refused: "
              + e.awsErrorDetails().errorMessage()
              + " Sign in again, with leave to use CloudFormation.",
          e);
    } catch (SdkClientException e) {
      throw new CliFailure(
          "AWS cannot be reached ("
              + Literals.crop(String.valueOf(e.getMessage()), 80)
              + "). Check the network, and set AWS_PROFILE or AWS's keys.",
          e);
    }
  }
}
