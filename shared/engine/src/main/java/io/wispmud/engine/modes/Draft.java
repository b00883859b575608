package io.wispmud.engine.modes;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The state of the {@link Editor} while a text is being written. It is stored with the session.
 *
 * @param purpose the JSON of the editor's own record that says which text this is
 * @param lines the text so far
 * @param paste what {@code >P} adds
 */
@PluginApi
public record Draft(JsonNode purpose, List<String> lines, List<String> paste) {
  static final int MOST_LINES = 200;
  static final int MOST_CHARS = 16_000;

  /**
   * Adds lines, or refuses if they would not fit. A refusal loses nothing that is already written.
   */
  Draft adding(List<String> more) {
    List<String> all = Stream.concat(lines.stream(), more.stream()).toList();
    if (all.size() > MOST_LINES || String.join("\n", all).length() > MOST_CHARS) {
      throw new Refusal(
          "That was not added: a text has at most " + MOST_LINES + " lines and 16,000 characters.");
    }
    return new Draft(purpose, all, paste);
  }

  Draft without(int number) {
    List<String> rest = new ArrayList<>(lines);
    rest.remove(index(number));
    return new Draft(purpose, rest, paste);
  }

  Draft swapping(int one, int other) {
    List<String> swapped = new ArrayList<>(lines);
    Collections.swap(swapped, index(one), index(other));
    return new Draft(purpose, swapped, paste);
  }

  private int index(int number) {
    if (number < 1 || number > lines.size()) {
      throw new Refusal(
          lines.isEmpty()
              ? "There is no text yet."
              : "There is no line " + number + ". Type >L to list them.");
    }
    return number - 1;
  }
}
