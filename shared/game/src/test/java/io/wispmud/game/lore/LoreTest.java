package io.wispmud.game.lore;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.engine.worldfile.WorldSnapshot;
import io.wispmud.engine.worldfile.WorldWriter;
import io.wispmud.game.Features;
import io.wispmud.game.testing.TestGame;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoreTest {
  private final TestGame game = new TestGame();
  private final Seat root = game.join("Root", Rank.OWNER);
  private final Seat bo = game.join("Bo", Rank.BUILDER);

  @BeforeEach
  void write() {
    bo.types(
        "lore add faction The Salt Guild = They tax |r$you() at the weir.",
        "lore add event The Flood = The weir broke, and it rained for a month.",
        "lore add item The Key = Small.",
        "lore edit the flood/priority = 9",
        "lore edit event:the-flood/tags = water, ruin",
        "lore edit event:the-flood/related = faction:the-salt-guild");
  }

  private String context(String subject, int length) {
    return game.call(
        turn -> {
          StringBuilder text = new StringBuilder();
          turn.publish(new Recounting(null, subject, length, text::append));
          return text.toString();
        });
  }

  @Test
  void entriesAreListedFoundAndShownAsTheyWereTyped() {
    bo.types("lore show faction:the-salt-guild").sawSomewhere("They tax |r$you() at the weir.");
    bo.types("lore show the flood")
        .sawSomewhere("Tags: water, ruin\nRelated: faction:the-salt-guild");
    bo.types("lore tags").saw("ruin (1), water (1)");
    assertThat(bo.types("lore search WEIR water").texts().get(0))
        .contains("The Flood")
        .doesNotContain("Guild");
    assertThat(bo.types("lore list item").texts().get(0))
        .contains("The Key")
        .doesNotContain("Flood");
  }

  @Test
  void mistakesAreRefusedAndARemovalCanBeUndone() {
    bo.isRefused("lore add guild X = y", "They are: world, region")
        .isRefused("lore add item the key = Again.", "There is an entry item:the-key already")
        .isRefused("lore edit the key/related = item:none", "There is no lore")
        .types("lore remove item:the-key")
        .isRefused("lore show item:the-key", "There is no lore");
    root.types("undo lore item:the-key", "lore show item:the-key");
  }

  @Test
  void theEditorWritesAnEntryAndNeverSavesOverAnothersChange() {
    bo.types("lore add faith The Lamp", "It burns.", ".", "lore edit the lamp", "Always.");
    root.types("lore edit the lamp = It is out.");
    bo.types(".").sawSomewhere("Someone else has changed");
    bo.types(".", "lore show the lamp").sawSomewhere("It burns.\nAlways.");
  }

  @Test
  void contextGoesByPriorityAndLeavesOutWhatDoesNotFit() {
    assertThat(context("", 1000)).startsWith("The Flood:").hasLineCount(3);
    assertThat(context("", 75))
        .isEqualTo("The Flood: The weir broke, and it rained for a month.\nThe Key: Small.");
    assertThat(context("a guild hall", 1000)).startsWith("The Salt Guild:");
  }

  @Test
  void loreSurvivesAnExport(@TempDir Path folder) {
    root.types("create ferryman:npc", "edit ferryman/lore = event:the-flood");
    Path common = Rig.home().resolve("worlds/common");
    Lexicon lexicon = game.registry().lexicon();
    new WorldWriter(
            WorldSnapshot.of(game.engine().turns()), WorldReader.readCommon(common, lexicon))
        .write(folder, false);

    Rig other = new Rig(new MemoryStore(), Features.standard());
    WorldReader.read(folder, common, lexicon).load(other.engine().turns());

    Seat owner = other.join("Owner", Rank.OWNER);
    owner.types("lore show event:the-flood").sawSomewhere("Related: faction:the-salt-guild");
    owner.types("@examine ferryman").sawSomewhere("event:the-flood");
  }
}
