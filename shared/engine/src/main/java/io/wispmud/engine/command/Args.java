package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The arguments and switches of one use of a command. */
@PluginApi
public final class Args {
  private final Map<Arg<?>, Object> values;
  private final List<String> switches;

  private final ArgumentForm form;

  private Args(ArgumentForm form, Map<Arg<?>, Object> values, List<String> switches) {
    this.form = form;
    this.values = values;
    this.switches = switches;
  }

  static Args resolve(
      Turn turn, ArgumentForm form, Map<Arg<?>, String> typed, List<String> switches) {
    Map<Arg<?>, Object> values = new LinkedHashMap<>();
    typed.forEach((arg, text) -> values.put(arg, arg.resolve(turn, text)));
    return new Args(form, values, switches);
  }

  /** The value of an argument that every form has. */
  public <T> T get(Arg<T> arg) {
    return find(arg).orElseThrow(() -> new IllegalStateException("this form has no " + arg));
  }

  /** The value of an argument; empty if the form that was used lacks it. */
  @SuppressWarnings("unchecked") // Each value was made by the Arg that it is filed under.
  public <T> Optional<T> find(Arg<T> arg) {
    return Optional.ofNullable((T) values.get(arg));
  }

  /** The first item or NPC that was named, which "it" will mean next. */
  Optional<Portable> subject() {
    return values.values().stream()
        .flatMap(value -> value instanceof List<?> several ? several.stream() : Stream.of(value))
        .filter(Portable.class::isInstance)
        .map(Portable.class::cast)
        .findFirst();
  }

  /** Whether a switch was typed, as in {@code name/switch}. */
  public boolean has(String option) {
    return switches.contains(option);
  }

  /** Whether the form that was used contains this literal word, such as "to". */
  public boolean says(String word) {
    return form.has(word);
  }
}
