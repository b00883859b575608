package io.wispmud.engine.things;

import com.fasterxml.jackson.databind.type.TypeFactory;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The YAML format and the validation that a room's exits and details share. Both are written as a
 * mapping by name, and no two in a list may share a name or an alias.
 */
final class RoomPartFormat {
  private static final int MOST = 50;

  private RoomPartFormat() {}

  /**
   * The format of a list of parts. {@code usual} is the field whose value may be written in place
   * of the whole mapping.
   */
  static <T extends Thing> Format<List<T>> format(
      Class<T> type,
      String noun,
      Format<Traits> whole,
      Supplier<Field<?>> usual,
      BiFunction<String, Traits, T> maker,
      Function<T, Traits> traits) {
    Supplier<Format<Traits>> each = () -> Mapping.orJust(usual.get(), whole);
    return new Format<>(
        TypeFactory.defaultInstance().constructCollectionType(List.class, type),
        yaml -> {
          List<T> parts = new ArrayList<>();
          yaml.entries()
              .forEach(
                  (name, entry) ->
                      each.get()
                          .read(entry)
                          .flatMap(
                              read ->
                                  entry.checked(
                                      () ->
                                          fitting(
                                              parts, maker.apply(Names.check(name), read), noun)))
                          .ifPresent(parts::add));
          return Optional.of(parts);
        },
        (parts, writing) -> {
          Map<String, Object> written = new LinkedHashMap<>();
          parts.forEach(
              part ->
                  each.get()
                      .write(traits.apply(part), writing)
                      .ifPresent(tree -> written.put(part.name(), tree)));
          return written.isEmpty() ? Optional.empty() : Optional.of(written);
        },
        vocabulary ->
            Map.of(
                "type", "object", "additionalProperties", each.get().schema().apply(vocabulary)));
  }

  /** Returns the parts, or refuses them. */
  static <T extends Thing> List<T> checked(List<T> parts, String noun) {
    IntStream.range(0, parts.size()).forEach(i -> fitting(parts.subList(0, i), parts.get(i), noun));
    return parts;
  }

  private static <T extends Thing> T fitting(List<T> others, T added, String noun) {
    if (others.size() >= MOST) {
      throw new Refusal("A room has at most " + MOST + " " + noun + "s.");
    }
    for (String word : added.words()) {
      if (others.stream().anyMatch(other -> other.words().contains(word))) {
        throw new Refusal(
            "The room already has "
                + English.withArticle(noun)
                + " called "
                + Literals.quote(word)
                + ". Choose another name.");
      }
    }
    return added;
  }
}
