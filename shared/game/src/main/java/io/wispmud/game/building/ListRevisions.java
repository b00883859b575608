package io.wispmud.game.building;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Revisions;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Lists a definition's revisions, or shows one of them. */
final class ListRevisions implements Command {
  private static final Arg<Integer> NUMBER = Arg.number("number");

  @Override
  public Spec spec() {
    return Spec.named("revisions")
        .needs(Rank.BUILDER)
        .audited(false)
        .form()
        .form(RevisionHistory.ARG, "=", NUMBER)
        .form(RevisionHistory.ARG)
        .help(
            "List the last twenty changes to this room or to something else, or with a number see"
                + " it as it was. Exits and details are part of their room.")
        .example("revisions lantern")
        .example("revisions lantern = 1");
  }

  @Override
  public void run(Turn turn, Args args) {
    RevisionHistory history =
        args.find(RevisionHistory.ARG).orElseGet(() -> RevisionHistory.ARG.resolve(turn, "here"));
    if (args.find(NUMBER).isPresent()) {
      turn.reply(
          history
              .in(Undo.numbered(history, args.get(NUMBER)))
              .map(
                  then ->
                      ExamineFields.values(
                          new DefinitionPiece(turn, history.lockedAsNow(then)),
                          then.section().fields().apply(turn.lexicon())))
              .orElse(Text.of("It did not exist then.")));
      return;
    }
    Table table = new Table("No.", "When", "By", "Change");
    List<Revisions.State> states = history.states();
    for (int i = 0; i < states.size(); i++) {
      Revisions.State state = states.get(i);
      Optional<Blueprint<?>> before = i == 0 ? Optional.empty() : history.in(states.get(i - 1));
      table.add(
          String.valueOf(state.number()),
          state.account() == null && i == 0 ? "" : turn.durations().ago(state.at(), turn.now()),
          state.by(),
          history
              .in(state)
              .map(
                  after ->
                      before
                          .map(old -> changed(turn, old, after))
                          .orElse(
                              state.number() == 1 || state.account() == null
                                  ? "first state"
                                  : "restored"))
              .orElse("destroyed"));
    }
    turn.reply(
        states.isEmpty()
            ? Text.of(history.id() + " is as the world files gave it.")
            : Text.of(history.id() + "\n").bold().and(table.readBy(turn.caller().preferences())));
  }

  private static String changed(Turn turn, Blueprint<?> before, Blueprint<?> after) {
    return after.section().fields().apply(turn.lexicon()).stream()
        .filter(field -> !before.traits().own(field).equals(after.traits().own(field)))
        .map(Field::key)
        .collect(joining(", "));
  }
}
