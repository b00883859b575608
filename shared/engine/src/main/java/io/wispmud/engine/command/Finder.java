package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Thing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks what a player meant from what is in reach. It takes a name or an alias, some of a name's
 * words or their beginnings, and {@code 2.sword}, {@code sword-2}, {@code second sword}, {@code 3
 * coins}, {@code all}, {@code all.sword} and lists with commas or "and". A name that only looks
 * like such a form is a name.
 */
@PluginApi
public final class Finder<T extends Thing> {

  private static final int MOST_CHOICES = 8;

  private final List<T> candidates;
  private final String missing;
  private final Map<String, T> pronouns = new HashMap<>();
  private Predicate<T> preferred = any -> true;

  /** {@code missing} is the refusal when nothing matches, with %s for what was typed. */
  public Finder(List<T> candidates, String missing) {
    this.candidates = candidates;
    this.missing = missing;
  }

  /** Makes words such as "me" or "here" refer to a thing. */
  public Finder<T> calling(T thing, String... words) {
    Stream.of(words).forEach(word -> pronouns.put(word, thing));
    return this;
  }

  /**
   * When several things match, prefers those that pass a test, such as those that the command can
   * use.
   */
  public Finder<T> preferring(Predicate<T> usable) {
    preferred = usable;
    return this;
  }

  /** Lets "it" and the like mean the thing with an id, if that is in reach. */
  public Finder<T> recalling(@Nullable String id) {
    Optional.ofNullable(id)
        .flatMap(this::withId)
        .ifPresent(thing -> calling(thing, "it", "them", "him", "her"));
    return this;
  }

  /** Whether these words say how many, as "3 coins" and "all coins" do. */
  public static boolean isCounted(String typed) {
    ThingSelector selector = ThingSelector.parse(Literals.fold(typed));
    return selector instanceof ThingSelector.Count || selector instanceof ThingSelector.All;
  }

  /**
   * Whether the typed text names something by whole words of its name, by a pronoun, or by its id.
   */
  public boolean knows(String typed) {
    String words = Literals.fold(typed);
    return outright(words).isPresent() || !matching(words, NameMatch.WORDS).isEmpty();
  }

  /**
   * The things with exactly this name or alias or, if there are none, those whose names contain all
   * of these words.
   */
  public List<T> all(String typed) {
    return matching(Literals.fold(typed), NameMatch.WORDS);
  }

  /** The first thing that has exactly this name or alias. */
  public Optional<T> called(String typed) {
    String words = Literals.fold(typed);
    return outright(words).or(() -> matching(words, NameMatch.WHOLE).stream().findFirst());
  }

  public Optional<T> withId(String id) {
    return Stream.concat(candidates.stream(), pronouns.values().stream())
        .filter(thing -> thing.id().equals(id))
        .findFirst();
  }

  public T one(String typed) {
    List<T> found = several(typed);
    if (found.size() > 1) {
      throw new Refusal("Name just one of them.");
    }
    return found.get(0);
  }

