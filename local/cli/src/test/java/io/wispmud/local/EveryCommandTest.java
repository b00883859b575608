package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.bridges.discord.DiscordFeature;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for every command that a host registers, the bridges' too. */
class EveryCommandTest {
  @Test
  void theReferenceIsCurrent() {
    assertThat(Rig.home().resolve("docs/commands.md"))
        .as("run: ./mud commands > docs/commands.md")
        .content(UTF_8)
        .isEqualTo(CommandReferenceCommand.markdown(BridgedGame.registry(Map.of()).commands()));
  }

  @Test
  void nobodyBelowACommandsRankCanRunItByAnyNameOrRoute() {
    TestGame game = new TestGame(DiscordFeature.from(Map.of()));
    game.set("limits.commandsPerSecond", 1000);
    game.join("Ann");
    Rig.Chair root = game.join("Root", Rank.OWNER);
    Rig.Chair quelled = game.join("Quelled", Rank.OWNER);
    quelled.types("quell");
    List<Spec> staff =
        game.registry().commands().openTo(Optional.of(Rank.OWNER)).stream()
            .map(Commands.Entry::spec)
            .filter(spec -> spec.rank() != Rank.PLAYER)
            .toList();
    assertThat(staff)
        .extracting(Spec::name)
        .contains("perm", "discordadmin link", "sethelp", "dig", "channel/lock");

    for (Rank rank : Rank.values()) {
      Rig.Chair caller = game.join("Caller" + rank, rank);
      for (Spec spec : staff.stream().filter(each -> !rank.atLeast(each.rank())).toList()) {
        for (String line :
            Stream.of(
                    spec.examples(),
                    spec.aliases(),
                    List.of("@" + spec.name().toUpperCase(Locale.ROOT)))
                .flatMap(List::stream)
                .toList()) {
          caller
              .isRefused(line, "There is no command")
              .types("nick zz = " + line)
              .isRefused("zz", "There is no command");
          quelled.isRefused(line, "There is no command");
          root.isRefused("force Caller" + rank + " = " + line, "There is no command");
        }
      }
    }
  }
}
