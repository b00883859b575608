package io.wispmud.game.staff;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Sheet;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.version.ThisBuild;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** Shows how the game is doing, and who is connected from where. */
final class ShowServer implements Command {
  private static final int MOST_LISTED = 100;
  private static final Duration LATE = Duration.ofSeconds(5);

  private static final Sheet SHEET =
      Sheet.of(
          """
          +--------------------------------------------------------+
          | {Game________________________} {Time_________________} |
          +--------------------------------------------------------+
          | Sessions {Sessions_}  Away {Away____}  Guests {Guests} |
          | Timers   {Timers___}  Late {Late____}  Bans   {Bans__} |
          +--------------------------------------------------------+
          """);

  @Override
  public Spec spec() {
    return Spec.named("server")
        .needs(Rank.ADMIN)
        .audited(false)
        .forAccounts()
        .help("See how the game is doing, and who is connected from where.")
        .example("server");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account caller = turn.caller().account();
    List<Online> seats = turn.presence().everyone();
    List<Timer> timers = turn.timers().all();
    turn.reply(
        SHEET
            .with("Game", Text.of(turn.world().setup().name()).bold())
            .with("Time", caller.preferences().moment(turn.now()))
            .with("Sessions", seats.size())
            .with("Away", seats.stream().filter(seat -> !seat.isConnected()).count())
            .with("Guests", seats.stream().filter(seat -> seat.account().guest()).count())
            .with("Timers", timers.size())
            .with(
                "Late",
                timers.stream()
                    .filter(timer -> timer.due().plus(LATE).isBefore(turn.now()))
                    .count())
            .with("Bans", Bans.all(turn).size())
            .readBy(caller.preferences()));
    turn.reply(ThisBuild.description());
    Table table = new Table("Account", "Playing", "Rank", "From", "On for");
    seats.stream()
        .sorted(Comparator.comparing(Online::began).reversed())
        .limit(MOST_LISTED)
        .forEach(
            seat ->
                table.add(
                    seat.account().name(),
                    seat.character() == null ? "" : seat.name(),
                    seat.account().standing().rank().title(),
                    caller.outranks(seat.account()) || caller.id().equals(seat.account().id())
                        ? seat.address()
                        : "",
                    turn.durations().roughly(Duration.between(seat.began(), turn.now()))));
    turn.reply(table);
  }
}
