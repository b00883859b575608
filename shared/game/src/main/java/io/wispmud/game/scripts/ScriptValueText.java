package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Recital;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts a script's values to text for players. A plain string is always literal; only the fixed
 * parts of a markup template are parsed as markup.
 */
record ScriptValueText(ScriptRunner running, AttachedScript scripted, HandlerInput happening) {
  private static final String MARKUP = "$markup";
  private static final int LONGEST = 4000;
  private static final int MOST_VALUES = 100;

  /** A private-use character stands for each value while the markup round them is read. */
  private static final char FIRST_PLACEHOLDER = 0xe000;

  private static final Pattern PLACEHOLDER = Pattern.compile("[\\ue000-\\ue063]");

  Function<Player, Text> of(JsonNode given) {
    if (!given.has(MARKUP)) {
      Text text = Text.of(Yaml.tidy(literal(given)));
      return viewer -> text;
    }
    List<JsonNode> parts = given.path(MARKUP).valueStream().limit(MOST_VALUES).toList();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      source
          .append(i == 0 ? "" : String.valueOf((char) (FIRST_PLACEHOLDER + i - 1)))
          .append(literal(parts.get(i)));
    }
    List<String> values =
        given
            .path("values")
            .valueStream()
            .limit(MOST_VALUES)
            .map(this::literal)
            .map(Literals::clean)
            .toList();
    Recital recital =
        new Performance(running.turn(), happening.place(), scripted.self(), happening.actor())
            .recite(
                running
                    .turn()
                    .lexicon()
                    .prose(scripted.script().author(), Yaml.tidy(bounded(source.toString()))));
    return viewer ->
        new Text(
            recital.readBy(viewer).spans().stream()
                .map(
                    span ->
                        span.withText(
                            bounded(
                                PLACEHOLDER
                                    .matcher(span.text())
                                    .replaceAll(
                                        found -> {
                                          int index = found.group().charAt(0) - FIRST_PLACEHOLDER;
                                          return Matcher.quoteReplacement(
                                              index < values.size() ? values.get(index) : "");
                                        }))))
                .filter(span -> !span.text().isEmpty())
                .toList());
  }

  Text forActor(JsonNode given) {
    Function<Player, Text> text = of(given);
    return happening.actor() instanceof Player player
        ? text.apply(player)
        : Text.of("A script has refused that.");
  }

  private String literal(JsonNode value) {
    return bounded(
        value.has(ScriptHandles.KEY)
            ? running.cast().member(value, happening.place()).thing().mention().plain()
            : value.isValueNode() ? value.asText() : value.toString());
  }

  private static String bounded(String text) {
    if (text.length() > LONGEST) {
      throw new Refusal("A text has at most 4,000 characters.");
    }
    return text;
  }
}
