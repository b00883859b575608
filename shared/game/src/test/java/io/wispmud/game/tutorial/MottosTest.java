package io.wispmud.game.tutorial;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MottosTest {
  private final TestGame game = new TestGame(new MottosFeature());
  private final Seat ann = game.join("Ann");
  private final Seat bo = game.join("Bo");

  @Test
  void othersSeeAMotto() {
    ann.types("motto Ever onward").saw("Your motto is set.");
    bo.types("look Ann").saw("Motto: Ever onward");
  }

  @Test
  void aMottoOfFormatOneIsStillShown() {
    record FormatOne(String words) {}
    game.run(
        turn -> {
          String id = turn.accounts().require("Ann").characters().get(0);
          turn.rows().put(RowType.of("motto", FormatOne.class).at(id), new FormatOne("Of old"));
        });
    bo.types("look Ann").saw("Motto: Of old");
  }

  @Test
  void theManualShowsThisCode() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String name : List.of("Motto", "SetMotto", "MottosFeature", "MottosTest")) {
      sources.append(
          Files.readString(
              Rig.home()
                  .resolve(
                      "shared/game/src/test/java/io/wispmud/game/tutorial/" + name + ".java")));
    }
    String manual = Files.readString(Rig.home().resolve("docs/developing.md"));
    List<String> blocks =
        Pattern.compile("(?s)```java checked\n(.*?)```")
            .matcher(manual)
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(blocks)
        .hasSize(5)
        .allSatisfy(block -> assertThat(sources.toString()).containsIgnoringWhitespaces(block));
  }
}
