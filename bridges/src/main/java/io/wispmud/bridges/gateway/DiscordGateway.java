package io.wispmud.bridges.gateway;

import io.wispmud.bridges.discord.DiscordFeature;
import io.wispmud.bridges.discord.GatewayEvents;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.turn.Turns;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Discord's gateway open while {@code discord.mode} asks for it and this process has the
 * lease.
 */
public final class DiscordGateway implements AutoCloseable {
  private static final int LOOK_EVERY_SECONDS = 2;

  /** Checks to skip after a refused login. Retries are slow because Discord limits daily logins. */
  private static final int LOOKS_AFTER_A_REFUSAL = 150;

  private static final int LOOKS_AFTER_AN_OUTAGE = 5;

  private final GatewayEvents desk;
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "discord-gateway"));
  private @Nullable GatewayConnection connection;
  private String trouble = "";
  private int resting;
  private boolean held;

  private DiscordGateway(GatewayEvents desk) {
    this.desk = desk;
  }

  /**
   * Starts the supervisor, or returns empty if the environment has no token. See {@link
   * GatewayEvents} for {@code holder}.
   */
  public static Optional<DiscordGateway> start(
      Map<String, String> environment, Turns turns, String holder) {
    return Optional.of(DiscordFeature.token(environment))
        .filter(token -> !token.isEmpty())
        .map(
            token -> {
              DiscordGateway gateway = new DiscordGateway(new GatewayEvents(token, turns, holder));
              var unused =
                  gateway.clock.scheduleWithFixedDelay(
                      () -> Turns.attempt("keep Discord's gateway", gateway::look),
                      0,
                      LOOK_EVERY_SECONDS,
                      TimeUnit.SECONDS);
              return gateway;
            });
  }

  @Override
  public synchronized void close() {
    clock.shutdown();
    hangUp();
    if (held) {
      desk.release();
    }
  }

  private synchronized void look() {
    if (clock.isShutdown()) {
      return;
    }
    if (connection != null) {
      connection.end().ifPresent(code -> fail(GatewayEvents.advice(code), LOOKS_AFTER_A_REFUSAL));
    }
    boolean live = connection != null && connection.isLive();
    trouble = live ? "" : trouble;
    held = desk.claim(live, trouble);
    if (!held) {
      fail("", 0);
    } else if (connection == null && resting-- <= 0) {
      dial();
    }
  }

  private void dial() {
    try {
      connection = new GatewayConnection(desk);
    } catch (Setback setback) {
      fail(
          setback.advice(),
          setback.isPassing()
              ? Math.max(
                  LOOKS_AFTER_AN_OUTAGE, (int) setback.pause().toSeconds() / LOOK_EVERY_SECONDS + 1)
              : LOOKS_AFTER_A_REFUSAL);
    } catch (RuntimeException e) {
      fail(
          "Logging in failed (" + e.getClass().getSimpleName() + "), and will be tried again.",
          LOOKS_AFTER_AN_OUTAGE);
    }
  }

  private void fail(String advice, int looks) {
    hangUp();
    trouble = advice;
    resting = looks;
  }

  private void hangUp() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }
}
