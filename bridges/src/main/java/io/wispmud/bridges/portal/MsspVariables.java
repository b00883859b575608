package io.wispmud.bridges.portal;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Supplies the game's MSSP variables, which MUD listing sites read over telnet. They are cached for
 * ten seconds.
 */
final class MsspVariables implements Supplier<CompletableFuture<Map<String, String>>> {
  private static final Duration FRESH = Duration.ofSeconds(10);

  private final Turns turns;
  private final Executor reader;
  private final String page;
  private final Instant started = Instant.now();
  private Instant read = Instant.EPOCH;
  private CompletableFuture<Map<String, String>> latest = new CompletableFuture<>();

  MsspVariables(Turns turns, Executor reader, String page) {
    this.turns = turns;
    this.reader = reader;
    this.page = page;
  }

  @Override
  public synchronized CompletableFuture<Map<String, String>> get() {
    if (read.plus(FRESH).isBefore(Instant.now())) {
      read = Instant.now();
      latest = CompletableFuture.supplyAsync(() -> turns.call(this::variables), reader);
    }
    return latest;
  }

  private Map<String, String> variables(Turn turn) {
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put("NAME", NetworkSettings.worldName(turn));
    variables.put("PLAYERS", String.valueOf(turn.presence().names().size()));
    variables.put("UPTIME", String.valueOf(started.getEpochSecond()));
    variables.put("CODEBASE", "WispMUD");
    variables.put("WEBSITE", page);
    Stream.of("ANSI", "UTF-8", "XTERM 256 COLORS", "XTERM TRUE COLORS")
        .forEach(ability -> variables.put(ability, "1"));
    return variables;
  }
}