  /**
   * The one or more things that the typed text means. It refuses if nothing matches or the text is
   * ambiguous.
   */
  public List<T> several(String typed) {
    String words = Literals.fold(typed);
    Optional<T> meant = outright(words);
    if (meant.isPresent()) {
      return List.of(meant.get());
    } else if (words.matches(".+(,| and ).+")
        && matching(words, NameMatch.BEGINNINGS).isEmpty()
        && matching(ThingSelector.parse(words).name(), NameMatch.BEGINNINGS).isEmpty()) {
      return List.copyOf(
          Stream.of(words.split(" *, *(and )?| and ", -1))
              .filter(part -> !part.isBlank())
              .flatMap(part -> several(part).stream())
              .collect(
                  Collectors.toMap(
                      Thing::id, thing -> thing, (first, again) -> first, LinkedHashMap::new))
              .values());
    } else if (words.equals("it")) {
      throw new Refusal("It is not clear what \"it\" is. Use its name.");
    }
    ThingSelector selector =
        matching(words, NameMatch.WORDS).isEmpty()
            ? ThingSelector.parse(words)
            : new ThingSelector.Plain(words);
    List<T> matches =
        selector.name().isEmpty() ? candidates : matching(selector.name(), NameMatch.BEGINNINGS);
    if (matches.isEmpty()) {
      throw new Refusal(
          missing.formatted(selector.name().isEmpty() ? "anything" : Literals.quote(typed)));
    }
    if (selector instanceof ThingSelector.All) {
      return matches;
    }
    if (selector instanceof ThingSelector.Nth nth) {
      if (nth.position() > matches.size()) {
        throw tooFew(matches.size(), nth.name());
      }
      return List.of(matches.get(nth.position() - 1));
    }
    if (selector instanceof ThingSelector.Plain) {
      matches = narrowed(narrowed(matches, preferred), thing -> NameMatch.isOwnName(words, thing));
    }
    int count = selector instanceof ThingSelector.Count some ? some.count() : 1;
    if ((matches.size() > count
            || (matches.size() > 1
                && matches.stream()
                    .anyMatch(match -> match instanceof Item item && item.count() > 1)))
        && !matches.stream().allMatch(matches.get(0)::isLike)) {
      throw ambiguous(
          selector.name().isEmpty() ? matches : matching(selector.name(), NameMatch.BEGINNINGS),
          selector.name());
    }
    return selector instanceof ThingSelector.Plain && !isSingular(words, matches.get(0))
        ? matches.subList(0, 1)
        : take(count, matches, selector.name());
  }

  private List<T> narrowed(List<T> matches, Predicate<T> better) {
    return matches.stream().anyMatch(better) ? matches.stream().filter(better).toList() : matches;
  }

  /** The thing that the words name directly: by a pronoun, or by its id after a #. */
  private Optional<T> outright(String words) {
    return Optional.ofNullable(pronouns.get(words))
        .or(() -> words.startsWith("#") ? withId(words.substring(1)) : Optional.empty());
  }

  /**
   * Whether the words name a thing in the singular. "coin" means one of a pile, while "coins" or
   * "gold" means all of it.
   */
  private static boolean isSingular(String words, Thing thing) {
    String name = Literals.fold(thing.name());
    List<String> plural = List.of(English.plural(name).split(" ", -1));
    return Stream.of(words.split(" ", -1))
        .anyMatch(word -> List.of(name.split(" ", -1)).contains(word) && !plural.contains(word));
  }

  @SuppressWarnings("unchecked") // Part of an item is an item.
  private List<T> take(int count, List<T> matches, String name) {
    List<T> taken = new ArrayList<>();
    int left = count;
    for (int i = 0; i < matches.size() && left > 0; i++) {
      T next = matches.get(i) instanceof Item item ? (T) item.some(left) : matches.get(i);
      left -= next instanceof Item item ? item.count() : 1;
      taken.add(next);
    }
    if (left > 0) {
      throw tooFew(count - left, name);
    }
    return taken;
  }

  /** The candidates that fit best, and no worse than {@code worst}. */
  private List<T> matching(String words, NameMatch worst) {
    for (NameMatch fit : EnumSet.range(NameMatch.WHOLE, worst)) {
      List<T> matches = candidates.stream().filter(thing -> fit.holds(words, thing)).toList();
      if (!matches.isEmpty()) {
        return matches;
      }
    }
    return List.of();
  }

  private static Refusal tooFew(int there, String name) {
    return new Refusal(
        "Only "
            + there
            + " of "
            + Literals.quote(name)
            + (there == 1 ? " is" : " are")
            + " in reach.");
  }

  private Refusal ambiguous(List<T> matches, String name) {
    List<Text> choices = new ArrayList<>();
    for (int i = 0; i < matches.size() && choices.size() < MOST_CHOICES; i++) {
      T match = matches.get(i);
      if (matches.subList(0, i).stream().noneMatch(match::isLike)) {
        choices.add(
            Text.of((i + 1) + "." + name)
                .bold()
                .and(
                    " ("
                        + match.mention().plain()
                        + (match instanceof Item item && item.get(Item.WORN) ? ", in use" : "")
                        + ")"));
      }
    }
    return new Refusal(Text.of("Which do you mean: ").and(Text.series(choices, "or")).and("?"));
  }
}
