package io.wispmud.game.accounts;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Greeted;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Turn;

/** Accounts, and the way into and out of the game. */
public final class AccountsFeature implements Feature {
  @Override
  public String title() {
    return "Account";
  }

  @Override
  public void register(Registry registry) {
    Passwords passwords = new Passwords();
    SignUp signUp = new SignUp(passwords, registry.commands());
    SignIn signIn = new SignIn(passwords);
    GuidedLogin guided = new GuidedLogin(signUp, signIn, passwords, registry.commands());

    registry.command(new CreateAccount(signUp, guided));
    registry.command(new Connect(signIn, guided));
    registry.command(new Who());
    registry.command(new Claim());
    registry.command(new Quit());
    guided.register(registry);
    registry.setting(SignUp.PER_HOUR);
    registry.on(Greeted.class, (turn, event) -> welcome(turn));
    registry.on(LoggedIn.class, (turn, event) -> identify(turn, event.player()));
    registry.on(Resumed.class, (turn, event) -> identify(turn, event.player()));
  }

  /** The data event called "game". */
  record Game(String name) {}

  /** The data event called "character". */
  record Identity(String name) {}

  private static void welcome(Turn turn) {
    Setup setup = turn.world().setup();
    turn.outbox()
        .send(
            turn.caller().connection(),
            new Output.Data("game", Json.treeOf(new Game(setup.name()))));
    turn.reply(
        Kind.SYSTEM,
        Text.of(setup.name()).bold().and(setup.welcome().isEmpty() ? "" : "\n" + setup.welcome()));
    turn.reply(
        Kind.SYSTEM, Text.of("Type your name to log in, or a new name to make a character."));
  }

  private static void identify(Turn turn, Player player) {
    turn.show(player, "game", new Game(turn.world().setup().name()));
    turn.show(player, "character", new Identity(player.name()));
  }
}
