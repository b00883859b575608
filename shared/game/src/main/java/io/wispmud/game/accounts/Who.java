package io.wispmud.game.accounts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Durations;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lists the players who are in the world. */
final class Who implements Command {
  private static final int NAME_COLUMNS = 22;

  @Override
  public Spec spec() {
    return Spec.named("who").alsoBeforeLogin().help("See who is playing.").example("who");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Online> everyone = turn.presence().everyone();
    List<Text> lines = new ArrayList<>();
    lines.add(
        Text.of(
                everyone.isEmpty()
                    ? "Nobody is playing."
                    : English.tally(everyone.size(), "player") + " online:")
            .bold());
    everyone.stream()
        .sorted(Comparator.comparing(Online::name))
        .forEach(player -> lines.add(line(turn, player)));
    turn.reply(Text.join("\n", lines));
  }

  private static Text line(Turn turn, Online player) {
    Text name = Text.of("  " + player.name()).in(Colour.CYAN);
    if (player.isConnected()) {
      return name.mono();
    }
    String away = "away for " + Durations.format(Duration.between(player.since(), turn.now()));
    return name.and(
            Text.of(Literals.padding(player.name(), NAME_COLUMNS) + " " + away).in(Colour.GREY))
        .mono();
  }
}
