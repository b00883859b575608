package io.wispmud.game.models.prompts;

import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Sort;
import java.util.stream.Stream;

/** Registers the commands, settings and world file section for editing prompts. */
public final class Prompts {
  private Prompts() {}

  public static void declare(Registry registry) {
    registry.section(PromptOverride.SECTION);
    registry.setting(Prompt.THEME);
    registry.field(Prompt.THEME_OF_THE_WORLD, Sort.WORLD);
    Stream.of(new ShowPrompts(), new EditPrompt(), new ResetPrompt()).forEach(registry::command);
    registry.mode(EditPrompt.EDITOR.question(), EditPrompt.EDITOR);
  }
}
