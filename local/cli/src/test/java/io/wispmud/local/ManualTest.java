package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.Features;
import io.wispmud.game.testing.TestGame;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual says what the game does. */
class ManualTest {
  private static final Pattern TYPED = Pattern.compile("(?s)```mud\n(.*?)```");

  @Test
  void theFieldsAreCurrent() {
    assertThat(Rig.home().resolve("docs/fields.md"))
        .as("run: ./mud world fields > docs/fields.md")
        .content(UTF_8)
        .isEqualTo(WorldFieldsCommand.markdown(BridgedGame.registry(Map.of()).lexicon()));
  }

  @Test
  void theFeaturesAreListedInTheirGroups() {
    for (Features.Group group : Features.Group.values()) {
      assertThat(Rig.home().resolve("docs/architecture.md"))
          .content(UTF_8)
          .containsIgnoringCase(
              Features.grouped(OutsideServices.NONE).stream()
                  .filter(member -> member.group() == group)
                  .map(member -> member.feature().name())
                  .sorted()
                  .collect(Collectors.joining(", ", "| " + group + " | ", " |")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"living-world.md", "adventure.md", "models.md"})
  void theExamplesWork(String page) throws IOException {
    Seat root = new TestGame().join("Root", Rank.OWNER);

    assertThat(typed(page))
        .hasSizeGreaterThan(4)
        .allSatisfy(block -> block.lines().forEach(root::types));
  }

  private static List<String> typed(String page) throws IOException {
    return TYPED
        .matcher(Files.readString(Rig.home().resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theBuildingGuideLeadsFromAnEmptyWorldToTheStrongbox() throws IOException {
    List<String> blocks = typed("building.md");
    Rig game = new Rig(new MemoryStore(), Features.standard());
    InstallFolder.find()
        .readWorld(Rig.home().resolve("worlds/empty"), game.registry())
        .load(game.engine().turns());
    Seat root = game.join("Root", Rank.OWNER);
    Seat ann = game.join("Ann");

    blocks.subList(0, blocks.size() - 1).stream().flatMap(String::lines).forEach(root::types);
    blocks.get(blocks.size() - 1).lines().forEach(ann::types);

    ann.types("inventory").sawSomewhere("20 coins");
  }
}
