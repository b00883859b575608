package io.wispmud.bridges.discord;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.bridges.discord.DiscordStandIn.Mishap;
import io.wispmud.bridges.discord.DiscordStandIn.Route;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.testing.Rig;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscordSendingTest extends DiscordTestBase {
  @BeforeEach
  void linkPublic() {
    link();
  }

  @Test
  void aLineGoesThroughAWebhookUnderItsSpeakersNameAndDoesNotEcho() {
    root.types("public Hello, Discord.");
    assertThat(discord.posts()).as("nothing is sent in the speaker's turn").isEmpty();
    pass(130);
    assertThat(root.texts()).containsExactly("[public] Root: Hello, Discord.");
    typesAndWaits("public :waves.");

    assertThat(discord.contents()).containsExactly("<Root> Hello, Discord.", "<Root> *waves.*");
    assertThat(discord.webhooksMade()).isOne();
  }

  @Test
  void withoutLeaveForAWebhookTheBotPostsUntilThatIsGranted() {
    discord.deny(29);
    typesAndWaits("public one", "public :waves.");
    discord.deny();
    pass(301);
    typesAndWaits("public two");

    assertThat(discord.contents()).containsExactly("**Root**: one\n**Root** waves.", "<Root> two");
  }

  @Test
  void whatABotSaysOrDoesNeverCrosses() {
    typesAndWaits(
        "botadmin max 1",
        "botadmin login Hob",
        "force Hob = public I could eat.",
        "public So could I.");

    assertThat(discord.contents()).containsExactly("<Root> So could I.");
    root.types("channel/history public").sawSomewhere("Hob: I could eat.");
  }

  @Test
  void aDeletedWebhookIsMadeAnew() {
    typesAndWaits("public one");
    discord.deleteWebhooks();
    typesAndWaits("public two");

    assertThat(discord.contents()).containsExactly("<Root> one", "<Root> two");
    assertThat(discord.webhooksMade()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Clyde|<Cly·de> hi",
        "Discordia|<Dis·cordia> hi",
        "Everyone|<Every·one> hi",
        "Unlisted|**Unlisted**: hi"
      })
  void aNameThatDiscordForbidsStillGetsThrough(String name, String seen) {
    game.join(name).types("public hi");
    game.ring();

    assertThat(discord.contents()).containsExactly(seen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      value = {
        "@everyone **big** <@7> ||x|| \\ https://example.org/a_b»@everyone \\*\\*big\\*\\* \\<@7>"
            + " \\|\\|x\\|\\| \\\\ https://example.org/a_b",
        "'# big'»\\# big",
        "> quoted»\\> quoted",
        "-# small»\\-# small",
        "1. first»1\\. first",
        "[a](https://example.org)»\\[a\\](https://example.org)"
      })
  void aPlayersTextIsNotMarkdown(String typed, String sent) {
    typesAndWaits("public " + typed);

    assertThat(discord.contents()).containsExactly("<Root> " + sent);
  }

  @Test
  void aLongLineIsSplitAndNoneOfItIsLost() {
    String words = "😀*x".repeat(1300);
    typesAndWaits("public " + words);
    assertThat(
            discord.contents().stream()
                .map(part -> part.replace("<Root> ", "").replace("\\*", "*"))
                .collect(joining()))
        .isEqualTo(words);

    int before = discord.posts().size();
    typesAndWaits("public " + "seven77 ".repeat(400));
    assertThat(discord.contents().subList(before, before + 2))
        .allMatch(part -> part.matches("<Root>( seven77)+"));
  }

  @Test
  void aRateLimitIsWaitedOutAndTheBacklogIsMerged() {
    Rig.Chair ann = game.join("Ann");
    discord.next(Route.POST, failing(429, "{\"retry_after\":7.5}"));
    typesAndWaits("public first");
    IntStream.range(0, 4)
        .forEach(i -> Stream.of(root, ann).forEach(speaker -> speaker.types("public " + i)));
    pass(6);
    assertThat(discord.posts()).isEmpty();
    pass(1);

    assertThat(discord.contents())
        .containsExactly(
            "<Root> first",
            IntStream.range(0, 4)
                .mapToObj(i -> "**Root**: " + i + "\n**Ann**: " + i)
                .collect(joining("\n")));
  }

  @Test
  void aBucketThatIsSpentIsLeftAloneUntilItResets() {
    discord.next(
        Route.POST,
        new Mishap(
            200,
            null,
            true,
            Map.of("X-RateLimit-Remaining", "0", "X-RateLimit-Reset-After", "4.5")));
    typesAndWaits("public one");
    typesAndWaits("public two");
    pass(4);
    assertThat(discord.contents()).hasSize(1);
    pass(1);
    assertThat(discord.contents()).hasSize(2);
  }

  @Test
  void aGlobalLimitStopsEveryRequest() {
    discord.next(Route.POST, failing(429, "{\"retry_after\":100,\"global\":true}"));
    typesAndWaits("public one");
    int before = discord.requests();
    pass(99);
    assertThat(discord.requests()).isEqualTo(before);
    pass(2);
    assertThat(discord.contents()).containsExactly("<Root> one");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPostWhoseAnswerIsLostIsNotRepeatedAndOneThatWasLostIs(boolean saved) {
    typesAndWaits("public again");
    discord.next(Route.POST, new Mishap(502, "<html>", saved));
    typesAndWaits("public again");
    root.types("public next");
    pass(10);

    assertThat(discord.contents()).containsExactly("<Root> again", "<Root> again", "<Root> next");
  }

  @ParameterizedTest
  @CsvSource({"16, 16, 2", "16, 29, 1"})
  void onlyAWebhooksPostThatCannotBeReadBackRepeats(int history, int other, int copies) {
    discord.deny(IntStream.of(history, other).distinct().toArray());
    discord.next(Route.POST, new Mishap(502, "<html>", true));
    typesAndWaits("public once");
    pass(10);

    assertThat(discord.contents()).hasSize(copies);
  }

  @Test
  void aProcessThatDiesAfterAPostDoesNotRepeatIt() {
    root.types("public once");
    game.store().aroundNextCommit(Runnable::run);
    game.store().aroundNextCommit(Runnable::run);
    game.store()
        .aroundNextCommit(
            commit -> {
              throw new StoreFailure("killed", new IllegalStateException());
            });
    assertThatThrownBy(game::ring).isInstanceOf(StoreFailure.class);
    game.engine().recover();
    typesAndWaits("public next");

    assertThat(discord.contents()).containsExactly("<Root> once", "<Root> next");
  }

  @Test
  void aLineThatIsRefusedTakesNoOtherWithIt() {
    typesAndWaits("public one", "public moderated", "public three", "public four");

    assertThat(String.join("\n", discord.contents()).replace("<Root> ", ""))
        .isEqualTo("one\nthree\nfour");
    root.sawSomewhere("[mudinfo] Discord refused one line");
  }

  @Test
  void aLineThatIsSaidAsTheSenderFinishesIsStillSent() {
    root.types("public one");
    IntStream.range(0, 3).forEach(commit -> game.store().aroundNextCommit(Runnable::run));
    game.store().beforeNextCommit(() -> root.sends("public two"));
    game.ring();

    assertThat(discord.contents()).containsExactly("<Root> one", "<Root> two");
  }

  @Test
  void twoLinksOnOneChannelRelayToEachOtherAndNeverLoop() {
    typesAndWaits("discordadmin link public = " + DiscordStandIn.OTHER_CHANNEL);
    discord.says("Dee", "Over the wall.");
    pass(200);

    assertThat(discord.contents()).isEmpty();
    assertThat(discord.contents(DiscordStandIn.OTHER_CHANNEL))
        .containsExactly("<(Dis·cord) Dee> Over the wall.");
    assertThat(logged()).containsExactly("Over the wall.");
  }

  @Test
  void anothersEqualWordsAreNotTakenForALostPost() {
    discord.next(Route.POST, failing(502, ""));
    typesAndWaits("public ok");
    discord.says("Other", "ok").put("webhook_id", "5");
    pass(10);
    assertThat(discord.contents()).containsExactly("<Root> ok");
  }

  @Test
  void aRefusedLineBlocksNothingEvenIfTheBotMayNotPost() {
    discord.deny(11);
    typesAndWaits("public moderated");
    typesAndWaits("public next");
    assertThat(discord.contents()).containsExactly("<Root> next");
  }

  @Test
  void aRefusedNoticeMakesNoOther() {
    typesAndWaits("discordadmin link mudinfo = " + DiscordStandIn.OTHER_CHANNEL, "yes");
    discord.weather(route -> route == Route.POST ? failing(400, "{}") : null);
    typesAndWaits("public one");
    assertThat(root.texts()).filteredOn(text -> text.contains("[mudinfo]")).hasSize(1);
  }
}
