package io.wispmud.game.models.drafts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.models.prompts.Prompt;
import java.util.Map;

/** The {@code ainpc} command: asks the model to draft an NPC. */
record DraftNpc(DraftRequests drafting, Arg<String> wishes) implements Command {
  DraftNpc(DraftRequests drafting) {
    this(drafting, drafting.needingAModel("wishes", DraftRequests.WISHES));
  }

  @Override
  public Spec spec() {
    return Spec.named("ainpc")
        .needs(Rank.BUILDER)
        .form(wishes)
        .help(
            "Have the language model draft an NPC with a personality. It is made where you accept"
                + " it.")
        .example("ainpc a toll keeper who hates coins");
  }

  @Override
  public void run(Turn turn, Args args) {
    drafting.ask(
        turn,
        ModelDraft.wanted(turn, ModelDraft.Aim.NPC, "", ""),
        Prompt.NPC,
        Map.of("room", turn.here().name(), "wishes", args.get(wishes)));
  }
}
