package io.wispmud.game.scripts;

import io.wispmud.engine.command.Commands;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Matches a typed line against the commands that nearby scripts declare, and runs the handler. */
record ScriptCommandMatcher(ScriptFinder scripts, Commands commands) {
  /**
   * Handles a line that is exactly a script command's words, or one that a built-in command has
   * refused.
   */
  boolean early(Turn turn, String line) {
    return run(turn, line, commands.find(firstWord(line), Optional.of(Rank.PLAYER)).isPresent());
  }

  /**
   * Handles a line that has more text after a script command's words, once no channel has taken it.
   * A line that starts with a built-in command is skipped, since it may hold a password.
   */
  boolean late(Turn turn, String line) {
    return turn.caller().character().isPresent()
        && commands.find(firstWord(line), Optional.empty()).isEmpty()
        && run(turn, line, true);
  }

  /** The words of each command that a script declares. */
  static Stream<String> commandsOf(Script script) {
    return script.hooks().stream()
        .filter(hook -> hook.startsWith(Script.COMMAND))
        .map(hook -> hook.substring(Script.COMMAND.length()));
  }

  private boolean run(Turn turn, String line, boolean withMore) {
    Player actor = turn.actor();
    Place here = turn.here();
    List<String> typed = List.of(line.split(" +", -1));
    for (AttachedScript attached :
        scripts.around(
            turn,
            here,
            Stream.concat(
                ScriptFinder.bystanders(turn, here, actor), here.room().exits().stream()))) {
      for (String hook :
          attached.script().hooks().stream()
              .filter(each -> each.startsWith(Script.COMMAND))
              .sorted(Comparator.comparing(String::length).reversed())
              .toList()) {
        String words = Literals.fold(hook.substring(Script.COMMAND.length()));
        int count = words.split(" ", -1).length;
        if ((withMore ? typed.size() >= count : typed.size() == count)
            && Literals.fold(String.join(" ", typed.subList(0, count))).equals(words)
            && isInReach(turn, attached)
            && obey(turn, attached, hook, String.join(" ", typed.subList(count, typed.size())))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Runs a command's handler. If that returns false, its changes are undone and the line passes to
   * the next candidate.
   */
  private boolean obey(Turn turn, AttachedScript attached, String hook, String rest) {
    Runnable undo = turn.mark();
    int before = turn.outbox().addressedTo(turn.caller().connection()).size();
    HandlerOutcome outcome =
        ScriptRunner.of(turn, scripts)
            .run(
                attached,
                hook,
                HandlerInput.in(turn.here(), turn.actor()).with("text", rest),
                ScriptRun.Manner.CHANGING);
    if (outcome instanceof HandlerOutcome.Refused refused) {
      throw refused.refusal();
    } else if (outcome instanceof HandlerOutcome.Off
        || outcome.result().filter(value -> value.isBoolean() && !value.asBoolean()).isPresent()) {
      undo.run();
      return false;
    } else if (turn.outbox().addressedTo(turn.caller().connection()).size() == before) {
      turn.reply("You notice nothing.");
    }
    return true;
  }

  private static boolean isInReach(Turn turn, AttachedScript attached) {
    return !(attached.self() instanceof Portable thing)
        || thing.holder().carrier().isPresent()
        || turn.sight(turn.actor()).things().stream()
            .anyMatch(seen -> seen.id().equals(thing.id()));
  }

  private static String firstWord(String line) {
    return line.split(" ", 2)[0];
  }
}
