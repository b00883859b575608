package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.bridges.discord.DiscordStandIn;
import io.wispmud.bridges.discord.DiscordStandIn.Mishap;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.local.host.OperatorEngine;
import io.wispmud.local.sqlite.DataFolder;
import io.wispmud.local.sqlite.SqliteStore;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Five hundred lines each way, through rate limits, outages, dropped gateways, a change of mode and
 * kills.
 */
class BridgeEnduranceIT {
  private static final int LINES = 500;

  @TempDir Path scratch;
  private final DiscordStandIn discord = new DiscordStandIn(InstantSource.system());
  private MudProcess game;

  private void start() throws IOException {
    game =
        MudProcess.game(
            scratch,
            Map.of("DISCORD_TOKEN", DiscordStandIn.TOKEN),
            "--data",
            "data",
            "--set",
            "discord.apiUrl=" + discord.apiUrl(),
            "--set",
            "discord.mode=gateway",
            "--set",
            "discord.pollSeconds=1");
  }

  @AfterEach
  void stop() {
    game.close();
    discord.close();
  }

  private static List<String> found(String pattern, Stream<String> texts) {
    return texts
        .flatMap(text -> Pattern.compile(pattern).matcher(text).results())
        .map(match -> match.group())
        .toList();
  }

  private static List<String> numbered(String word) {
    return IntStream.range(0, LINES).mapToObj(i -> word + i).toList();
  }

  private void awaitTheGateway() {
    await().atMost(MudProcess.PATIENCE).until(discord.gateway()::isConnected);
  }

  @Test
  void everyLineArrivesOnceAndInOrder() throws IOException {
    start();
    SocketSeat root = game.joinAsOwner("Root");
    SocketSeat ann = game.join("Ann");
    root.types("discordadmin link public = " + DiscordStandIn.CHANNEL);
    awaitTheGateway();
    Random dice = new Random(4);
    AtomicInteger outages = new AtomicInteger();
    AtomicInteger limits = new AtomicInteger();
    discord.weather(
        route -> {
          if (route == DiscordStandIn.Route.OTHER || dice.nextInt(4) != 0) {
            return null;
          }
          // Each outage costs five seconds.
          return limits.incrementAndGet() % 5 == 0 && outages.incrementAndGet() <= 4
              ? new Mishap(502, "<html>", outages.get() % 2 == 1)
              : new Mishap(429, "{\"retry_after\":0.05}", false);
        });

    for (int i = 0; i < LINES; i++) {
      (i % 3 == 0 ? ann : root).types("public out" + i);
      discord.says("Dee", "in" + i);
      if (i == 60 || i == 120) {
        discord.gateway().drop(i == 60);

      } else if (i == 90 || i == 330) {
        awaitTheGateway();
      } else if (i == 200) {
        root.types("config discord.mode poll");
      } else if (i == 300 || i == 400) {
        game.kill();
        start();
        for (SocketSeat seat : List.of(root, ann)) {
          seat.connect(game.page());
          seat.hello();
        }
      }
    }

    await()
        .atMost(Duration.ofMinutes(3))
        .untilAsserted(
            () ->
                assertThat(found("out\\d+", discord.contents().stream()))
                    .isEqualTo(numbered("out")));
    try (SqliteStore store = DataFolder.visit(scratch.resolve("data"))) {
      Turns turns = OperatorEngine.of(BridgedGame.registry(Map.of()), store).turns();
      await()
          .atMost(Duration.ofMinutes(3))
          .untilAsserted(
              () ->
                  assertThat(
                          found(
                              "in\\d+",
                              turns
                                  .call(turn -> ChannelLog.after(turn, "public", 0, 10 * LINES))
                                  .stream()
                                  .map(post -> post.words().text())))
                      .isEqualTo(numbered("in")));
    }
    assertThat(discord.posts()).as("the backlog was merged").hasSizeLessThan(LINES);
    assertThat(outages).hasPositiveValue();
    assertThat(discord.gateway().resumes()).isPositive();
    assertThat(game.output()).doesNotContain(DiscordStandIn.TOKEN, DiscordStandIn.HOOK_TOKEN);
  }
}
