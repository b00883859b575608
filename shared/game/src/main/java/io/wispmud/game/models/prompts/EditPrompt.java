package io.wispmud.game.models.prompts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Overrides a prompt. */
final class EditPrompt implements Command {
  static final Editor<Prompt> EDITOR =
      new Editor<>("prompt", Prompt.class, PromptOverride::save).needs(Rank.ADMIN);
  private static final Arg<String> TEXT = Arg.text("template");

  @Override
  public Spec spec() {
    return Spec.named("prompts edit")
        .also("prompts set")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(ShowPrompts.PROMPT, "=", TEXT)
        .form(ShowPrompts.PROMPT)
        .help(
            "Rewrite a prompt, here or in the editor. It may have {{variable}} and {{#if"
                + " variable}}…{{else}}…{{/if}}.")
        .example(
            "prompts edit describe = Describe {{name}} in one line.{{#if wishes}} Make it"
                + " {{wishes}}.{{/if}}");
  }

  @Override
  public void run(Turn turn, Args args) {
    Prompt prompt = args.get(ShowPrompts.PROMPT);
    args.find(TEXT)
        .ifPresentOrElse(
            text -> PromptOverride.save(turn, prompt, text),
            () -> EDITOR.open(turn, prompt, prompt.text(turn), prompt.text(turn)));
  }
}
