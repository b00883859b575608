package io.wispmud.game.accounts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;

/** Gives the caller's account another character. */
record CreateCharacter(SignUp signUp) implements Command {
  static final Setting<Integer> MOST =
      Setting.whole("accounts.characters", 5, 1, 10, "How many characters one account may have.");

  private static final Arg<String> NAME = Arg.text("name");
  private static final Arg<String> DESCRIPTION = Arg.text("description");

  @Override
  public Spec spec() {
    return Spec.named("charcreate")
        .forAccounts()
        .form(NAME, "=", DESCRIPTION)
        .form(NAME)
        .help("Make another character. Play them with ic.")
        .example("charcreate Wren");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = turn.caller().account();
    Guests.keepOut(turn, account);
    String name = signUp.checkName(turn, args.get(NAME), account);
    turn.require(
        turn.accounts().character(account, name).isEmpty(),
        "You have a character called " + name + " already.");
    int most = turn.settings().get(MOST);
    turn.require(
        account.characters().size() < most,
        "You can have "
            + English.tally(most, "character")
            + " at most. Remove one with chardelete.");
    // A name stays taken even after deletion, so each character counts against the sign-up limit.
    SignUp.count(turn);
    Player made = turn.accounts().addCharacter(account, name);
    args.find(DESCRIPTION)
        .ifPresent(
            text -> made.alter(traits -> traits.with(Fields.DESCRIPTION, Prose.literal(text))));
    turn.reply(
        Text.of("You make the character " + name + ". To play them, type ")
            .and(Text.link("ic " + name))
            .and("."));
  }
}
