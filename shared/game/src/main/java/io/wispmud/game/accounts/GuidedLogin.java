package io.wispmud.game.accounts;

import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Answer;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/**
 * Prompts someone who types only a name through logging in or signing up. An empty line cancels any
 * prompt.
 */
final class GuidedLogin {
  private static final Question<Named> PASSWORD = new Question<>("login.password", Named.class);
  private static final Question<Named> CHOOSE = new Question<>("login.choose", Named.class);
  private static final Question<Chosen> CONFIRM = new Question<>("login.confirm", Chosen.class);
  private static final String GO_BACK = " An empty line goes back.";

  record Named(String name) {}

  /**
   * The state kept between prompts. The password is stored only as a hash until it is confirmed.
   */
  record Chosen(String name, String passwordHash) {}

  private final SignUp signUp;
  private final LoginGuard loginGuard;
  private final PasswordHasher passwords;
  private final Commands commands;

  GuidedLogin(SignUp signUp, LoginGuard loginGuard, PasswordHasher passwords, Commands commands) {
    this.signUp = signUp;
    this.loginGuard = loginGuard;
    this.passwords = passwords;
    this.commands = commands;
  }

  void register(Registry registry) {
    registry.interpreter(Layer.STRANGER, this::begin);
    registry.question(PASSWORD, unlessEmpty(this::checkPassword));
    registry.question(CHOOSE, unlessEmpty(this::choose));
    registry.question(CONFIRM, unlessEmpty(this::confirm));
  }

  void askPassword(Turn turn, String name) {
    turn.caller()
        .askSecretly(PASSWORD, new Named(Literals.crop(name, Limits.NAME_CHARACTERS)), "Password:");
  }

  void offer(Turn turn, String typedName) {
    String name = signUp.check(turn, typedName);
    turn.reply(
        Kind.SYSTEM,
        Text.of("Nobody is called " + name + " yet, so the name can be yours." + GO_BACK));
    askToChoose(turn, name);
  }

  private boolean begin(Turn turn, String line) {
    String logInFirst =
        "Log in first. Type your name alone, or: connect <name> <password>, or: create <name>"
            + " <password>";
    turn.require(!line.contains(" "), logInFirst);
    if (line.equalsIgnoreCase("guest")) {
      Guests.admit(turn);
    } else if (turn.accounts().isTaken(line, null)) {
      askPassword(turn, line);
    } else {
      turn.require(
          commands.established().find(line, Optional.of(Rank.PLAYER)).isEmpty(), logInFirst);
      offer(turn, line);
    }
    return true;
  }

  private void checkPassword(Turn turn, Named named, String password) {
    if (!loginGuard.attempt(turn, named.name(), password)) {
      turn.reply(Kind.SYSTEM, Text.of(GO_BACK.strip()));
      askPassword(turn, named.name());
    }
  }

  private void choose(Turn turn, Named named, String password) {
    turn.caller()
        .askSecretly(
            CONFIRM,
            new Chosen(named.name(), passwords.choose(turn, password)),
            "Repeat the password:");
  }

  private void confirm(Turn turn, Chosen chosen, String password) {
    if (!passwords.matches(turn, password, chosen.passwordHash())) {
      turn.reply(Kind.ERROR, Text.of("The two passwords differ."));
      askToChoose(turn, chosen.name());
      return;
    }
    try {
      signUp.check(turn, chosen.name());
    } catch (Refusal takenMeanwhile) {
      // Refusing would ask for the password again, which cannot help.
      turn.reply(Kind.ERROR, takenMeanwhile.reason());
      return;
    }
    signUp.complete(turn, chosen.name(), chosen.passwordHash());
    turn.publish(new Guided());
  }

  private static void askToChoose(Turn turn, String name) {
    turn.caller().askSecretly(CHOOSE, new Named(name), "Choose a password:");
  }

  private static <S> Answer<S> unlessEmpty(Answer<S> answer) {
    return (turn, state, line) -> {
      if (line.isEmpty()) {
        turn.reply(Kind.SYSTEM, Text.of("Type your name."));
      } else {
        answer.accept(turn, state, line);
      }
    };
  }
}
