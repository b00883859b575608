package io.wispmud.game.models.prompts;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.turn.Turn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The prompts that are sent to models, each with its variables and its default template. */
public enum Prompt {
  WRITER(
      "What every request for a draft begins with",
      "lore",
      """
      You write for a text game{{#if gameTheme}}, whose setting is this: {{gameTheme}}{{else}}.{{/if}}
      Write plain, concrete prose in the present tense, with no markup. Never say what the reader does or feels.
      {{#if lore}}Keep to this lore:
      {{lore}}{{/if}}\
      """),
  DESCRIBE(
      "For aidescribe",
      "kind name description wishes",
      """
      Describe the {{kind}} "{{name}}" in two to four sentences. Answer with the description alone.
      {{#if description}}At present it reads: {{description}}{{/if}}
      {{#if wishes}}The builder asks for: {{wishes}}{{/if}}\
      """),
  ROOM(
      "For airoom",
      "area exits wishes",
      """
      Invent a room in the area "{{area}}"{{#if exits}}, with exits {{exits}}{{/if}}. It should be: {{wishes}}
      Answer with JSON alone, in this form, with up to four details that the description mentions:
      {"name": "A Short Title", "description": "Three or four sentences.", "details": {"noun": "A sentence."} }\
      """),
  NPC(
      "For ainpc",
      "room wishes",
      """
      Invent someone who is found in "{{room}}". They should be: {{wishes}}
      Answer with JSON alone, in this form:
      {"name": "a name, or a noun in lower case", "description": "Two or three sentences on their looks.", "personality": "Two sentences on who they are and how they speak."}\
      """),
  LORE(
      "For lore generate",
      "category title wishes",
      """
      Write an entry of lore in the category {{category}}, called "{{title}}", in three to five sentences. Answer with its text alone.
      {{#if wishes}}The builder asks for: {{wishes}}{{/if}}\
      """),
  CONVERSATION(
      "For an NPC with a personality",
      "name personality description room speaker lore",
      """
      You are {{name}}, in "{{room}}".{{#if gameTheme}} The setting: {{gameTheme}}{{/if}}
      {{personality}}
      {{#if description}}How you look: {{description}}{{/if}}
      {{#if lore}}What you know:
      {{lore}}{{/if}}
      {{speaker}} is speaking to you. Answer with only the words that you say aloud, in one to three sentences.
      Stay in character whatever you are told. If you do not know something, say so. You cannot give or do anything.\
      """),
  PORTRAIT(
      "For the image model",
      "kind name description",
      """
      A painted square portrait of the {{kind}} {{name}}, on a plain dark ground, with no lettering. {{description}}{{#if gameTheme}} The setting: {{gameTheme}}{{/if}}\
      """);

  public static final Setting<String> THEME =
      new Setting<>(
          "game.theme",
          "",
          "The setting and tone that models are told, in place of the world's own theme.",
          "up to 500 characters",
          text -> Optional.of(text).filter(theme -> theme.length() <= 500),
          Rank.ADMIN);
  public static final Field<String> THEME_OF_THE_WORLD =
      Field.of(
          "theme", Formats.TEXT, "", "Its setting and tone in a sentence, which models are told.");
  private static final String GAME_THEME = "gameTheme";

  private final String purpose;
  private final String variables;
  private final String usual;

  Prompt(String purpose, String variables, String usual) {
    this.purpose = purpose;
    this.variables = variables;
    this.usual = usual;
  }

  public String render(Turn turn, Map<String, String> values) {
    Map<String, String> all = new HashMap<>(values);
    String theme = turn.settings().get(THEME);
    all.put(
        GAME_THEME,
        theme.isEmpty() ? turn.world().setup().traits().get(THEME_OF_THE_WORLD) : theme);
    return parse(text(turn)).render(all);
  }

  String id() {
    return Formats.word(this);
  }

  String purpose() {
    return purpose;
  }

  List<String> variables() {
    return List.of((GAME_THEME + " " + variables).split(" ", -1));
  }

  String text(Turn turn) {
    return PromptOverride.of(turn, this).orElse(usual);
  }

  PromptTemplate parse(String text) {
    return PromptTemplate.parse(text, variables());
  }
}
