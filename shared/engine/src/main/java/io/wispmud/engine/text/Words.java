package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What someone says on a channel or in a message, cleaned to one line.
 *
 * @param pose whether it is an action that follows their name, as in "Ann waves.", rather than
 *     speech
 * @param picture the URL of a picture that the game has found, with which the text ends
 */
@PluginApi
public record Words(
    String text,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pose,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String picture) {
  /** More than a player can type: other networks allow longer messages. */
  private static final int LONGEST = 7000;

  private static final Pattern POSE = Pattern.compile(": *[\\p{L}'’,]{2}.*");

  public Words {
    text = Literals.crop(Literals.oneLine(text), LONGEST);
  }

  public Words(String text, boolean pose) {
    this(text, pose, null);
  }

  /** A leading colon makes a pose, unless it is the start of a face such as :) or :D. */
  public static Words typed(String line) {
    return POSE.matcher(line).matches()
        ? new Words(line.substring(1), true)
        : new Words(line, false);
  }

  /** The words as they follow a name: ": Hello." or " waves." */
  public String afterName() {
    if (!pose) {
      return ": " + text;
    }
    return text.startsWith("'s ") || text.startsWith("’s ") || text.startsWith(",")
        ? text
        : " " + text;
  }

  /**
   * Like {@link #afterName}, with a picture's URL underlined. Players cannot underline their words,
   * so they cannot forge one.
   */
  public Text shownAfterName() {
    String all = afterName();
    return picture == null || !all.endsWith(picture)
        ? Text.of(all)
        : Text.of(all.substring(0, all.length() - picture.length()))
            .and(new Text(List.of(Span.PLAIN.withText(picture).underline(true))));
  }
}
