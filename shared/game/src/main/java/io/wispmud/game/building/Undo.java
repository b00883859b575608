package io.wispmud.game.building;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Revisions;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Takes back changes to definitions. */
final class Undo implements Command {
  private static final Arg<Integer> NUMBER = Arg.number("number");

  @Override
  public Spec spec() {
    return Spec.named("undo")
        .needs(Rank.BUILDER)
        .form()
        .form(RevisionHistory.ARG, "=", NUMBER)
        .form(RevisionHistory.ARG)
        .help(
            "Take back your last building command; again, the one before. With a name or an id,"
                + " take back the last change to that, whoever made it, or return to a numbered"
                + " revision.")
        .example("undo")
        .example("undo lantern");
  }

  @Override
  public void run(Turn turn, Args args) {
    Revisions revisions = turn.workshop().revisions();
    if (args.find(RevisionHistory.ARG).isEmpty()) {
      undoOwn(turn, revisions);
      return;
    }
    RevisionHistory history = args.get(RevisionHistory.ARG);
    history.mustBeUnlocked();
    turn.reply(
        "You "
            + args.find(NUMBER)
                .map(number -> "return to revision " + number + " of ")
                .orElse("undo the last change to ")
            + history.id()
            + ".");
    args.find(NUMBER)
        .ifPresentOrElse(
            number -> revisions.restore(history.type(), history.id(), numbered(history, number)),
            () -> revisions.undo(history.type(), history.id()));
    if (turn.definitions().find(history.type(), history.id()).isEmpty()) {
      turn.reply(
          "Before that it did not exist, so it is gone. To have it back, see revisions "
              + history.id()
              + ".");
    }
  }

  static Revisions.State numbered(RevisionHistory history, int number) {
    return history.states().stream()
        .filter(state -> state.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "Revision "
                        + number
                        + " is not kept. Type revisions and the name to list them."));
  }

  /**
   * Undoes the caller's last change. One that cannot be undone is still taken off their list, so
   * that the next undo reaches the one before.
   */
  private static void undoOwn(Turn turn, Revisions revisions) {
    List<Revisions.Touch> touches = revisions.takeLast();
    if (touches.isEmpty()) {
      turn.reply(
          "You last destroyed a copy that play had made, which only a reset brings back. Undo again"
              + " for the change before.");
      return;
    }
    Function<Revisions.Touch, DefinitionType<?>> type =
        touch ->
            turn.lexicon()
                .type(touch.type())
                .orElseThrow(() -> new Refusal("The game no longer has such things."));
    String ids = touches.stream().map(Revisions.Touch::id).collect(joining(", "));
    if (!touches.stream().allMatch(touch -> revisions.stands(type.apply(touch), touch))) {
      turn.reply(
          "Your last change, to "
              + ids
              + ", has been changed since, so nothing is undone. See revisions, or undo again for"
              + " the one before.");
      return;
    }
    Revisions.Touch first = touches.get(0);
    new RevisionHistory(turn, type.apply(first), first.id()).controlled();
    turn.reply("You undo your change to " + ids + ".");
    // Restore destroyed definitions before those that refer to them, and otherwise undo in reverse
    // order.
    List<Revisions.Touch> order = new ArrayList<>(touches);
    Collections.reverse(order);
    order.sort(
        Comparator.comparing(
            touch -> turn.definitions().find(type.apply(touch), touch.id()).isPresent()));
    order.forEach(touch -> revisions.undo(type.apply(touch), touch));
  }
}
