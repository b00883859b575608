package io.wispmud.game.accounts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Lists the caller's own sessions. */
final class ListSessions implements Command {
  @Override
  public Spec spec() {
    return Spec.named("sessions")
        .forAccounts()
        .help("See where you are logged in. quit/all ends every session.")
        .example("sessions");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = turn.caller().account();
    List<Online> seats = turn.presence().of(account);
    Map<String, Duration> idleness = turn.presence().idleness(seats);
    Table table = new Table("Session", "Playing", "From", "Since", "Idle");
    for (Online seat : seats) {
      table.add(
          seat.session().equals(turn.caller().session().id())
              ? "this one"
              : seat.isConnected() ? "connected" : "away",
          turn.world().playedBy(seat).map(Player::name).orElse("nobody"),
          seat.address(),
          account.preferences().moment(seat.began()),
          turn.durations().roughly(idleness.getOrDefault(seat.session(), Duration.ZERO)));
    }
    turn.reply(table);
  }
}
