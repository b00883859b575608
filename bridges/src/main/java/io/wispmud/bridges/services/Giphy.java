package io.wispmud.bridges.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.services.GifSearch;
import io.wispmud.engine.services.ServiceFailure;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** Searches Giphy. A result is skipped unless it is within the rating and on Giphy's own hosts. */
public final class Giphy implements GifSearch {
  public static final URI API = URI.create("https://api.giphy.com/v1");
  private static final Pattern OWN =
      Pattern.compile("https://(media\\d?|i)\\.giphy\\.com/[\\w./=?&%-]{1,500}");
  private static final List<String> RATINGS = List.of("g", "pg", "pg-13", "r");
  private static final int CHOICES = 5;
  private static final int LONGEST_ANSWER = 1_000_000;

  private final JsonHttpClient jsonHttpClient = new JsonHttpClient();
  private final URI api;
  private final String key;

  public Giphy(URI api, String key) {
    this.api = api;
    this.key = key;
  }

  @Override
  public List<String> find(String words, Rating most, Duration patience) {
    List<String> allowed = RATINGS.subList(0, List.of(Rating.values()).indexOf(most) + 1);
    String query =
        "/gifs/search?api_key=%s&q=%s&limit=%d&rating=%s"
            .formatted(
                URLEncoder.encode(key, UTF_8),
                URLEncoder.encode(words, UTF_8),
                CHOICES,
                allowed.get(allowed.size() - 1));
    JsonNode found =
        jsonHttpClient
            .send(
                HttpRequest.newBuilder(URI.create(api.toString().replaceFirst("/*$", "") + query))
                    .build(),
                patience,
                LONGEST_ANSWER)
            .success()
            .path("data");
    if (!found.isArray()) {
      throw new ServiceFailure(ServiceFailure.Reason.MALFORMED);
    }
    return found
        .valueStream()
        .filter(gif -> allowed.contains(gif.path("rating").asText()))
        .map(gif -> gif.path("images").path("fixed_height").path("url").asText())
        .filter(OWN.asMatchPredicate())
        .limit(CHOICES)
        .toList();
  }
}
