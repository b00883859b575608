package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Refusal;
import java.util.List;

/** A name and its aliases, typed as {@code name;alias;alias}. */
@PluginApi
public record Naming(String name, List<String> aliases) {
  public static final int MOST_ALIASES = 10;

  public static Naming parse(String typed) {
    List<String> words = List.of(typed.split(";", -1));
    List<String> aliases =
        words.stream()
            .skip(1)
            .filter(word -> !word.isBlank())
            .map(Names::check)
            .distinct()
            .toList();
    if (aliases.size() > MOST_ALIASES) {
      throw new Refusal("Give at most " + MOST_ALIASES + " aliases.");
    }
    return new Naming(Names.check(words.get(0)), aliases);
  }

  /** Names something, and keeps its aliases unless there are new ones. */
  public Traits applyTo(Traits traits) {
    Traits named = traits.with(Fields.NAME, name);
    return aliases.isEmpty() ? named : named.with(Fields.ALIASES, aliases);
  }
}
