package io.wispmud.game.accounts;

import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** The screen that a logged-in player sees while they are not playing a character. */
final class Lobby {
  private Lobby() {}

  static Text of(Turn turn, Account account) {
    List<Text> choices =
        turn.world().players(account.characters()).stream()
            .map(Player::name)
            .sorted()
            .map(name -> Text.link("ic " + name))
            .toList();
    return Text.of("You are " + account.name() + ", out of character.")
        .bold()
        .and("\nChannels, pages and mail work here. ")
        .and(
            choices.isEmpty()
                ? Text.of("You have no character.")
                : Text.of("To play, type ").and(Text.series(choices, "or")).and("."))
        .and(account.guest() ? "" : " To make a character, type charcreate and a name.");
  }

  static boolean look(Turn turn, String line) {
    boolean looking = line.matches("(?i)l|look");
    if (looking) {
      turn.reply(of(turn, turn.caller().account()));
    }
    return looking;
  }
}
