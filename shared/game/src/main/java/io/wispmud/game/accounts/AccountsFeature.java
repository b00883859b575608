package io.wispmud.game.accounts;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.Greeted;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.StandingChanged;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** Registers accounts and characters: signing up, logging in and logging out. */
public final class AccountsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "accounts";
  }

  @Override
  public String title() {
    return "Account";
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().secretRow(Credentials.ROW).secretRow(LoginGuard.FAILURES);
  }

  @Override
  public void register(Registry registry) {
    PasswordHasher passwords = new PasswordHasher();
    SignUp signUp = new SignUp(passwords, registry.commands());
    LoginGuard loginGuard = new LoginGuard(passwords);
    GuidedLogin guided = new GuidedLogin(signUp, loginGuard, passwords, registry.commands());
    ChangePassword change = new ChangePassword(passwords, loginGuard);
    DeleteAccount delete = new DeleteAccount(loginGuard);
    Stream.of(
            new CreateAccount(signUp, guided),
            new Connect(loginGuard, guided),
            new Who(),
            new ListSessions(),
            new CreateCharacter(signUp),
            new DeleteCharacter(),
            new LinkCharacter(),
            new GoInCharacter(),
            new GoOutOfCharacter(),
            change,
            new SetPassword(passwords),
            delete,
            new ClaimGame(),
            new Quit())
        .forEach(registry::command);
    guided.register(registry);
    change.register(registry);
    registry.question(DeleteAccount.CONFIRM, delete::confirm);
    registry.question(DeleteCharacter.CONFIRM, DeleteCharacter::confirm);
    registry.interpreter(Layer.ACCOUNT, Lobby::look);
    Stream.of(SignUp.PER_HOUR, CreateCharacter.MOST, Guests.MOST).forEach(registry::setting);
    registry.on(Greeted.class, (turn, event) -> welcome(turn));
    registry.on(
        Recast.class,
        (turn, event) -> {
          identify(turn, event.seat());
          if (event.seat().character() == null) {
            turn.tell(
                event.seat().outlets(),
                Kind.INFO,
                Lobby.of(turn, turn.rows().require(Account.ROW.at(event.seat().account().id()))));
          }
        });
    registry.on(
        StandingChanged.class, (turn, event) -> GoInCharacter.review(turn, event.account()));
    registry.on(Resumed.class, (turn, event) -> identify(turn, event.seat()));
  }

  /** The data event called "game". */
  record Game(String name) {}

  /** The data event called "character". Out of character, the name is the account's. */
  record Identity(String name, boolean playing) {}

  private static void welcome(Turn turn) {
    Setup setup = turn.world().setup();
    turn.caller().show("game", new Game(setup.name()));
    turn.reply(
        Kind.SYSTEM,
        Text.of(setup.name())
            .bold()
            .and(setup.welcome().isEmpty() ? "" : "\n")
            .and(turn.recite(setup.welcome()).readBy(Preferences.USUAL)));
    turn.publish(new Welcoming());
    turn.reply(
        Kind.SYSTEM,
        Text.of(
            "Type your name to log in, or a new name to make a character."
                + (Guests.areWelcome(turn) ? " To look round first, type guest." : "")));
  }

  private static void identify(Turn turn, Online seat) {
    String character = seat.character();
    turn.show(seat.outlets(), "game", new Game(turn.world().setup().name()));
    turn.show(
        seat.outlets(),
        "character",
        new Identity(
            character == null ? seat.name() : turn.world().player(character).name(),
            character != null));
  }
}
