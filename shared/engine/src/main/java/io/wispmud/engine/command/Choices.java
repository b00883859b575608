package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Picks one of a few definitions, such as races or recipes, by its name. */
@PluginApi
public final class Choices {
  private Choices() {}

  /**
   * An argument that picks one definition of a type by name. {@code lister} is the command that
   * lists them, which the refusal suggests.
   */
  public static <T> Arg<T> of(DefinitionType<T> type, Function<T, String> name, String lister) {
    return Arg.of(
        type.name(),
        (turn, typed) ->
            one(
                turn.definitions().all(type),
                name,
                typed,
                "There is no " + type.name() + " %s. Type " + lister + " for the list."));
  }

  /**
   * Picks the one that has this whole name, or else the only one with a word that begins with the
   * typed text. {@code missing} is the refusal if none matches, with %s for what was typed.
   */
  public static <T> T one(List<T> all, Function<T, String> name, String typed, String missing) {
    String wanted = English.withoutArticle(Literals.fold(typed));
    return exactly(all, name, typed)
        .orElseGet(
            () -> {
              List<T> fitting =
                  all.stream()
                      .filter(
                          each -> (" " + Literals.fold(name.apply(each))).contains(" " + wanted))
                      .toList();
              if (fitting.size() != 1) {
                throw new Refusal(
                    fitting.isEmpty()
                        ? missing.formatted(Literals.quote(typed))
                        : "Which do you mean: "
                            + fitting.stream()
                                .limit(8)
                                .map(name)
                                .collect(Collectors.joining(", or "))
                            + "?");
              }
              return fitting.get(0);
            });
  }

  public static <T> Optional<T> exactly(List<T> all, Function<T, String> name, String typed) {
    String wanted = English.withoutArticle(Literals.fold(typed));
    return all.stream()
        .filter(each -> English.withoutArticle(Literals.fold(name.apply(each))).equals(wanted))
        .findFirst();
  }
}
