package io.wispmud.functions.aws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.services.ImageModel;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.core.exception.ApiCallTimeoutException;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.bedrockruntime.BedrockRuntimeClient;
import software.amazon.awssdk.services.bedrockruntime.model.ContentBlock;
import software.amazon.awssdk.services.bedrockruntime.model.ConversationRole;
import software.amazon.awssdk.services.bedrockruntime.model.ConverseResponse;
import software.amazon.awssdk.services.bedrockruntime.model.Message;
import software.amazon.awssdk.services.bedrockruntime.model.SystemContentBlock;

/** Models on Amazon Bedrock: any that Converse serves, and Amazon's own for images. */
public final class Bedrock {
  private static final Logger LOG = LoggerFactory.getLogger(Bedrock.class);
  private static final int PICTURE_SIDE = 512;

  private final AwsClients aws;
  private @Nullable BedrockRuntimeClient client;

  public Bedrock(AwsClients aws) {
    this.aws = aws;
  }

  public LanguageModel language(String model) {
    return (request, patience) -> {
      List<Message> messages = new ArrayList<>();
      request
          .messages()
          .forEach(
              text ->
                  messages.add(
                      Message.builder()
                          .role(
                              messages.size() % 2 == 0
                                  ? ConversationRole.USER
                                  : ConversationRole.ASSISTANT)
                          .content(ContentBlock.fromText(text))
                          .build()));
      ConverseResponse answer =
          call(
              patience,
              () ->
                  client()
                      .converse(
                          ask ->
                              ask.modelId(model)
                                  .system(SystemContentBlock.fromText(request.system()))
                                  .messages(messages)
                                  .inferenceConfig(limits -> limits.maxTokens(request.mostTokens()))
                                  .overrideConfiguration(within(patience))));
      if (String.valueOf(answer.stopReasonAsString())
          .matches("content_filtered|guardrail_intervened|refusal")) {
        throw new ServiceFailure(ServiceFailure.Reason.DECLINED);
      } else if (answer.output() == null || answer.output().message() == null) {
        throw new ServiceFailure(ServiceFailure.Reason.MALFORMED);
      }
      return new LanguageModel.Reply(
          answer.output().message().content().stream()
              .flatMap(block -> Stream.ofNullable(block.text()))
              .collect(joining()),
          answer.usage() == null ? 0 : Objects.requireNonNullElse(answer.usage().totalTokens(), 0));
    };
  }

  /** An image model that takes the request format of Nova Canvas and Titan. */
  public ImageModel images(String model) {
    return (prompt, patience) -> {
      String request =
          Json.write(
              Map.of(
                  "taskType",
                  "TEXT_IMAGE",
                  "textToImageParams",
                  Map.of("text", prompt),
                  "imageGenerationConfig",
                  Map.of("numberOfImages", 1, "width", PICTURE_SIDE, "height", PICTURE_SIDE)));
      JsonNode answer =
          call(
              patience,
              () ->
                  Json.tree(
                      new String(
                          client()
                              .invokeModel(
                                  ask ->
                                      ask.modelId(model)
                                          .contentType("application/json")
                                          .body(SdkBytes.fromUtf8String(request))
                                          .overrideConfiguration(within(patience)))
                              .body()
                              .asByteArray(),
                          UTF_8)));
      if (answer.path("error").isTextual()) {
        throw new ServiceFailure(ServiceFailure.Reason.DECLINED);
      }
      return ImageModel.decode(answer.path("images").path(0).asText());
    };
  }

  private static AwsRequestOverrideConfiguration within(Duration patience) {
    return AwsRequestOverrideConfiguration.builder().apiCallTimeout(patience).build();
  }

  /**
   * Runs a call on its own thread, because the SDK's timeout cannot end a response body that
   * stalls.
   */
  private static <T> T call(Duration patience, Supplier<T> call) {
    FutureTask<T> task = new FutureTask<>(() -> translated(call));
    Thread thread = new Thread(task, "bedrock");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof ServiceFailure failure
          ? failure
          : new ServiceFailure(ServiceFailure.Reason.MALFORMED);
    } catch (TimeoutException e) {
      throw new ServiceFailure(ServiceFailure.Reason.TIMED_OUT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE);
    }
  }

  private static <T> T translated(Supplier<T> call) {
    try {
      return call.get();
    } catch (ApiCallTimeoutException e) {
      throw new ServiceFailure(ServiceFailure.Reason.TIMED_OUT);
    } catch (AwsServiceException e) {
      LOG.warn(
          "Bedrock answered {}: {}",
          e.statusCode(),
          Literals.crop(Literals.oneLine(String.valueOf(e.getMessage())), 300));
      throw String.valueOf(e.getMessage()).contains("content filter")
          ? new ServiceFailure(ServiceFailure.Reason.DECLINED)
          : ServiceFailure.ofStatus(e.statusCode());
    } catch (SdkException e) {
      boolean answered = String.valueOf(e.getMessage()).contains("unmarshall");
      LOG.warn(
          "Bedrock could not be used: {}",
          Literals.crop(Literals.oneLine(String.valueOf(e.getMessage())), 300));
      throw new ServiceFailure(
          answered ? ServiceFailure.Reason.MALFORMED : ServiceFailure.Reason.UNAVAILABLE);
    }
  }

  /** The client, made on first use. It never retries, because each attempt is billed. */
  private synchronized BedrockRuntimeClient client() {
    if (client == null) {
      client =
          aws.configure(BedrockRuntimeClient.builder(), Errand.LEASE)
              .overrideConfiguration(
                  options -> options.retryStrategy(AwsRetryStrategy.doNotRetry()))
              .build();
    }
    return client;
  }
}
