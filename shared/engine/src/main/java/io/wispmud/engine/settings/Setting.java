package io.wispmud.engine.settings;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The declaration of a value that staff can change while the game runs. Register it with {@code
 * Registry.setting}, and read it with {@code turn.settings().get}. It must never be a secret: staff
 * can read every setting.
 *
 * @param fallback the default value
 * @param accepts the values that it takes, in words
 * @param reader parses a typed value; empty if that is not valid
 * @param rank the lowest rank that may change it
 */
@PluginApi
public record Setting<T>(
    String key,
    T fallback,
    String description,
    String accepts,
    Function<String, Optional<T>> reader,
    Rank rank) {

  public static Setting<Integer> whole(
      String key, int fallback, int least, int most, String description) {
    return new Setting<>(
        key,
        fallback,
        description,
        "a whole number from %d to %d".formatted(least, most),
        text ->
            Optional.of(text)
                .filter(t -> t.matches("-?\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(n -> n >= least && n <= most),
        Rank.ADMIN);
  }

  public static Setting<Boolean> flag(String key, boolean fallback, String description) {
    return new Setting<>(
        key, fallback, description, "true or false", text -> English.yesOrNo(text), Rank.ADMIN);
  }

  /** The setting {@code features.NAME}, which turns a feature on or off. */
  public static Setting<Boolean> feature(String name) {
    return flag("features." + name, true, "Whether the game has " + name + ".");
  }

  /** One of an enum's constants, typed in any case. */
  public static <E extends Enum<E>> Setting<E> choice(String key, E fallback, String description) {
    Set<E> choices = EnumSet.allOf(fallback.getDeclaringClass());
    return new Setting<>(
        key,
        fallback,
        description,
        choices.stream().map(Setting::show).collect(joining(" or ")),
        text -> choices.stream().filter(choice -> choice.name().equalsIgnoreCase(text)).findFirst(),
        Rank.ADMIN);
  }

  public static Setting<URI> url(String key, String fallback, String description) {
    return new Setting<>(
        key,
        URI.create(fallback),
        description,
        "an http or https URL",
        Setting::webAddress,
        Rank.ADMIN);
  }

  public Setting<T> changedBy(Rank needed) {
    return new Setting<>(key, fallback, description, accepts, reader, needed);
  }

  /** Parses a value, or refuses it with a message that says which values are accepted. */
  public T parse(String text) {
    return reader
        .apply(text.strip())
        .orElseThrow(
            () -> new Refusal(key + " takes " + accepts + ", not " + Literals.quote(text) + "."));
  }

  /** A value as it is typed. */
  public static String show(Object value) {
    return value instanceof Enum<?> choice
        ? choice.name().toLowerCase(Locale.ROOT)
        : value.toString();
  }

  private static Optional<URI> webAddress(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(url -> text.matches("https?://.+") && url.getHost() != null);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
