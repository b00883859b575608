package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Keeps an account or an address out of the game, or lists the bans. */
final class BanFromGame implements Command {
  private static final Arg<Bans.Target> TARGET = Bans.target();

  @Override
  public Spec spec() {
    return PenaltyTerms.forms(
            Spec.named("ban").also("bans").needs(Rank.ADMIN).forAccounts().form(), TARGET)
        .help(
            "End the sessions of a player, an address or a range, and keep them out, perhaps for a"
                + " time. Alone, it lists the bans.")
        .example("ban Ann for 3d = Spamming.")
        .example("ban 203.0.113.* = Robots.")
        .example("ban");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (args.find(TARGET).isEmpty()) {
      list(turn);
      return;
    }
    Account caller = turn.caller().account();
    Bans.Target target = args.get(TARGET);
    PenaltyTerms penaltyTerms = PenaltyTerms.of(turn, args);
    target.account().ifPresent(caller::mustOutrank);
    turn.require(
        target.account().filter(Account::guest).isEmpty(),
        "A guest could come straight back. Ban their address, which server shows, or boot them.");
    turn.require(
        target.account().isPresent() || Bans.hasSpace(turn),
        "A game has at most 1,000 bans on addresses. Lift some, or ban a range.");
    UnbanFromGame.mustBeAbleToLift(turn, target);
    Instant until = penaltyTerms.length().isPresent() ? penaltyTerms.end(turn) : null;
    Bans.Entry ban =
        new Bans.Entry(
            target.label(), penaltyTerms.reason(), caller.name(), caller.rank(), turn.now(), until);
    turn.rows().put(target.row(), ban, until);
    target
        .account()
        .ifPresent(account -> turn.logins().end(turn.presence().of(account), ban.notice(turn)));
    turn.reply("You ban " + target.label() + penaltyTerms.describe(turn));
    if (target.account().isEmpty()) {
      turn.reply(
          "That ends "
              + English.tally(Bans.enforce(turn), "session")
              + ". Your own rank and those above it can still log in from there.");
    }
  }

  private static void list(Turn turn) {
    List<Bans.Entry> bans = Bans.all(turn);
    Table table = new Table("Banned", "By", "Until", "Reason");
    bans.forEach(
        ban ->
            table.add(
                ban.target(),
                ban.by(),
                Optional.ofNullable(ban.until())
                    .map(turn.caller().preferences()::moment)
                    .orElse("lifted"),
                ban.reason()));
    turn.reply(
        bans.isEmpty() ? Text.of("Nobody is banned.") : table.readBy(turn.caller().preferences()));
  }
}
