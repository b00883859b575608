package io.wispmud.bridges.services;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.services.ImageModel;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.ServiceFailure;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Calls text and image models on an OpenAI-compatible server, such as {@code
 * http://127.0.0.1:11434/v1}.
 */
public final class OpenAi {
  private static final int LONGEST_TEXT = 1_000_000;
  private static final int LONGEST_PICTURE = 12_000_000;

  private final JsonHttpClient jsonHttpClient = new JsonHttpClient();
  private final URI address;
  private final String key;

  /** {@code key} is empty for a server that wants none. */
  public OpenAi(URI address, String key) {
    this.address = address;
    this.key = key;
  }

  public LanguageModel language(String model) {
    return (request, patience) -> {
      List<Map<String, String>> messages =
          new ArrayList<>(List.of(Map.of("role", "system", "content", request.system())));
      request
          .messages()
          .forEach(
              text ->
                  messages.add(
                      Map.of(
                          "role",
                          messages.size() % 2 == 1 ? "user" : "assistant",
                          "content",
                          text)));
      // OpenAI's newer models reject max_tokens, which is the name that other servers accept.
      String limit =
          String.valueOf(address.getHost()).matches("(.*\\.)?openai(\\.azure)?\\.com")
              ? "max_completion_tokens"
              : "max_tokens";
      JsonNode answer =
          post(
              "/chat/completions",
              Map.of("model", model, "messages", messages, limit, request.mostTokens()),
              patience,
              LONGEST_TEXT);
      JsonNode choice = answer.path("choices").path(0);
      if (choice.path("finish_reason").asText().equals("content_filter")
          || !choice.path("message").path("refusal").asText("").isEmpty()) {
        throw new ServiceFailure(ServiceFailure.Reason.DECLINED);
      }
      return new LanguageModel.Reply(
          text(choice.path("message").path("content")),
          answer.path("usage").path("total_tokens").asLong());
    };
  }

  /**
   * An image model. Only a picture that is in the response itself is used; a URL is never fetched.
   */
  public ImageModel images(String model) {
    return (prompt, patience) -> {
      Map<String, Object> request =
          new HashMap<>(Map.of("model", model, "prompt", prompt, "size", "1024x1024"));
      if (!model.startsWith("gpt-image")) {
        request.put("response_format", "b64_json");
      }
      return ImageModel.decode(
          text(
              post("/images/generations", request, patience, LONGEST_PICTURE)
                  .path("data")
                  .path(0)
                  .path("b64_json")));
    };
  }

  private JsonNode post(String path, Object body, Duration patience, int mostBytes) {
    // HttpClient would quote a malformed header in its exception, which would leak the key.
    if (!key.matches("[!-~]*")) {
      throw new ServiceFailure(ServiceFailure.Reason.REJECTED);
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                URI.create(address.toString().replaceFirst("/*(\\?|$)", path + "$1")))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
    if (!key.isEmpty()) {
      request.header("Authorization", "Bearer " + key);
    }
    JsonHttpClient.Answer answer = jsonHttpClient.send(request.build(), patience, mostBytes);
    if (answer
        .body()
        .path("error")
        .path("code")
        .asText()
        .matches("content_filter|content_policy_violation|moderation_blocked")) {
      throw new ServiceFailure(ServiceFailure.Reason.DECLINED);
    }
    return answer.success();
  }

  private static String text(JsonNode value) {
    if (!value.isTextual()) {
      throw new ServiceFailure(ServiceFailure.Reason.MALFORMED);
    }
    return value.asText();
  }
}
