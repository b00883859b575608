package io.wispmud.game.accounts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Gives someone of a lower rank a new password. */
record SetPassword(PasswordHasher passwords) implements Command {
  private static final Arg<Account> PLAYER = Arg.lesser("player");
  private static final Arg<String> PASSWORD = Arg.text("password");

  @Override
  public Spec spec() {
    return Spec.named("userpassword")
        .needs(Rank.ADMIN)
        .forAccounts()
        .secret()
        .form(PLAYER, "=", PASSWORD)
        .help("Give a player a new password, and end their sessions.")
        .example("userpassword Ann = nine slow barges");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account target = args.get(PLAYER);
    turn.require(!target.guest(), "A guest has no password.");
    PasswordReset.replace(turn, target, passwords.choose(turn, args.get(PASSWORD)));
    turn.publish(new StaffActed(turn.caller().account(), "userpassword " + target.name()));
    turn.reply("The password of " + target.name() + " is changed.");
  }
}
