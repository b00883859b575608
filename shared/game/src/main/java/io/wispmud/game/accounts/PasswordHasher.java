package io.wispmud.game.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** Hashes passwords with Argon2id. A hash is a PHC string, and so carries its own cost. */
final class PasswordHasher {
  private static final int SHORTEST = 8;
  private static final int LONGEST = 200;
  private static final Pattern PHC =
      Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$(.+)\\$(.+)");
  private static final Cost COST = new Cost(19 * 1024, 2, 1);

  /**
   * Limits concurrent hashing to half of the cores, leaving the rest for play. Each hash takes 19
   * MB, so a rush of logins must queue here or it would fill the heap.
   */
  private final Semaphore cores =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  private record Cost(int kilobytes, int passes, int lanes) {}

  /** Hashes a new password, or refuses it. */
  String choose(Turn turn, String password) {
    int length = Literals.length(password);
    turn.require(
        length >= SHORTEST && length <= LONGEST,
        "A password has %d to %d characters.".formatted(SHORTEST, LONGEST));
    return turn.once("new password", String.class, () -> hash(password, turn.random()));
  }

  boolean matches(Turn turn, String password, String hash) {
    return turn.once("password of " + hash, Boolean.class, () -> verify(password, hash));
  }

  String hash(String password, RandomGenerator random) {
    byte[] salt = new byte[16];
    random.nextBytes(salt);
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return "$argon2id$v=19$m="
        + COST.kilobytes()
        + ",t="
        + COST.passes()
        + ",p="
        + COST.lanes()
        + "$"
        + base64.encodeToString(salt)
        + "$"
        + base64.encodeToString(derive(password, salt, COST, 32));
  }

  boolean verify(String password, String hash) {
    Matcher parts = PHC.matcher(hash);
    if (!parts.matches()) {
      throw new IllegalStateException("a stored password hash is not Argon2id");
    }
    Cost cost =
        new Cost(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)));
    byte[] expected = Base64.getDecoder().decode(parts.group(5));
    return MessageDigest.isEqual(
        expected,
        derive(password, Base64.getDecoder().decode(parts.group(4)), cost, expected.length));
  }

  private byte[] derive(String password, byte[] salt, Cost cost, int length) {
    byte[] derived = new byte[length];
    awaitCore();
    try {
      Argon2BytesGenerator argon = new Argon2BytesGenerator();
      argon.init(
          new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
              .withVersion(Argon2Parameters.ARGON2_VERSION_13)
              .withMemoryAsKB(cost.kilobytes())
              .withIterations(cost.passes())
              .withParallelism(cost.lanes())
              .withSalt(salt)
              .build());
      // Keyboards differ in how they compose an accented letter.
      argon.generateBytes(
          Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8), derived);
    } finally {
      cores.release();
    }
    return derived;
  }

  /**
   * Waits for a permit. A managed block lets the host's fork-join pool run other turns on another
   * thread meanwhile.
   */
  private void awaitCore() {
    try {
      ForkJoinPool.managedBlock(
          new ForkJoinPool.ManagedBlocker() {
            @Override
            public boolean block() {
              cores.acquireUninterruptibly();
              return true;
            }

            @Override
            public boolean isReleasable() {
              return false;
            }
          });
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting to hash", e);
    }
  }
}
