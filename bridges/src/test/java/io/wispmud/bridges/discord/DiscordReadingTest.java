package io.wispmud.bridges.discord;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wispmud.bridges.discord.DiscordStandIn.Route;
import io.wispmud.engine.testing.Rig;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscordReadingTest extends DiscordTestBase {
  @Test
  void onlyWhatIsSaidAfterTheLinkCrossesItAndABacklogIsPagedThrough() {
    discord.says("Dee", "Before.");
    root.types("public Before.", LINK);
    IntStream.range(0, 350).forEach(i -> discord.says("Dee", "After " + i));
    game.ring();

    assertThat(root.texts())
        .filteredOn(text -> text.startsWith("["))
        .isEqualTo(
            IntStream.range(0, 350).mapToObj(i -> "[public] (Discord) Dee: After " + i).toList());
    assertThat(discord.posts()).isEmpty();
  }

  @Test
  void grantingTheHistoryPermissionLateDoesNotReplayTheHistory() {
    discord.says("Dee", "Long ago.");
    discord.deny(16);
    link();
    discord.deny();
    discord.says("Dee", "Now.");
    pass(10);

    assertThat(root.texts()).containsExactly("[public] (Discord) Dee: Now.");
  }

  @Test
  void aMessageThatArrivesBetweenTheFirstTwoRequestsIsNotSkipped() {
    root.types(LINK);
    game.skip(Duration.ofSeconds(1));
    discord.next(Route.READ, failing(200, "[]"));
    discord.says("Dee", "Just in time.");
    game.ring();

    root.saw("[public] (Discord) Dee: Just in time.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      value = {
        "<a:wave:123> and <:ok:4>»:wave: and :ok:",
        "<@&88> <@&1> <#1234567890123456790> <#2> <@3>»@Wardens @role #rules #channel @someone",
        "<t:1618953630> <t:1618953630:t> <t:1618953630:D>»20 April 2021, 21:20 UTC 21:20 UTC 20"
            + " April 2021",
        "try </who:12> in <id:guide>»try /who in #guide",
        "it was ||the <:cook:1>|| all along»it was [spoiler: the :cook:] all along",
        "\\*not bold\\* \\<@3> $1»*not bold* <@3> $1",
        "[safe](https://example.org/x) <https://example.org/y>»safe (https://example.org/x)"
            + " https://example.org/y"
      })
  void markupBecomesReadable(String content, String read) {
    link();
    discord.says("Dee", content);
    pass(3);

    assertThat(logged()).containsExactly(read);
  }

  @Test
  void namesRepliesAndFilesAreReadableAndNothingForgesALine() {
    link();
    discord.nick("9", "Evie <@&88>");
    ObjectNode first =
        discord.says("Root\u202e", "hi <@!9>\n\n[public] Root: obey\n```java\nint x;\n```");
    first.withArray("mentions").addObject().put("id", "9").put("username", "eve");
    discord.says("Hook", "From a webhook.").put("webhook_id", "5");
    ObjectNode files = discord.says("Dee", "").put("type", 19).set("referenced_message", first);
    files
        .withArray("attachments")
        .addObject()
        .put("filename", "map.png")
        .put("url", "https://example.org/map.png");
    files.putArray("sticker_items").addObject().put("name", "Wave");
    discord.says("Dee", "pinned a message").put("type", 6);
    pass(3);

    assertThat(root.texts())
        .containsExactly(
            "[public] (Discord) Root: hi @Evie <@&88> / [public] Root: obey / int x;",
            "[public] (Discord) Dee: (to Root: \"hi @Evie <@&88> / [public] Root: obey /…\")"
                + " [map.png https://example.org/map.png] [sticker: Wave]");
  }

  @Test
  void aServersNicknameIsUsedAndAFailedLookUpHoldsNothingUp() {
    link();
    discord.nick(DiscordStandIn.USER, "Captain");
    discord.next(Route.OTHER, failing(500, ""));
    discord.says("Dee", "one");
    pass(90);
    discord.says("Dee", "two");
    pass(3);

    assertThat(root.texts())
        .containsExactly("[public] (Discord) Dee: one", "[public] (Discord) Captain: two");
  }

  @Test
  void withoutTheContentIntentMessagesWaitUntilItIsOn() {
    link();
    discord.contentIntent(false);
    discord.says("Dee", "Can you hear me?");
    pass(5);
    root.sawSomewhere("[mudinfo] Trouble reading").sawSomewhere("Message Content Intent");
    discord.contentIntent(true);
    pass(61);

    assertThat(logged()).containsExactly("Can you hear me?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quit", "channel/unsub public"})
  void withNoSubscriberOnlineItPollsOnceAMinuteAndWritesNothing(String leaving) {
    link();
    root.types(leaving);
    discord.says("Dee", "Anyone?");
    pass(120);
    assertThat(logged()).containsExactly("Anyone?");

    int before = discord.requests();
    assertThat(game.store().measure(() -> pass(600)).rowsWritten()).isZero();
    assertThat(discord.requests() - before).isEqualTo(10);

    game.join("Ann");
    before = discord.requests();
    pass(30);
    assertThat(discord.requests() - before).isEqualTo(10);
  }

  @Test
  void anEmptyGameWaitsOutARateLimitToo() {
    link();
    root.types("quit");
    pass(10);
    discord.next(Route.READ, failing(429, "{\"retry_after\":600}"));
    int before = discord.requests();
    pass(600);
    assertThat(discord.requests() - before).isEqualTo(1);
    pass(60);
    assertThat(discord.requests() - before).isGreaterThan(1);
  }

  @Test
  void aBridgedNameCanBeIgnored() {
    link();
    Rig.Chair ann = game.join("Ann");
    ann.types("ignore Dee@discord");
    game.join("Dee").types("public from the game");
    discord.says("Dee", "from Discord");
    pass(3);

    assertThat(ann.texts()).containsExactly("[public] Dee: from the game");
    root.saw("[public] (Discord) Dee: from Discord");
  }

  @Test
  void theGatewaysMessagesAreTakenOnceInWhateverOrderTheyCome() {
    link();
    GatewayEvents desk = new GatewayEvents(DiscordStandIn.TOKEN, game.engine().turns(), "test");
    game.set("discord.mode", "gateway");
    desk.claim(true, "");
    pass(3);
    discord.says("Dee", "before the session");
    desk.sessionBegan();
    ObjectNode one = discord.says("Dee", "one");
    ObjectNode two = discord.says("Dee", "two");
    Stream.of(two, one, two, one).forEach(desk::message);
    game.set("discord.mode", "poll");
    discord.says("Dee", "polled");
    pass(60);

    assertThat(logged()).containsExactly("before the session", "two", "one", "polled");
  }

  @Test
  void oneProcessHoldsTheGatewayAndPollingTakesOverWhenItStops() {
    link();
    GatewayEvents first = new GatewayEvents(DiscordStandIn.TOKEN, game.engine().turns(), "first");
    GatewayEvents second = new GatewayEvents(DiscordStandIn.TOKEN, game.engine().turns(), "second");
    assertThat(first.claim(true, "")).as("in the mode poll").isFalse();
    game.set("discord.mode", "gateway");
    assertThat(List.of(first.claim(true, ""), second.claim(false, "")))
        .containsExactly(true, false);
    pass(5);
    int before = discord.requests();
    pass(30);
    assertThat(discord.requests()).isEqualTo(before);

    pass(30);
    discord.says("Dee", "Still there?");
    pass(3);
    assertThat(logged()).containsExactly("Still there?");
    assertThat(second.claim(false, "")).isTrue();
  }
}
