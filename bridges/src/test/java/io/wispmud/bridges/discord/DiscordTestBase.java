package io.wispmud.bridges.discord;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base class of the Discord tests: a game with a token, an owner, and a stand-in for Discord on
 * the game's clock.
 */
abstract class DiscordTestBase {
  static final String LINK = "discordadmin link public = " + DiscordStandIn.CHANNEL;
  static final Map<String, String> SECRETS = Map.of("DISCORD_TOKEN", DiscordStandIn.TOKEN);

  final MemoryStore memory = new MemoryStore();
  final TestGame game = new TestGame(memory, DiscordFeature.from(SECRETS));
  final DiscordStandIn discord = new DiscordStandIn(game::now);
  final Rig.Chair root = game.join("Root", Rank.OWNER);

  @BeforeEach
  void pointAtTheStandIn() {
    game.set("discord.apiUrl", discord.apiUrl());
  }

  @AfterEach
  void stop() {
    discord.close();
    assertThat(memory.dump()).doesNotContain(DiscordStandIn.TOKEN, DiscordStandIn.HOOK_TOKEN);
    assertThat(discord.posts())
        .allMatch(post -> post.path("allowed_mentions").toString().equals("{\"parse\":[]}"));
  }

  void link() {
    root.types(LINK);
    game.ring();
    root.forget();
  }

  void pass(int seconds) {
    game.pass(Duration.ofSeconds(seconds));
  }

  /** Types lines, and lets the timers that they set for now run. */
  void typesAndWaits(String... lines) {
    root.types(lines);
    game.ring();
  }

  List<String> logged() {
    return game.call(
        turn ->
            ChannelLog.after(turn, "public", 0, 10_000).stream()
                .map(post -> post.words().text())
                .toList());
  }

  static DiscordStandIn.Mishap failing(int status, String body) {
    return new DiscordStandIn.Mishap(status, body, false);
  }
}
