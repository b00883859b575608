package io.wispmud.bridges.discord;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.turn.Turns;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;

/**
 * The HTTP endpoint for Discord's slash commands. Anyone can call it, so it reads only requests
 * that Discord has signed.
 */
public final class InteractionsEndpoint {
  /** Where a host serves this, beside its web client. */
  public static final String PATH = "/discord/interactions";

  public static final String SIGNATURE = "x-signature-ed25519";
  public static final String TIMESTAMP = "x-signature-timestamp";

  /** Makes a bare Ed25519 key into the X.509 form that Java reads. */
  private static final String KEY_PREFIX = "302a300506032b6570032100";

  /**
   * The greatest age of a request. Interaction ids are remembered for longer than this, so no
   * request can be replayed.
   */
  private static final Duration FRESH = Duration.ofMinutes(5);

  /** An HTTP status and a JSON body. */
  public record Response(int status, String body) {}

  private InteractionsEndpoint() {}

  /**
   * Answers one request. {@code signature} and {@code timestamp} are its headers, or empty if
   * missing.
   */
  public static Response answer(Turns turns, String signature, String timestamp, byte[] body) {
    Response unsigned =
        new Response(401, Json.write(Map.of("error", "That is not signed by Discord.")));
    if (!signature.matches("\\p{XDigit}{128}") || !timestamp.matches("\\d{1,12}")) {
      return unsigned;
    }
    return turns.call(
        turn -> {
          boolean fresh =
              Duration.between(Instant.ofEpochSecond(Long.parseLong(timestamp)), turn.now())
                      .abs()
                      .compareTo(FRESH)
                  <= 0;
          if (!fresh || !isSigned(DiscordApplication.of(turn).key(), signature, timestamp, body)) {
            return unsigned;
          }
          return new Response(
              200,
              Json.write(DiscordSlashCommands.answer(turn, Json.tree(new String(body, UTF_8)))));
        });
  }

  private static boolean isSigned(String key, String signature, String timestamp, byte[] body) {
    if (!key.matches("\\p{XDigit}{64}")) {
      return false;
    }
    try {
      Signature check = Signature.getInstance("Ed25519");
      check.initVerify(
          KeyFactory.getInstance("Ed25519")
              .generatePublic(new X509EncodedKeySpec(HexFormat.of().parseHex(KEY_PREFIX + key))));
      check.update(timestamp.getBytes(UTF_8));
      check.update(body);
      return check.verify(HexFormat.of().parseHex(signature));
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
