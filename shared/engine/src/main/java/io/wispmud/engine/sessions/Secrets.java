package io.wispmud.engine.sessions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.api.PluginApi;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.random.RandomGenerator;

/** Makes random codes, and hashes those that are too long to guess. Not for passwords. */
@PluginApi
public final class Secrets {
  /** Thirty-two characters, without the letters that look like digits. */
  private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

  private Secrets() {}

  /** A code with five bits to a character. */
  public static String code(RandomGenerator random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    StringBuilder code = new StringBuilder(length);
    for (byte bits : bytes) {
      code.append(ALPHABET.charAt(bits & 31));
    }
    return code.toString();
  }

  public static String hash(String secret) {
    try {
      return Base64.getEncoder()
          .withoutPadding()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
