package io.wispmud.game.models.prompts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Removes a prompt's override, so that it has its default text again. */
final class ResetPrompt implements Command {
  @Override
  public Spec spec() {
    return Spec.named("prompts reset")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(ShowPrompts.PROMPT)
        .help("Give a prompt its usual text again.")
        .example("prompts reset describe");
  }

  @Override
  public void run(Turn turn, Args args) {
    Prompt prompt = args.get(ShowPrompts.PROMPT);
    PromptOverride.of(turn, prompt)
        .ifPresent(old -> turn.definitions().remove(PromptOverride.TYPE, prompt.id()));
    turn.reply("The prompt " + prompt.id() + " has its usual text.");
  }
}
