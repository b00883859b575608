package io.wispmud.game.models.drafts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Shows the caller's draft again. */
final class ShowDraft implements Command {
  @Override
  public Spec spec() {
    return Spec.named("draft")
        .needs(Rank.BUILDER)
        .audited(false)
        .help("Read the model's latest draft for you. It is kept for a week.")
        .example("draft");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.reply(ModelDraft.of(turn).shown());
  }
}
