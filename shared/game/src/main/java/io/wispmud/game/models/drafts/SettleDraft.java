package io.wispmud.game.models.drafts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Accepts the caller's draft, or discards it. */
record SettleDraft(boolean accepting) implements Command {
  @Override
  public Spec spec() {
    return accepting
        ? Spec.named("draft accept")
            .needs(Rank.BUILDER)
            .help("Put your draft into the world.")
            .example("draft accept")
        : Spec.named("draft discard")
            .needs(Rank.BUILDER)
            .help("Throw your draft away.")
            .example("draft discard");
  }

  @Override
  public void run(Turn turn, Args args) {
    ModelDraft draft = ModelDraft.remove(turn);
    if (accepting) {
      draft.accept(turn);
    } else {
      turn.reply("You discard the draft.");
    }
  }
}
