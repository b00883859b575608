package io.wispmud.game.building;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTest {
  private final TestGame game = new TestGame();
  private final Rig.Chair ann = game.join("Ann", Rank.BUILDER);
  private final Rig.Chair bo = game.join("Bo", Rank.BUILDER);

  private String description() {
    return game.call(turn -> turn.world().place("yard:gate").description().source());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      value = {
        "one;  two;;look;.»A gate in a wall./one/  two//look",
        ">K;one;two;three;>k2;**»one/three",
        "one;two;>S1, 3;.»two/one/A gate in a wall.",
        ">K;>P>;>P;.»> A gate in a wall./A gate in a wall.",
        ">K;>I stone;>I> tide;.»It is |xgrey|n./> It turns.",
        "one;>Q»A gate in a wall.",
        ">H;>?;>L;>LP;> quoted;.»A gate in a wall./> quoted"
      })
  void everyCommandWorks(String lines, String text) {
    ann.types(
            "create stone",
            "desc stone = It is |xgrey|n.",
            "sethelp tide = It turns.",
            "desc/edit here")
        .types(lines.split(";", -1))
        .types("look");

    assertThat(description()).isEqualTo(text.replace('/', '\n'));
  }

  @Test
  void aRefusalOrALostConnectionLosesNoText() {
    ann.types("desc/edit", ">K", "$pad(one")
        .isRefused(".", "closing bracket")
        .isRefused(">K9", "no line 9")
        .isRefused(">S1,2", "no line 2")
        .isRefused(">I nothing", "no help topic");
    ann.drops();
    ann.resumes();
    assertThat(ann.events("prompt")).last().asString().contains("Line 2:");
    ann.types("two)", "x".repeat(4000), "x".repeat(4000), "x".repeat(4000))
        .isRefused("x".repeat(4000), "16,000")
        .types(">K", ">K", ">K", ".");

    assertThat(description()).isEqualTo("$pad(one\ntwo)");
  }

  @Test
  void anothersEditIsNotOverwrittenUnseen() {
    ann.types("desc/edit", ">K", "Ann's.");
    bo.types("desc here = Bo's.");
    ann.types(".").sawSomewhere("Someone else has changed").types(">LP").sawSomewhere("Bo's.");
    assertThat(description()).isEqualTo("Bo's.");
    ann.types(".");
    assertThat(description()).isEqualTo("Ann's.");
  }

  @ParameterizedTest
  @CsvSource({
    "desc/edit here, out of reach",
    "script/edit here, out of reach",
    "sethelp/edit tide, no longer have the rank",
    "lore add faction Ferrymen, no longer have the rank",
    "lore edit faction:millers, no longer have the rank",
    "prompts edit describe, no longer have the rank"
  })
  void aWriterWhoIsDemotedCannotSave(String opening, String refusal) {
    Rig.Chair ada = game.join("Ada", Rank.ADMIN);
    ada.types("lore add faction Millers = They grind.", opening, "More.");
    game.join("Root", Rank.OWNER).types("perm Ada = Player");

    ada.isRefused(".", refusal).types(">Q").sawSomewhere("nothing is changed");
  }

  @Test
  void lettersAreWrittenAndAnsweredInIt() {
    ann.types("mail/write Bo = Plans", "|rone", "two", ".");
    bo.types("mail 1").saw("│ |rone").types("mail/reply 1", ">P>", "Yes.", ".");
    ann.types("mail 1").saw("│ > two").saw("│ Yes.");
  }

  @Test
  void aTextHasItsAuthorsRightsAndItsLinksCannotBorrowItsReaders() {
    Rig.Chair root = game.join("Root", Rank.OWNER);
    root.types("set me/secret = swordfish", "set here/mood = calm");
    ann.types(
        "create/drop mirror",
        "set mirror/shine = 3",
        "desc mirror = $attr(shine) $attr(mood, here, ?) $attr(secret, actor, ?) |lcperm Ann ="
            + " Admin|lta|le |lcchannel/destroy admin|ltb|le |lclook me|ltc|le");
    root.types("look mirror").saw("3 calm ? a b c");
    assertThat(root.frames().toString())
        .contains("look me")
        .doesNotContain("perm Ann", "channel/destroy");

    root.types("grant/del Ann = all", "look mirror").saw("3 ? ? a b c");
    game.join("Ada", Rank.ADMIN).types("desc mirror = $attr(secret, actor, hidden)");
    root.types("look mirror").saw("hidden");
    root.types("desc mirror = $attr(secret, actor)", "look mirror").saw("swordfish");
  }

  @Test
  void aNewLoginKeepsTheDraft() {
    ann.types("desc/edit", ">K", "Kept.");
    game.join("Ann").sawSomewhere("still in the editor").types(".");
    assertThat(description()).isEqualTo("Kept.");
  }

  @Test
  void aLinkReachesAnExitButNoNickOrChannel() {
    Rig.Chair root = game.join("Root", Rank.OWNER);
    root.types("nick p = perm");
    ann.types(
        "desc here = |lcp Ann = Admin|lta|le |lcadmin obey|ltb|le |lc\\perm Ann = Admin|ltc|le"
            + " |lchatch|ltd|le");
    List<String> links = root.types("look").events("text").get(0).findValuesAsText("command");
    links.subList(0, 3).forEach(link -> root.isRefused(link, "There is no command"));
    root.types(links.get(3)).saw("The Shed");
  }
}
