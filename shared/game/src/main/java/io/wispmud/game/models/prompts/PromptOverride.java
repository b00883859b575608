package io.wispmud.game.models.prompts;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An Admin's template that replaces a prompt's default one. */
record PromptOverride(String id, Traits traits) {
  static final DefinitionType<PromptOverride> TYPE =
      DefinitionType.of("prompt", PromptOverride.class);
  private static final int LONGEST = 8000;
  private static final Field<String> TEXT =
      Field.of("text", Formats.PARAGRAPHS, "", "Its template, in place of the usual one.")
          .required();
  static final Section<PromptOverride> SECTION =
      Section.of(
              "prompts",
              TYPE,
              List.of(TEXT),
              PromptOverride::checked,
              PromptOverride::id,
              PromptOverride::traits)
          .in(Section.Scope.GAME);

  static Optional<String> of(Turn turn, Prompt prompt) {
    return turn.definitions().find(TYPE, prompt.id()).map(rewrite -> rewrite.traits.get(TEXT));
  }

  static void save(Turn turn, Prompt prompt, String text) {
    turn.definitions()
        .put(TYPE, prompt.id(), checked(prompt.id(), Traits.NONE.with(TEXT, Yaml.tidy(text))));
    turn.reply(
        "You rewrite the prompt "
            + prompt.id()
            + ". For the usual one again, type: prompts reset "
            + prompt.id());
  }

  private static PromptOverride checked(String id, Traits traits) {
    String text = traits.get(TEXT);
    if (text.isBlank() || text.length() > LONGEST) {
      throw new Refusal("A prompt has from 1 to 8,000 characters.");
    }
    Stream.of(Prompt.values())
        .filter(prompt -> prompt.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "The prompts are: "
                        + Stream.of(Prompt.values()).map(Prompt::id).collect(joining(", "))
                        + "."))
        .parse(text);
    return new PromptOverride(id, traits);
  }
}
