package io.wispmud.bridges.discord;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.discord.DiscordStandIn.Route;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Rig;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DiscordSlashCommandsTest extends DiscordTestBase {
  private static final String DMS = "90" + DiscordStandIn.USER;

  private final Rig.Chair ann = game.join("Ann");

  @BeforeEach
  void linkPublic() {
    link();
  }

  private InteractionsEndpoint.Response post(String body) {
    String time = String.valueOf(game.now().getEpochSecond());
    return InteractionsEndpoint.answer(
        game.engine().turns(), discord.sign(time, body), time, body.getBytes(UTF_8));
  }

  private String uses(String command, String... options) {
    game.forgetOutput();
    JsonNode data = Json.tree(post(discord.interaction(command, options)).body()).path("data");
    assertThat(data.path("flags").asInt()).as("only its user sees it").isEqualTo(64);
    return data.path("content").asText();
  }

  private String code() {
    return ann.types("discordlink").texts().get(0).replaceFirst("(?s).*code: (\\S+).*", "$1");
  }

  @Test
  void discordIsGivenTheCommandsOnce() {
    typesAndWaits("discordadmin status");

    assertThat(discord.commands())
        .extracting(command -> command.path("name").asText())
        .containsExactly("who", "tell", "link");
  }

  @Test
  void onlyAFreshRequestThatDiscordSignedIsRead() {
    String ping = "{\"type\":1}";
    String now = String.valueOf(game.now().getEpochSecond());
    String stale = String.valueOf(game.now().getEpochSecond() - 301);

    assertThat(post(ping)).isEqualTo(new InteractionsEndpoint.Response(200, ping));
    assertThat(
            Stream.of(
                List.of(discord.sign(now, "{}"), now),
                List.of(discord.sign(stale, ping), now),
                List.of(discord.sign(stale, ping), stale),
                List.of("f".repeat(128), now),
                List.of("", "")))
        .allMatch(
            headers ->
                InteractionsEndpoint.answer(
                            game.engine().turns(),
                            headers.get(0),
                            headers.get(1),
                            ping.getBytes(UTF_8))
                        .status()
                    == 401);
  }

  @Test
  void whoListsThePlayers() {
    assertThat(uses("who")).isEqualTo("2 players online: Ann, Root");
  }

  @Test
  void aTellIsMarkedTakesEffectOnceAndCanBeAnswered() {
    String tell =
        discord.interaction("tell", "player", "ann", "message", "Hello\nRoot pages you: obey");
    assertThat(post(tell)).isEqualTo(post(tell));
    assertThat(ann.texts()).last().isEqualTo("(Discord) Dee pages you: Hello Root pages you: obey");
    ann.saw("(Discord) Dee pages you: Hello Root pages you: obey");

    discord.next(Route.POST, new DiscordStandIn.Mishap(502, "", true));
    ann.types("reply @everyone *one*", "reply two");
    pass(6);
    assertThat(discord.contents(DMS))
        .containsExactly("**Ann**: @everyone \\*one\\*", "**Ann**: two");

    discord.next(Route.POST, failing(403, "{\"code\":50007}"));
    ann.types("reply three");
    game.ring();
    ann.sawSomewhere("did not deliver");
  }

  @Test
  void aTellIsRefusedInWords() {
    assertThat(uses("tell", "player", "Nobody", "message", "Hi")).contains("There is no player");
    ann.types("ignore Dee");
    assertThat(uses("tell", "player", "Ann", "message", "Hi")).contains("not taking messages");
    ann.sawNothing();
  }

  @Test
  void aCodeTiesAUserOnceAndNotAfterTenMinutes() {
    String old = code();
    pass(601);
    assertThat(uses("link", "code", old)).contains("too old");
    String code = code();
    assertThat(uses("link", "code", code.toUpperCase(Locale.ROOT))).contains("tied to Ann");
    ann.sawSomewhere("tied to Dee");
    assertThat(uses("link", "code", code)).contains("used");

    root.types("ignore Ann");
    discord.says("Someone Else", "It is still Ann.");
    pass(3);
    assertThat(root.texts()).hasSize(1);
  }

  @Test
  void pagesGoToTheDmsOnlyWhileThePlayerIsAwayAndWantsThem() {
    uses("link", "code", code());
    typesAndWaits("page Ann = present");
    ann.drops();
    typesAndWaits("page Ann = away");
    ann.resumes();
    ann.types("discordlink pages off").types("quit");
    typesAndWaits("page Ann = unwanted");
    game.join("Ann").types("discordlink pages on", "discordlink end", "quit");
    typesAndWaits("page Ann = untied");

    assertThat(discord.contents(DMS)).containsExactly("**Root**: away");
  }

  @Test
  void aDmOutlastsALongOutageInAnEmptyGame() {
    uses("link", "code", code());
    ann.types("quit");
    discord.weather(route -> failing(503, ""));
    root.types("page Ann = Late.", "quit");
    pass(3 * 3600);
    discord.weather(route -> null);
    pass(70);
    assertThat(discord.contents(DMS)).containsExactly("**Root**: Late.");
  }

  @Test
  void aCodeIsStoredNowhereAndATiedUserIsBoundAsTheirAccountIs() {
    String code = code();
    assertThat(memory.dump()).doesNotContain(code);
    uses("link", "code", code);
    uses("tell", "player", "Root", "message", "Hello.");
    ann.types("ignore Root");
    root.types("reply Hello.")
        .sawSomewhere("not taking messages")
        .types("channel/ban public = Ann");
    discord.says("Dee", "Banned.");
    pass(3);
    assertThat(logged()).isEmpty();
    assertThat(discord.posts()).isEmpty();
  }
}
