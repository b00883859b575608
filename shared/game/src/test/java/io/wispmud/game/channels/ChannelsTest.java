package io.wispmud.game.channels;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest {
  private final MemoryStore memory = new MemoryStore();
  private final TestGame game = new TestGame(memory);
  private final Rig.Chair root = game.join("Root", Rank.OWNER);
  private final Rig.Chair ann = game.join("Ann");
  private final Rig.Chair bo = game.join("Bo");

  @BeforeEach
  void makeAChannel() {
    ann.types("channel/create Rest Room;rr = A quiet place");
    bo.types("channel/sub rest room");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rr a = b",
        "RR a = b",
        "rest room a = b",
        "channel rest room = a = b",
        "chan rr a = b",
        "channel rest room a = b"
      })
  void everyWayToSpeakReachesSubscribersOnly(String line) {
    ann.types(line).saw("[Rest Room] Ann: a = b");
    bo.saw("[Rest Room] Ann: a = b");
    root.sawNothing();
  }

  @Test
  void aColonActsUnlessItIsAFace() {
    ann.types("ooc :waves.").saw("[public] Ann waves.");
    ann.types("ooc :'s hat falls.").saw("[public] Ann's hat falls.");
    ann.types("ooc :) hello").saw("[public] Ann: :) hello");
    ann.isRefused("rr", "Type: rr <words>");
    root.isRefused("rr hello", "channel/sub Rest Room");
    ann.isRefused("channel rest rom = hello", "Did you mean \"Rest Room\"?");
    ann.isRefused("chan/histroy rr", "Did you mean \"channel/history\"?");
  }

  @Test
  void aChannelsNameNeverHidesACommandOrForgesATag() {
    ann.types("channel/create say").sawSomewhere("channel say = <words>");
    ann.types("say hello").saw("You say, \"hello\"");
    ann.types("channel say = hello").saw("[say] Ann: hello");
    ann.types("channel/alias rr = look", "look").sawSomewhere("Exits:");
    ann.isRefused("channel/create x] [admin", "cannot name a channel");
    ann.isRefused("channel/create ÁDMIN", "already");
    ann.isRefused("channel/create fresh;ooc", "already");
  }

  @Test
  void aliasesAreOnesOwnAndCanBeDropped() {
    bo.types("channel/alias rr = quiet;hush", "hush one", "channel quiet two", "channel")
        .sawSomewhere("also rr, hush, quiet");
    ann.isRefused("hush one", "There is no command");
    bo.isRefused("channel/alias public = hush", "means Rest Room already");
    bo.types("channel/unalias hush", "channel/unalias public")
        .isRefused("hush one", "There is no command")
        .isRefused("public one", "There is no command");
    bo.types("channel public = one", "channel/alias public = public", "public two");
    bo.types("channel/unsub rr", "chan/sub rr").isRefused("quiet one", "There is no command");
  }

  @Test
  void mutingAndLeavingLastAcrossLogins() {
    bo.types("channel/mute rr, shout", "channel/unsub public", "quit");
    Rig.Chair back = game.join("Bo");
    Stream.of("rr", "shout", "public")
        .forEach(
            channel -> {
              ann.types(channel + " unheard");
              back.sawNothing();
            });
    back.types("channel/unmute rr", "rr/history").sawSomewhere("Ann: unheard");
    ann.types("rr heard");
    back.saw("[Rest Room] Ann: heard");
  }

  @Test
  void whoShowsSubscribersOnlineAndOffline() {
    bo.types("quit");
    root.types("channel/who rr").saw("Rest Room: Ann. Offline: Bo.");
    ann.types("channel/who").saw("public: Ann, Root.");
  }

  @Test
  void historyComesTwentyLinesAtATimeAndEndsWithTheRetention() {
    IntStream.rangeClosed(1, 60).forEach(i -> ann.types("rr line " + i + "."));
    assertThat(bo.types("channel/history rr").texts().get(0))
        .contains("line 41.", "line 60.", "= 20")
        .doesNotContain("line 40.");
    assertThat(bo.types("channel/history rr = 30").texts().get(0))
        .contains("line 11.", "line 30.")
        .doesNotContain("line 10.", "line 31.");
    bo.types("rr/history 999").sawSomewhere("nothing to read");
    game.skip(Duration.ofDays(2));
    root.types("config channels.historyDays 1");
    bo.types("channel/history rr").sawSomewhere("nothing to read");
  }

  @Test
  void onlyItsControllersChangeAChannel() {
    Stream.of(
            "destroy rr",
            "desc rr = Mine",
            "boot rr = Ann",
            "ban rr = Ann",
            "ban rr",
            "unban rr = Ann",
            "destroy public")
        .forEach(line -> bo.isRefused("channel/" + line, "Only those who control"));
    ann.isRefused("channel/lock rr = listen:false()", "There is no command");
    ann.isRefused("channel/ban rr = Root", "controls every channel");
    root.types("channel/lock rr = control:pid(Bo)");
    bo.types("channel/desc rr = Mine", "channel/all").sawSomewhere("Mine");
    ann.isRefused("channel/destroy rr", "Only those who control");
  }

  @Test
  void theBootedMayReturnAndTheBannedMayNot() {
    bo.types("channel/alias rr = quiet");
    ann.types("channel/boot rr = Bo : enough");
    assertThat(bo.texts()).containsExactly("Ann has booted you from Rest Room: enough");
    bo.types("channel/sub rr").isRefused("quiet hello", "There is no command");

    ann.types("channel/ban rr = bo", "rr unheard");
    bo.sawNothing();
    Stream.of("channel/sub rr", "rr hello", "channel/history rr")
        .forEach(line -> bo.isRefused(line, "banned"));
    ann.types("channel/ban").saw("Banned from Rest Room: Bo.");
    ann.types("channel/unban rr = Bo");
    bo.types("channel/sub rr");
  }

  @Test
  void whoeverLosesTheRightToListenStopsHearingAndCannotReadBack() {
    root.types("channel/lock rr = listen:pid(Ann)");
    ann.types("rr secret");
    bo.sawNothing();
    Stream.of("channel/history rr", "channel/who rr", "channel rr = hi")
        .forEach(line -> bo.isRefused(line, "There is no channel"));
    root.isRefused("channel/history rr", "does not let you listen");
    assertThat(bo.types("channel/all").texts().get(0))
        .contains("shout")
        .doesNotContain("Rest Room", "builder", "admin", "mudinfo");
    root.types("channel/unlock rr = listen");
    ann.types("rr open");
    bo.saw("[Rest Room] Ann: open");
  }

  @Test
  void aChangeOfRankTakesEffectAtOnce() {
    game.run(turn -> turn.accounts().save(turn.accounts().require("Bo").withRank(Rank.BUILDER)));
    root.types("builder welcome");
    bo.saw("[builder] Root: welcome");
    game.run(turn -> turn.accounts().save(turn.accounts().require("Bo").withRank(Rank.PLAYER)));
    root.types("builder gone");
    bo.sawNothing();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "all()|true",
        "false() or not (true() and none())|true",
        "NOT all() OR false()|false",
        "perm(Players)|true",
        "pperm(builder)|false",
        "perm_above(Player)|false",
        "perm(healer)|false",
        "id(bo) and pid(BO)|true",
        "id(Ann)|false",
        "holds(the Brass Key) and holds(key)|true",
        "holds(brass)|false",
        "inside(yard)|true",
        "inside(yard:shed)|false",
        "tag(rangers, guild)|true",
        "tag(rangers)|false",
        "attr(standing) and attr(standing, 3.0)|true",
        "attr_gt(standing, 10)|false",
        "attr_lt(standing, 10)|true",
        "attr_ne(missing, 1)|false"
      })
  void aLockDecidesBothWhoSpeaksAndWhoHears(String lock, boolean passes) {
    root.types(
        "create brass key;key",
        "give key to Bo",
        "tag Bo = rangers:guild",
        "set Bo/standing = 3",
        "channel/lock rr = send:" + lock,
        "channel/lock public = listen:pid(Root) or (" + lock + ")");

    assertThat(bo.tries("rr hello")).isEqualTo(passes);
    root.types("public hello");
    assertThat(bo.texts()).hasSize(passes ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "all()|a colon",
        "listen:|a function",
        "listen:all|brackets",
        "listen:(all()|closing bracket",
        "listen:all() send:all()|semicolon",
        "listen:all() and|a function",
        "listen:prem(Builder)|Did you mean \"perm\"",
        "listen:perm()|perm(rank or permission)",
        "listen:all(x)|as all()",
        "lisen:all()|Did you mean \"listen\"",
        "send:all();send:false()|twice"
      })
  void aBadLockIsRefusedWhenItIsSet(String locks, String reason) {
    root.isRefused("channel/lock rr = " + locks, reason);
  }

  @Test
  void aLockOnACrowdsBelongingsFitsOneTurn() {
    List<Rig.Chair> crowd = IntStream.range(0, 120).mapToObj(i -> game.join("P" + i)).toList();
    root.types("channel/lock public = listen:not holds(earplugs)", "public warm", "public warm");

    assertThat(game.store().measure(() -> root.types("public hello")).roundTrips()).isLessThan(12);
    crowd.forEach(listener -> listener.saw("[public] Root: hello"));
  }

  @Test
  void aDestroyedChannelLeavesNothingToItsNamesNextOwner() {
    IntStream.range(0, 90).forEach(i -> game.join("P" + i).types("channel/sub rr"));
    ann.types("rr secret", "channel/destroy rr = Closing time");
    bo.saw("Ann has closed the channel Rest Room: Closing time");
    game.ring();
    assertThat(memory.dump()).doesNotContain("roll#");

    root.types("channel/create rr", "rr/history").sawSomewhere("nothing to read");
    root.types("rr fresh");
    bo.sawNothing();
  }

  @Test
  void playersMakeOnlySoManyChannels() {
    root.types("config channels.perPlayer 1");
    ann.isRefused("channel/create second", "1 channel at most");
    root.types("channel/create one", "channel/create two");
  }

  @Test
  void loginsAreToldOnlyIfThatIsSwitchedOn() {
    ann.types("channel/sub logins").isRefused("logins forged", "does not let you speak");
    game.join("Cy");
    root.types("config channels.logins on");
    game.join("Di").types("quit");
    game.ring();

    assertThat(ann.texts())
        .filteredOn(text -> text.startsWith("["))
        .containsExactly("[logins] Di has logged in.", "[logins] Di has logged out.");
  }

  @Test
  void aFeatureCanFilterAndRestyleLines() {
    List<String> after = new ArrayList<>();
    TestGame filtered =
        new TestGame(
            new Feature() {
              @Override
              public String title() {
                return "Filter";
              }

              @Override
              public void register(Registry registry) {
                registry.on(
                    Posting.class,
                    (turn, event) -> {
                      event.reword(event.words().text().replace("darn", "d**n"));
                      if (event.words().text().contains("spam")) {
                        event.withhold("No spam.");
                      }
                      turn.require(
                          !event.words().text().equals("crash") || List.<Boolean>of().get(0), "");
                    });
                registry.on(
                    Hearing.class,
                    (turn, event) ->
                        event.restyle(text -> text.and(" for " + event.listener().name())));
                registry.on(Posted.class, (turn, event) -> after.add(event.post().words().text()));
              }
            });
    Rig.Chair cy = filtered.join("Cy");
    Rig.Chair di = filtered.join("Di", Rank.ADMIN);

    cy.types("public darn").saw("[public] Cy: d**n for Cy");
    di.saw("[public] Cy: d**n for Di");
    cy.isRefused("public spam", "No spam.");
    assertThat(after).containsExactly("d**n");
    cy.isRefused("public crash", "Something went wrong");
    filtered.ring();
    di.sawSomewhere("[mudinfo] A command failed with the fault");
  }

  @Test
  void anotherPlayersChannelCannotCaptureALine() {
    ann.types("channel/create chess;public I;pub");
    bo.types("channel/alias public = foo", "public I agree").saw("[public] Bo: I agree");
    bo.types("channel/sub chess")
        .isRefused("public I agree", "could be for public or chess")
        .types("channel public = I agree");
    bo.types("channel/create foo", "foo hello").saw("[foo] Bo: hello");
    bo.isRefused("channel foo =", "<words>");
  }

  @Test
  void someoneWhomALockShutsOutCanStillLeave() {
    root.types("channel/lock rr = listen:false()");
    bo.types("channel/unsub rr");
    root.types("channel/unlock rr = listen");
    ann.types("rr hello");
    bo.sawNothing();
  }

  @Test
  void bansFromDestroyedChannelsDoNotPileUp() {
    IntStream.range(0, 30)
        .forEach(
            i -> ann.types("channel/create trap", "channel/ban trap = Bo", "channel/destroy trap"));
    assertThat(
            game.<Set<String>>call(
                turn -> ChannelChoices.PROFILE.of(turn, turn.accounts().require("Bo")).bans()))
        .hasSize(1);
  }
}
