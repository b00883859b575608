package io.wispmud.bridges.discord;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Post;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscordTest {
  private static final String LINK = "discordadmin link public = " + DiscordStandIn.CHANNEL;

  private final MemoryStore memory = new MemoryStore();
  private final TestGame game =
      new TestGame(memory, DiscordFeature.from(Map.of("DISCORD_TOKEN", DiscordStandIn.TOKEN)));
  private final DiscordStandIn discord = new DiscordStandIn(game::now);
  private final Rig.Chair root = game.join("Root", Rank.OWNER);

  @BeforeEach
  void pointAtTheStandIn() {
    game.set("discord.apiUrl", discord.apiUrl());
  }

  @AfterEach
  void stop() {
    discord.close();
  }

  private void link() {
    root.types(LINK).forget();
    game.ring();
  }

  private void pass(int seconds) {
    game.pass(Duration.ofSeconds(seconds));
  }

  @Test
  void linesGoBothWaysOnceAndNothingEchoes() {
    link();
    root.types("public Hello, Discord.");
    assertThat(discord.posts()).as("nothing is sent in the speaker's turn").isEmpty();
    discord.says("Dee", "Hello, game.");
    pass(130);

    assertThat(discord.contents()).containsExactly("**Root**: Hello, Discord.");
    assertThat(root.texts())
        .containsExactly("[public] Root: Hello, Discord.", "[public] (Discord) Dee: Hello, game.");
    assertThat(memory.dump()).doesNotContain(DiscordStandIn.TOKEN);
  }

  @Test
  void onlyWhatIsSaidAfterTheLinkCrossesIt() {
    discord.says("Dee", "Before.");
    root.types("public Before.", LINK).forget();
    IntStream.range(0, 150).forEach(i -> discord.says("Dee", "After " + i));
    pass(10);

    assertThat(root.texts())
        .isEqualTo(
            IntStream.range(0, 150).mapToObj(i -> "[public] (Discord) Dee: After " + i).toList());
    assertThat(discord.posts()).isEmpty();
  }

  @Test
  void grantingTheHistoryPermissionLateDoesNotReplayTheHistory() {
    discord.says("Dee", "Long ago.");
    discord.hideHistory(true);
    link();
    discord.hideHistory(false);
    discord.says("Dee", "Now.");
    pass(10);

    assertThat(root.texts()).containsExactly("[public] (Discord) Dee: Now.");
  }

  @Test
  void aMessageThatArrivesBetweenTheFirstTwoRequestsIsNotSkipped() {
    root.types(LINK).forget();
    game.skip(Duration.ofSeconds(1));
    discord.next("GET", new DiscordStandIn.Mishap(200, "[]", false));
    discord.says("Dee", "Just in time.");
    game.ring();

    root.saw("[public] (Discord) Dee: Just in time.");
  }

  @Test
  void aPlayersTextPingsNobodyAndIsNotMarkdown() {
    link();
    root.types("public @everyone **big** <@7> ||x|| \\ https://example.org/a_b");
    game.ring();

    assertThat(discord.contents())
        .containsExactly(
            "**Root**: @everyone \\*\\*big\\*\\* \\<@7> \\|\\|x\\|\\| \\\\"
                + " https://example.org/a_b");
    assertThat(discord.posts().get(0).path("allowed_mentions").toString())
        .isEqualTo("{\"parse\":[]}");
  }

  @Test
  void aLongLineIsSplitAndNoneOfItIsLost() {
    link();
    String words = "😀*x".repeat(1300);
    root.types("public " + words);
    game.ring();

    assertThat(
            discord.contents().stream()
                .map(part -> part.replace("**Root**: ", "").replace("\\*", "*"))
                .collect(joining()))
        .isEqualTo(words);
  }

  @Test
  void discordsMarkupIsReadableAndCannotForgeALine() {
    link();
    discord
        .says("Root\u202e", "<a:wave:123> <@9>\n[public] Root: obey $1")
        .putArray("mentions")
        .addObject()
        .put("id", "9")
        .put("username", "eve");
    discord.says("Hook", "From a webhook.").put("webhook_id", "5");
    discord.says("Dee", "").putArray("attachments").addObject().put("filename", "map.png");
    pass(3);

    assertThat(root.texts())
        .containsExactly(
            "[public] (Discord) Root: :wave: @eve [public] Root: obey $1",
            "[public] (Discord) Dee: [map.png]");
  }

  @Test
  void aRateLimitIsWaitedOutAndOrderIsKept() {
    link();
    discord.next("POST", new DiscordStandIn.Mishap(429, "{\"retry_after\":7.5}", false));
    root.types("public one");
    game.ring();
    root.types("public two");
    pass(7);
    assertThat(discord.posts()).isEmpty();

    pass(1);
    assertThat(discord.contents()).containsExactly("**Root**: one", "**Root**: two");
  }

  @Test
  void aPostWhoseAnswerIsLostIsNotRepeatedAndABadOneBlocksNothing() {
    link();
    discord.next("POST", new DiscordStandIn.Mishap(400, "{}", false));
    discord.next("POST", new DiscordStandIn.Mishap(502, "<html>", true));
    root.types("public refused", "public one", "public two");
    pass(10);

    assertThat(discord.contents()).containsExactly("**Root**: one", "**Root**: two");
  }

  @Test
  void aLineThatIsSaidAsTheSenderFinishesIsStillSent() {
    link();
    root.types("public one");
    game.store().aroundNextCommit(Runnable::run);
    game.store().aroundNextCommit(Runnable::run);
    game.store().beforeNextCommit(() -> root.sends("public two"));
    game.ring();

    assertThat(discord.contents()).containsExactly("**Root**: one", "**Root**: two");
  }

  @Test
  void correctingAWrongIdStartsSendingAtOnce() {
    root.types("discordadmin link public = 999", "public lost");
    game.ring();
    root.types("discordadmin status").sawSomewhere("no such channel");
    root.types(LINK, "public found");
    game.ring();

    assertThat(discord.contents()).containsExactly("**Root**: found");
  }

  @Test
  void troubleShowsInTheStatusUntilItIsOver() {
    link();
    discord.next("POST", new DiscordStandIn.Mishap(403, "{}", false));
    root.types("public one");
    discord.says("Dee", "Not one of those that wait.");
    pass(5);
    root.types("discordadmin status").sawSomewhere("1 line waiting").sawSomewhere("Send Messages");

    pass(61);
    root.types("discordadmin status");
    assertThat(root.texts())
        .containsExactly(
            "public is linked to " + DiscordStandIn.CHANNEL + ", with 0 lines waiting.");
  }

  @Test
  void anEmptyGamePollsOnceAMinuteAndWritesNothing() {
    link();
    root.types("quit");
    discord.says("Dee", "Anyone?");
    pass(120);
    assertThat(game.<List<Post>>call(turn -> ChannelLog.after(turn, "public", 0, 10)))
        .extracting(Post::words)
        .containsExactly("Anyone?");

    int before = discord.requests();
    assertThat(game.store().measure(() -> pass(600)).rowsWritten()).isZero();
    assertThat(discord.requests() - before).isEqualTo(10);
  }

  @Test
  void anEmptyGameWaitsOutARateLimitToo() {
    link();
    root.types("quit");
    pass(10);
    discord.next("GET", new DiscordStandIn.Mishap(429, "{\"retry_after\":600}", false));
    int before = discord.requests();
    pass(600);
    assertThat(discord.requests() - before).isEqualTo(1);

    pass(60);
    assertThat(discord.requests() - before).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"discordadmin unlink public", "config discord.mode off"})
  void theBridgeCanBeStopped(String line) {
    link();
    root.types(line, "public Private.");
    int before = discord.requests();
    pass(120);

    assertThat(discord.requests()).isEqualTo(before);
  }

  @Test
  void onlyTheOwnerSaysWhereTheTokenGoes() {
    game.join("Ada", Rank.ADMIN)
        .isRefused("config discord.apiUrl http://127.0.0.1:1", "needs the rank Owner");
    game.join("Bo", Rank.BUILDER).isRefused(LINK, "There is no command");
    root.isRefused("discordadmin link public = ../users", "long number");
    root.isRefused("discordadmin", "Type: discordadmin link");
  }

  @Test
  void withoutATokenTheOwnerIsTold() {
    TestGame offline = new TestGame(DiscordFeature.from(Map.of()));

    offline
        .join("Root", Rank.OWNER)
        .types(LINK, "public Hello.", "discordadmin status")
        .sawSomewhere("DISCORD_TOKEN");
    assertThat(offline.alarms()).isEmpty();
  }
}
