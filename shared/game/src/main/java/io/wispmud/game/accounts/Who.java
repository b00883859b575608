package io.wispmud.game.accounts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.AskingAbroad;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lists the players who are online. */
final class Who implements Command {
  /** Each idle time costs a read, so above this many sessions only names are listed. */
  private static final int MOST_TIMED = 100;

  private static final Arg<String> GAME = Arg.text("game");

  @Override
  public Spec spec() {
    return Spec.named("who")
        .alsoBeforeLogin()
        .form()
        .form("@", GAME)
        .help("See who is playing, here or on a game from mudlist.")
        .example("who");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(GAME).ifPresentOrElse(game -> askAbroad(turn, game), () -> list(turn));
  }

  private static void askAbroad(Turn turn, String game) {
    turn.require(turn.caller().login().isPresent(), "Log in first, to ask about other games.");
    AskingAbroad asking = new AskingAbroad(game);
    turn.publish(asking);
    turn.require(asking.isTaken(), "This game is on no network of games.");
  }

  private static void list(Turn turn) {
    List<Online> everyone = turn.presence().everyone();
    Map<String, List<Online>> byName =
        everyone.stream()
            .collect(
                Collectors.groupingBy(
                    seat -> seat.name() + (seat.isSimulated() ? " (bot)" : ""),
                    TreeMap::new,
                    Collectors.toList()));
    if (byName.isEmpty()) {
      turn.reply("Nobody is playing.");
      return;
    }
    long bots = everyone.stream().filter(Online::isSimulated).count();
    Text heading =
        Text.of(
                English.tally(byName.size() - bots, "player")
                    + (bots == 0 ? "" : " and " + English.tally(bots, "bot"))
                    + " online:\n")
            .bold();
    if (everyone.size() > MOST_TIMED) {
      turn.reply(heading.and(String.join(", ", byName.keySet())));
      return;
    }
    Map<String, Duration> idleness = turn.presence().idleness(turn.presence().people());
    Table table = new Table("Name", "Idle", "Doing");
    byName.forEach(
        (name, seats) ->
            table.add(
                Text.of(name).in(Colour.CYAN),
                Text.of(
                    turn.durations()
                        .roughly(
                            seats.stream()
                                .map(seat -> idleness.getOrDefault(seat.session(), Duration.ZERO))
                                .min(Comparator.naturalOrder())
                                .orElseThrow())),
                Text.of(state(turn, seats))));
    turn.reply(heading.and(table.readBy(turn.caller().preferences())));
  }

  private static String state(Turn turn, List<Online> seats) {
    if (seats.stream().noneMatch(Online::isConnected)) {
      return "away for "
          + turn.durations()
              .roughly(Duration.between(seats.get(seats.size() - 1).since(), turn.now()));
    }
    return seats.stream().allMatch(seat -> seat.character() == null)
        ? "out of character"
        : "playing";
  }
}
