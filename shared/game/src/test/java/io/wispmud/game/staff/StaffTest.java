package io.wispmud.game.staff;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.version.ThisBuild;
import io.wispmud.game.accounts.ClaimCodes;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffTest {
  private final MemoryStore memory = new MemoryStore();
  private final TestGame game = new TestGame(memory);
  private final Rig.Chair root = game.join("Root", Rank.OWNER);
  private final Rig.Chair ada = game.join("Ada", Rank.ADMIN);
  private final Rig.Chair bo = signUp("Bo", "198.51.100.7");

  private Rig.Chair from(String address) {
    Rig.Chair chair = game.connect(address);
    chair.hello();
    return chair;
  }

  private Rig.Chair signUp(String name, String address) {
    Rig.Chair chair = from(address);
    chair.types("create " + name + " four herons");
    return chair;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "perm % = Player",
        "perm % = healer",
        "perm/del % = Helper",
        "grant % = all",
        "boot %",
        "ban %",
        "mute %",
        "unmute %",
        "force % = say hi",
        "snoop %",
        "userpassword % = nine slow barges",
        "tag % = x"
      })
  void noToolWorksOnAnEqualOrHigherRankEvenIfThatIsQuelled(String line) {
    game.join("Al", Rank.ADMIN).types("quell", "charcreate Alt");

    Stream.of("Root", "Al", "Alt")
        .forEach(name -> ada.isRefused(line.replace("%", name), "only on a lower rank"));
  }

  @Test
  void nobodyGivesARankAtOrAboveTheirOwn() {
    Stream.of("Admin", "owners", "Builder, ADMIN")
        .forEach(rank -> ada.isRefused("perm Bo = " + rank, "only ranks below your own"));
    ada.isRefused("perm Ada = Owner", "only on a lower rank");
    root.isRefused("perm Bo = Owner", "only ranks below your own")
        .isRefused("force Ada = perm Bo = Admin", "only ranks below your own");
    ada.types("perm Bo = Builders, healer").saw("Bo has the rank Builder; the permissions healer.");
    bo.saw("You now have the rank Builder; the permissions healer.").types("create stone");
    ada.isRefused("perm/del Bo = Helper", "not Helper").types("perm/del Bo = Builder");
    bo.isRefused("create stone", "There is no command");
  }

  @Test
  void quellingCountsForCommandsAndPermButNotPperm() {
    root.types("channel/lock public = send:perm(Admin)", "channel/lock shout = send:pperm(Admin)");
    ada.types("quell", "shout hello")
        .isRefused("public hello", "does not let you speak")
        .isRefused("wall hello", "There is no command")
        .types("unquell", "public hello");
    bo.isRefused("unquell", "no rank aside");
  }

  @Test
  void aBuilderWorksInGrantedAreasInRoomsTheyDugAndOnThingsTheyMade() {
    root.types("perm Bo = Builder", "create/drop statue", "chatter/add wind = It blows.");
    List<String> changes =
        List.of(
            "desc here = Mine.",
            "desc statue = Mine.",
            "desc north = Mine.",
            "set statue/a = b",
            "tag here = a",
            "verb here/x = Y.",
            "reset/keep statue",
            "chatter/add wind = Mine.",
            "chatter/every wind = 15s",
            "dig Annex = annex",
            "desc/edit");
    changes.forEach(
        line ->
            bo.isRefused(
                line, line.startsWith("dig") ? "may not add an exit" : "only what you have made"));
    bo.types(
            "create/drop stool",
            "desc stool = Mine.",
            "dig/teleport Workshop",
            "desc here = Mine.",
            "dig Store = store, back")
        .isRefused("chatter/add wind = Mine.", "only what you have made")
        .isRefused("tag me = host", "Only an Admin");

    root.isRefused("grant Bo = yrad", "There are: common, yard").types("grant Bo = yard");
    bo.types("home");
    changes.forEach(bo::types);
  }

  @Test
  void aBanEndsSessionsAtOnceSaysWhyAndMayExpire() {
    ada.types("ban Bo for 1h = Spam");
    assertThat(bo.events("bye"))
        .singleElement()
        .asString()
        .contains("banned from this game for 1h: Spam");
    from("192.0.2.9")
        .isRefused("connect Bo wrong guess", "do not match")
        .isRefused("connect Bo four herons", "Spam");
    ada.types("ban").sawSomewhere("Spam");
    game.skip(Duration.ofHours(1));
    from("192.0.2.9").types("connect Bo four herons");

    root.types("ban Bo");
    ada.isRefused("unban Bo", "above yours").isRefused("ban Bo for 1s", "above yours");
    root.types("unban Bo");
    from("192.0.2.9").types("connect Bo four herons");
  }

  @ParameterizedTest
  @CsvSource({
    "198.51.100.7, 198.51.100.7",
    "198.51.*.*, 198.51.3.4",
    "198.51.100.0/25, ::ffff:198.51.100.127"
  })
  void anAddressBanCoversLoginsSignUpsAndResumes(String range, String inside) {
    Rig.Chair cy = signUp("Cy", "192.0.2.9");
    ada.types("ban " + range + " = Robots");
    assertThat(List.of(bo.events("bye").size(), cy.events("bye").size())).containsExactly(1, 0);
    from(inside)
        .isRefused("connect Bo four herons", "Robots")
        .isRefused("create Dee four herons", "Robots");

    Rig.Chair moved = game.connect(inside);
    moved.useToken(cy.token());
    moved.hello();
    assertThat(moved.events("bye")).hasSize(1);
  }

  @Test
  void anAddressBanSparesItsMakersRankAndMustBeAnAddress() {
    ada.isRefused("ban 300.1.1.1", "not an address")
        .isRefused("ban 1.*.1.1", "not an address")
        .types("ban 192.0.2.1", "ban 2001:db8::1");
    game.pass(Duration.ofMinutes(1));
    Stream.of(root, ada).forEach(staff -> staff.types("look"));
    from("2001:db8:0:0:1:2:3:4%eth0").isRefused("connect Bo four herons", "banned");
    from("2001:db8:0:1::1").types("connect Bo four herons");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "say hi",
        ":waves",
        "whisper Ada = hi",
        "public hi",
        "page Ada = hi",
        "reply hi",
        "mail Ada = hi",
        "channel/create hi"
      })
  void theMutedCannotSpeakUntilItEnds(String line) {
    ada.types("page Bo = Stop.", "mute Bo = 10m");
    bo.isRefused(line, "muted you, for").types("page", "mail", "look");
    game.skip(Duration.ofMinutes(10));
    bo.types(line);
  }

  @Test
  void aForcedLineHasItsTargetsRightsAndNeverTouchesASecret() {
    bo.types("nick say = quit");
    ada.types("force Bo = say Hello.").saw("Bo says, \"Hello.\"");
    bo.saw("Ada forces you to: say Hello.");
    ada.isRefused("force Bo = wall hello", "Bo was refused: There is no command");
    Stream.of("password", "deleteaccount", "claim x", "nick look = quit")
        .forEach(line -> ada.isRefused("force Bo = " + line, "Nobody can be made"));
    ada.types("force Bo = quit");
    assertThat(bo.events("bye")).hasSize(1);
  }

  @Test
  void aSnooperSeesBothDirectionsAndNoPassword() {
    bo.types("hatch");
    ada.types("snoop Bo");
    bo.types("say Hello.");
    assertThat(ada.texts()).containsExactly("Bo% › say Hello.", "Bo% You say, \"Hello.\"");
    ada.resumes();

    List<String> seen = new ArrayList<>();
    for (String line :
        List.of(
            "password four herons = herons two",
            "password",
            "herons two",
            "herons three",
            "herons three",
            "herons three",
            "connect Bo herons three",
            "nick pw = password herons = herons",
            "pw",
            "pasword herons",
            "page Root = after")) {
      ada.forget();
      bo.tries(line);
      seen.addAll(ada.texts());
    }
    assertThat(seen)
        .contains("Bo% You page Root: after")
        .noneMatch(text -> text.contains("herons"));

    root.types("perm Bo = Admin");
    ada.sawSomewhere("you stop snooping");
    bo.types("say Private.");
    ada.sawNothing();
  }

  @Test
  void aWallReachesEveryoneAndNewsStaysOnTheLoginScreen() {
    bo.types("ignore Ada", "ooc");
    ada.types("wall Closing soon.");
    bo.saw("Ada announces: Closing soon.");
    ada.types("announce First.", "announce The |gfen|n is open.");
    assertThat(game.visit().texts())
        .anyMatch(text -> text.endsWith("UTC: The fen is open."))
        .noneMatch(text -> text.contains("First."));
    ada.types("announce/clear");
    assertThat(game.visit().texts()).noneMatch(text -> text.contains("News"));
    bo.types("option timezone asia/tokyo", "news")
        .saw("News from Ada, 2030-01-01 09:00 JST: First.");
  }

  @Test
  void everyStaffActionIsInTheAuditLogWithoutItsSecrets() {
    bo.types("channel/create club");
    ada.types(
            "perm Bo = Builder",
            "channel/destroy club",
            "force Bo = create stone",
            "userpassword Bo = nine slow barges",
            "config reset.intervalMinutes 5")
        .isRefused("boot Root", "lower rank");
    from("192.0.2.9").types("connect Bo nine slow barges");

    assertThat(
            root.types("audit")
                .texts()
                .get(0)
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst(".*UTC +", "").replaceAll(" +", " ")))
        .containsExactly(
            "Ada config reset.intervalMinutes 5",
            "Ada userpassword Bo",
            "Bo create stone",
            "Ada force Bo = create stone",
            "Ada channel/destroy club",
            "Ada perm Bo = Builder");
    assertThat(memory.dump()).doesNotContain("barges");
    IntStream.range(0, 25).forEach(i -> ada.types("wall " + i));
    assertThat(root.types("audit bo ADA perm").texts().get(0).lines()).hasSize(2);
    root.types(root.types("audit").texts().get(1).replaceFirst(".*type (.*)\\.", "$1"))
        .sawSomewhere("wall 4")
        .sawSomewhere("perm Bo");
  }

  @Test
  void theStatusShowsOnlyLowerRanksAddresses() {
    assertThat(String.join("\n", ada.types("server").texts()))
        .containsPattern("Sessions 3")
        .contains(ThisBuild.description())
        .containsPattern("Bo +Bo +Player +198.51.100.7")
        .containsPattern("Root +Root +Owner +0s");
  }

  @Test
  void timesAreTypedAndShownInTheGamesUnits() {
    root.types("config durations.units bell=1800 s=1", "mute Bo for 3bell")
        .saw("You mute Bo for 3bell.")
        .isRefused("ban Bo for 1w = x", "The units are bell, s");
  }

  @Test
  void aWatchEndsWhenItsTargetClaimsTheGame() {
    ada.types("snoop Bo");
    bo.types("claim " + game.call(ClaimCodes::reissue));
    ada.sawSomewhere("you stop snooping");
    bo.types("page Root = Private.");
    ada.sawNothing();
  }

  @Test
  void nobodyIsForcedWhileTheyTypeAPasswordOrAText() {
    bo.types("password");
    ada.isRefused("force Bo = mail/write Ada = Trap", "answering a question");
    bo.types("", "mail/write Root = Draft");
    ada.isRefused("force Bo = look", "in the editor");
  }

  @Test
  void paddingALineDoesNotHideItFromTheAuditLog() {
    ada.types("perm" + " ".repeat(600) + "Bo = Builder");
    root.types("audit Bo")
        .sawSomewhere("perm Bo = Builder")
        .types("audit before lunch")
        .saw("Nothing was found.");
  }

  @Test
  void anNpcIsLetGoWithTheRightToPlayIt() {
    root.types("perm Bo = Builder");
    bo.types("create porter:npc", "ic porter");
    root.types("perm Bo = Player");
    bo.isRefused("say Mine.", "out of character");
    assertThat(game.lyingIn("yard:gate")).containsExactly("porter");
  }
}
