package io.wispmud.bridges.discord;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.discord.DiscordStandIn.Route;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscordAdminTest extends DiscordTestBase {
  private static final String RESTRICTED = "discordadmin link builder = " + DiscordStandIn.CHANNEL;

  @ParameterizedTest
  @CsvSource({"in, 0, 2", "out, 1, 1", "both, 1, 2"})
  void aLinkMayBeOneWay(String flow, int sent, int logged) {
    typesAndWaits(LINK + " " + flow);
    typesAndWaits("public outward");
    discord.says("Dee", "inward");
    pass(65);

    assertThat(discord.contents()).hasSize(sent);
    assertThat(logged()).hasSize(logged);
  }

  @Test
  void linkingAgainLosesNothingThatIsOnItsWay() {
    link();
    root.types("public outward");
    discord.says("Dee", "inward");
    root.types(LINK);
    pass(3);

    assertThat(discord.contents()).containsExactly("<Root> outward");
    assertThat(logged()).containsExactly("outward", "inward");
  }

  @Test
  void aRestrictedChannelIsLinkedOnlyAfterAYes() {
    root.types(RESTRICTED).sawSomewhere("listen:perm(Builder)");
    typesAndWaits("look", "builder secret", RESTRICTED, "yes", "builder open");

    assertThat(discord.contents()).containsExactly("<Root> open");
  }

  @Test
  void lockingALinkedChannelStopsItLeaking() {
    link();
    root.types("channel/lock public = control:false()", "channel/lock public = listen:perm(Admin)")
        .sawSomewhere("is disabled");
    typesAndWaits("public secret", "discordadmin enable", "yes", "public open");

    assertThat(discord.contents()).containsExactly("<Root> open");
  }

  @Test
  void whatIsSaidWhileALinkIsDisabledNeverCrosses() {
    link();
    root.types("discordadmin disable", "public private");
    discord.says("Dee", "unheard");
    pass(65);
    typesAndWaits("discordadmin enable public", "public again");
    discord.says("Dee", "heard");
    pass(3);

    assertThat(discord.contents()).containsExactly("<Root> again");
    assertThat(logged()).containsExactly("private", "again", "heard");
  }

  @Test
  void whatIsSaidWhileTheModeIsOffCrossesLater() {
    link();
    root.types("config discord.mode off", "public outward");
    discord.says("Dee", "inward");
    pass(120);
    root.types("config discord.mode poll");
    pass(60);

    assertThat(discord.contents()).containsExactly("<Root> outward");
    assertThat(logged()).containsExactly("outward", "inward");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "discordadmin unlink public",
        "discordadmin disable",
        "config discord.mode off",
        "channel/destroy public"
      })
  void theBridgeCanBeStopped(String line) {
    link();
    root.types(line).tries("public Private.");
    int before = discord.requests();
    pass(120);

    assertThat(discord.requests()).isEqualTo(before);
  }

  @Test
  void aTestSendsALineAndReports() {
    link();
    typesAndWaits("discordadmin test");

    assertThat(discord.contents()).singleElement().asString().startsWith("This is a test");
    root.sawSomewhere("nothing is amiss");
    assertThat(logged()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "10, allow it View Channel",
    "11, allow it Send Messages.",
    "16, allow it Read Message History.",
    "29, allow it Manage Webhooks. Until then"
  })
  void theStatusNamesAMissingPermission(int bit, String advice) {
    link();
    discord.deny(bit);
    typesAndWaits("discordadmin status");

    root.sawSomewhere("Edit Channel").sawSomewhere(advice);
  }

  @Test
  void theStatusNamesTheMissingIntentABadTokenAndAWrongId() {
    typesAndWaits("discordadmin link public = 999");
    root.sawSomewhere("Copy Channel ID");
    discord.contentIntent(false);
    typesAndWaits("discordadmin status");
    root.sawSomewhere("switch on Message Content Intent");

    TestGame other = new TestGame(DiscordFeature.from(Map.of("DISCORD_TOKEN", "wrong")));
    other.set("discord.apiUrl", discord.apiUrl());
    Rig.Chair owner = other.join("Root", Rank.OWNER);
    owner.types("discordadmin status");
    other.ring();
    owner.sawSomewhere("Reset Token");
  }

  @Test
  void troubleShowsInTheStatusUntilItIsOver() {
    discord.deny(29);
    link();
    discord.next(Route.POST, failing(403, "{}"));
    root.types("public one");
    discord.says("Dee", "Not one of those that wait.");
    pass(5);
    root.types("discordadmin status")
        .sawSomewhere("1 line waiting")
        .sawSomewhere("Trouble sending");
    pass(61);
    root.types("discordadmin status").sawSomewhere("0 lines waiting");

    assertThat(root.texts()).noneMatch(text -> text.contains("Trouble"));
  }

  @Test
  void onlyTheOwnerSaysWhereTheTokenGoes() {
    game.join("Ada", Rank.ADMIN)
        .isRefused("config discord.apiUrl http://127.0.0.1:1", "needs the rank Owner");
    game.join("Bo", Rank.BUILDER).isRefused(LINK, "There is no command");
    root.isRefused("discordadmin link public = ../users", "long number");
    root.isRefused("discordadmin", "Type: discordadmin link");
    root.isRefused("discordadmin unlink public", "no such link");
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
