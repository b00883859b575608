package io.wispmud.game.accounts;

import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Accounts with no password, which last as long as their session. */
final class Guests {
  static final Setting<Integer> MOST =
      Setting.whole(
          "accounts.guests",
          0,
          0,
          50,
          "How many guests may be in the game at once. 0 lets none in.");

  /** The names reserved for guests, which nobody can sign up with. */
  static final Pattern NAME = Pattern.compile("(?i)guest\\d*");

  private Guests() {}

  static boolean areWelcome(Turn turn) {
    return turn.settings().get(MOST) > 0;
  }

  static void admit(Turn turn) {
    turn.require(
        areWelcome(turn),
        "This game takes no guests. Type a name of your own to make a character.");
    String name =
        turn.rows()
            .glancing(
                () ->
                    IntStream.rangeClosed(1, turn.settings().get(MOST))
                        .mapToObj(number -> "Guest" + number)
                        .filter(each -> !turn.accounts().isTaken(each, null))
                        .findFirst())
            .orElseThrow(
                () ->
                    new Refusal(
                        "The game has as many guests as it takes. Try later, or make a"
                            + " character."));
    SignUp.count(turn);
    turn.reply(
        Kind.SYSTEM,
        Text.of("Welcome, " + name + ". Nothing of a guest's is kept once they leave."));
    turn.logins().logIn(turn.accounts().create(name, Rank.PLAYER, true), true);
  }

  static void keepOut(Turn turn, Account account) {
    turn.require(
        !account.guest(), "That is not for guests. Type quit, and make a character of your own.");
  }
}
