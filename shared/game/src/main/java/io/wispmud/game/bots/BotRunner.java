package io.wispmud.game.bots;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Logs bots in and out, and has them act. Each bot is a guest account, so it keeps nothing and
 * holds its name only while online. One timer drives them all. It is renewed only while a person is
 * connected; after that, the minute tick logs the bots out.
 */
record BotRunner(Dispatcher dispatcher) {
  static final Setting<Integer> MOST =
      Setting.whole("bots.most", 0, 0, 20, "How many bots may be in the game at once.");
  static final TimerType<String> BEAT = new TimerType<>("bots", String.class);
  private static final Duration BETWEEN_BEATS = Duration.ofSeconds(10);

  /**
   * The odds each time that the timer fires. A bot therefore acts about twice a minute, and stays
   * about half an hour.
   */
  private static final int ONE_IN_ACTING = 3;

  private static final int ONE_IN_LEAVING = 180;
  private static final int ONE_IN_COMING = 3;

  static List<Online> present(Turn turn) {
    return turn.presence().everyone().stream().filter(Online::isSimulated).toList();
  }

  static void keepGoing(Turn turn) {
    if (turn.settings().get(MOST) > 0) {
      turn.timers().ensure(BEAT, "", turn.now().plus(BETWEEN_BEATS), "");
    }
  }

  static boolean isFree(Turn turn, BotDefinition botDefinition) {
    return !turn.accounts().isTaken(botDefinition.name(), null);
  }

  /**
   * Logs a bot in, if its name is free and the limit allows. The turn must not already have a
   * caller.
   */
  static void bring(Turn turn, BotDefinition botDefinition) {
    if (isFree(turn, botDefinition) && present(turn).size() < turn.settings().get(MOST)) {
      Account account = turn.accounts().create(botDefinition.name(), Rank.PLAYER, true);
      Player character = turn.world().player(account.lastPlayed().orElseThrow());
      character.set(Fields.DESCRIPTION, botDefinition.traits().get(Fields.DESCRIPTION));
      turn.world().setPronouns(character, botDefinition.traits().get(Npc.PRONOUNS));
      turn.logins().simulate(account);
    }
  }

  static void dismiss(Turn turn, Online bot) {
    turn.logins().end(turn.presence().of(bot.account()), "Goodbye.");
  }

  /** The handler of {@link #BEAT}. Each bot logs in, acts or logs out in a separate turn. */
  void beat(Turn turn) {
    if (!turn.presence().isAnyoneConnected()) {
      return;
    }
    keepGoing(turn);
    RandomGenerator dice = turn.random();
    List<Online> bots = present(turn);
    int most = turn.settings().get(MOST);
    for (int i = 0; i < bots.size(); i++) {
      Online bot = bots.get(i);
      Optional<BotDefinition> botDefinition =
          turn.definitions().find(BotDefinition.TYPE, Literals.fold(bot.name()));
      if (i >= most || botDefinition.isEmpty() || dice.nextInt(ONE_IN_LEAVING) == 0) {
        turn.afterwards(later -> dismiss(later, bot));
      } else if (dice.nextInt(ONE_IN_ACTING) == 0) {
        turn.afterwards(later -> act(later, bot, botDefinition.get()));
      }
    }
    List<BotDefinition> away =
        turn.definitions().all(BotDefinition.TYPE).stream()
            .filter(
                botDefinition ->
                    bots.stream().noneMatch(bot -> bot.name().equals(botDefinition.name())))
            .toList();
    if (bots.size() < most
        && !away.isEmpty()
        && (bots.isEmpty() || dice.nextInt(ONE_IN_COMING) == 0)) {
      BotDefinition next = away.get(dice.nextInt(away.size()));
      turn.afterwards(later -> bring(later, next));
    }
  }

  private void act(Turn turn, Online bot, BotDefinition botDefinition) {
    turn.presence().of(bot.account()).stream()
        .filter(seat -> seat.character() != null)
        .forEach(
            seat ->
                turn.attempt(
                    () ->
                        turn.as(
                            seat,
                            () ->
                                dispatcher.force(
                                    turn, new BotCommandChooser(turn, botDefinition).line()))));
  }
}
