package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A builder's text, with its markup and inline functions still unevaluated. {@code turn.recite}
 * evaluates it for each viewer. What a player types must enter only through {@link #literal}.
 *
 * @param author the account whose rights its functions have; null for a world file, which has all
 */
@PluginApi
public record Prose(String source, @Nullable String author) {
  public static final Prose NONE = new Prose("", null);

  /** Text from a world file, or a refusal that says what is wrong with it. */
  public static Prose of(String source) {
    return by(null, source);
  }

  /** Text that an account has written, or a refusal that says what is wrong with it. */
  public static Prose by(@Nullable String author, String source) {
    return new Prose(source, author).checked(condition -> {});
  }

  /** Refuses text that is wrong, and hands each of its conditions over to be checked. */
  public Prose checked(Consumer<String> conditions) {
    new ProseEvaluator(Stage.rehearsal(conditions)).run(source);
    return this;
  }

  /** Text that shows exactly as it is, for what a player has typed. */
  public static Prose literal(String text) {
    return new Prose(text.replace("|", "||").replace("$", "|n$$"), null);
  }

  public boolean isEmpty() {
    return source.isEmpty();
  }

  /** Evaluates the text for one viewer. If a function fails, the viewer sees the source instead. */
  public Text on(Stage stage) {
    try {
      return new ProseEvaluator(stage).run(source);
    } catch (Refusal fault) {
      return Text.of(source);
    }
  }
}
