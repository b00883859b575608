package io.wispmud.game.models.prompts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;

/** Lists the prompts, or shows one. */
final class ShowPrompts implements Command {
  static final Arg<Prompt> PROMPT = Arg.choice("prompt", Prompt.class);

  @Override
  public Spec spec() {
    return Spec.named("prompts")
        .also("prompts list", "prompts show")
        .needs(Rank.ADMIN)
        .audited(false)
        .forAccounts()
        .form()
        .form(PROMPT)
        .help("List the texts that models are given, or read one.")
        .example("prompts")
        .example("prompts show describe");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(PROMPT)
        .ifPresentOrElse(
            prompt ->
                turn.reply(
                    Text.of(prompt.id())
                        .bold()
                        .and(
                            " has the variables "
                                + String.join(", ", prompt.variables())
                                + ".\n"
                                + prompt.text(turn))),
            () -> {
              Table table = new Table("Prompt", "Is", "Text");
              for (Prompt prompt : Prompt.values()) {
                table.add(
                    Text.link(prompt.id()).sending("prompts show " + prompt.id()),
                    Text.of(prompt.purpose()),
                    Text.of(PromptOverride.of(turn, prompt).isPresent() ? "yours" : "usual"));
              }
              turn.reply(table);
            });
  }
}
