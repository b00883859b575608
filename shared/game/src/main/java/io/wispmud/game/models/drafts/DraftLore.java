package io.wispmud.game.models.drafts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.lore.Chronicled;
import io.wispmud.game.models.prompts.Prompt;
import java.util.Map;

/** The {@code lore generate} command: asks the model to draft a lore entry. */
record DraftLore(DraftRequests drafting) implements Command {
  private static final Arg<String> CATEGORY = Arg.word("category");
  private static final Arg<String> TITLE = Arg.text("title");

  @Override
  public Spec spec() {
    return Spec.named("lore generate")
        .also("ailore")
        .needs(Rank.BUILDER)
        .form(CATEGORY, TITLE, "=", DraftRequests.WISHES)
        .form(CATEGORY, TITLE)
        .help("Have the language model draft an entry of lore.")
        .example("lore generate event The Long Frost = told by those who skated on it");
  }

  @Override
  public void run(Turn turn, Args args) {
    drafting.ask(
        turn,
        ModelDraft.wanted(turn, ModelDraft.Aim.LORE, args.get(CATEGORY), args.get(TITLE)),
        Prompt.LORE,
        Map.of(
            "category",
            args.get(CATEGORY),
            "title",
            args.get(TITLE),
            "wishes",
            args.find(DraftRequests.WISHES).orElse("")));
    turn.publish(new Chronicled(args.get(CATEGORY), args.get(TITLE), null));
  }
}
