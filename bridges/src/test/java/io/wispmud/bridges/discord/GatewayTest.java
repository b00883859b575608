package io.wispmud.bridges.discord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.bridges.gateway.DiscordGateway;
import io.wispmud.bridges.links.Lease;
import io.wispmud.engine.rows.Json;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Real JDA, against the stand-in. */
class GatewayTest extends DiscordTestBase {
  private DiscordGateway gateway;

  @AfterEach
  void hangUp() {
    gateway.close();
  }

  private void start() {
    link();
    game.set("discord.mode", "gateway");
    gateway = DiscordGateway.start(SECRETS, game.engine().turns(), "test").orElseThrow();
  }

  private static void soon(ThrowingRunnable assertion) {
    await().atMost(Duration.ofMinutes(1)).untilAsserted(assertion);
  }

  @Test
  void messagesAndSlashCommandsComeOverTheGatewayAndADroppedOneLosesNothing() {
    start();
    soon(
        () ->
            assertThat(game.<Boolean>call(turn -> Lease.isLive(turn, DiscordNetwork.NAME)))
                .isTrue());
    pass(3);
    discord.nick(DiscordStandIn.USER, "Captain");
    discord.says("Dee", "one");
    soon(() -> root.saw("[public] (Discord) Captain: one"));
    int requests = discord.requests();
    discord.says("Dee", "two");
    soon(() -> assertThat(logged()).hasSize(2));
    assertThat(discord.requests()).as("no poll").isEqualTo(requests);

    discord.gateway().dispatch("INTERACTION_CREATE", Json.tree(discord.interaction("who")));
    soon(
        () ->
            assertThat(discord.callbacks())
                .singleElement()
                .asString()
                .contains("1 player online: Root"));

    discord.gateway().drop(true);
    discord.says("Dee", "three");
    soon(() -> assertThat(logged()).hasSize(3));
    assertThat(List.of(discord.gateway().logins(), discord.gateway().resumes()))
        .containsExactly(1, 1);

    discord.gateway().drop(false);
    discord.says("Dee", "four");
    soon(() -> assertThat(discord.gateway().logins()).isEqualTo(2));
    discord.says("Dee", "five");
    soon(
        () -> {
          game.ring();
          assertThat(logged()).containsExactly("one", "two", "three", "four", "five");
        });

    soon(
        () ->
            assertThat(game.<Boolean>call(turn -> Lease.isLive(turn, DiscordNetwork.NAME)))
                .isTrue());
    pass(3);
    discord.saysUnheard("Dee", "six");
    discord.says("Dee", "seven");
    soon(() -> assertThat(logged()).endsWith("five", "six", "seven"));

    game.set("discord.mode", "poll");
    soon(() -> assertThat(discord.gateway().isConnected()).isFalse());
  }

  @Test
  void aRefusedIntentIsExplainedAndTheBridgePolls() {
    discord.gateway().refuseTheContentIntent();
    start();
    soon(() -> root.types("discordadmin status").sawSomewhere("Message Content Intent"));
    discord.says("Dee", "Polled.");
    pass(3);

    assertThat(logged()).containsExactly("Polled.");
    assertThat(discord.gateway().logins()).isOne();
  }
}
