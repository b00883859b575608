package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A typed argument. It finds what was meant, checks that it is in reach, and refuses if not. */
@PluginApi
public final class Arg<T> {
  private static final int MOST_LISTED = 8;

  private final String label;
  private final Predicate<String> shape;
  private final BiFunction<Turn, String, T> resolver;

  private Arg(String label, Predicate<String> shape, BiFunction<Turn, String, T> resolver) {
    this.label = label;
    this.shape = shape;
    this.resolver = resolver;
  }

  /** Makes a custom argument. The resolver may read the game and refuse, but must not write. */
  public static <T> Arg<T> of(String label, BiFunction<Turn, String, T> resolver) {
    return new Arg<>(label, typed -> true, resolver);
  }

  public static Arg<String> text(String label) {
    return of(label, (turn, typed) -> typed);
  }

  public static Arg<String> word(String label) {
    return new Arg<>(label, typed -> !typed.contains(" "), (turn, typed) -> typed);
  }

  public static Arg<Duration> duration(String label) {
    return text(label).then((turn, typed) -> turn.durations().parse(typed));
  }

  /**
   * The text of a message that follows a recipient's name. A lone "=" does not match, since that is
   * an unfinished line.
   */
  public static Arg<String> message(String label) {
    return new Arg<>(label, typed -> !typed.equals("="), (turn, typed) -> typed);
  }

  /** Any account, online or not. */
  public static Arg<Account> account(String label) {
    return word(label).then((turn, name) -> turn.accounts().require(name));
  }

  /** An account of a lower rank than the caller's. */
  public static Arg<Account> lesser(String label) {
    return account(label)
        .then(
            (turn, target) -> {
              turn.caller().account().mustOutrank(target);
              return target;
            });
  }

  /** A builder's text, with the caller as its author. */
  public static Arg<Prose> prose(String label) {
    return text(label)
        .then((turn, typed) -> turn.lexicon().prose(turn.caller().account().id(), typed));
  }

  /** A value as a world file would have it. Bare ids are in the actor's area. */
  public static <T> Arg<T> value(String label, Format<T> format) {
    return of(
        label, (turn, typed) -> new Typed(turn).read(format, turn.here().area(), label, typed));
  }

  /** A room or a cell, anywhere: by its id or its name, or "here". */
  public static Arg<Place> place(String label) {
    return of(
        label,
        (turn, typed) ->
            typed.equalsIgnoreCase("here")
                ? turn.here()
                : turn.world()
                    .findPlace(value(label, Room.REFERENCE).resolve(turn, typed))
                    .map(Place::whole)
                    .orElseThrow(() -> new Refusal("That terrain has nothing at that point.")));
  }

  /** A list of up to eight values of another argument, separated by commas. */
  public static <T> Arg<List<T>> several(Arg<T> each) {
    return new Arg<>(
        each.label + ", …",
        typed -> !typed.contains("="),
        (turn, typed) -> {
          List<String> parts =
              Stream.of(typed.split(","))
                  .map(String::strip)
                  .filter(part -> !part.isEmpty())
                  .toList();
          turn.require(
              !parts.isEmpty() && parts.size() <= MOST_LISTED,
              "Name from 1 to " + MOST_LISTED + ", with commas between them.");
          parts.forEach(
              part ->
                  turn.require(
                      each.fits(part),
                      Literals.quote(part)
                          + " will not do for "
                          + each
                          + ". Put commas between several."));
          return parts.stream().map(part -> each.resolve(turn, part)).distinct().toList();
        });
  }

  public static Arg<Boolean> flag(String label) {
    return word(label)
        .map(
            typed ->
                English.yesOrNo(typed)
                    .orElseThrow(
                        () -> new Refusal("Say on or off, not " + Literals.quote(typed) + ".")));
  }

  /** One of an enum's constants, in any case. The label lists them. */
  public static <E extends Enum<E>> Arg<E> choice(String label, Class<E> type) {
    return word(label)
        .map(
            typed ->
                EnumSet.allOf(type).stream()
                    .filter(each -> each.name().equalsIgnoreCase(typed))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new Refusal("Say " + label + ", not " + Literals.quote(typed) + ".")));
  }

  public static Arg<Integer> number(String label) {
    return new Arg<>(
        label,
        typed -> typed.matches("#?\\d{1,9}"),
        (turn, typed) -> Integer.valueOf(typed.replace("#", "")));
  }

  /** One thing that the actor carries. */
  public static Arg<Item> carried(String label) {
    return of(label, (turn, typed) -> Reach.carried(turn).one(typed));
  }

  /** One or more things that the actor carries: "lamp", "3 coins", "all". */
  public static Arg<List<Item>> severalCarried(String label) {
    return of(label, (turn, typed) -> Reach.carried(turn).several(typed));
  }

  /** Someone in the room, who must still be there when the turn commits. */
  public static Arg<Being> present(String label) {
    return of(
        label,
        (turn, typed) -> {
          Being found = Reach.present(turn).one(typed);
          if (found instanceof Player player) {
            player.mustStay();
          }
          return found;
        });
  }

  /** An NPC in the room. {@code otherwise} is the refusal if a player is named. */
  public static Arg<Npc> npc(String label, String otherwise) {
    return present(label)
        .map(
            being -> {
              if (being instanceof Npc npc) {
                return npc;
              }
              throw new Refusal(otherwise);
            });
  }

  /** Anything that the actor can see, the room and its exits included. */
  public static Arg<Thing> visible(String label) {
    return of(label, (turn, typed) -> Reach.visible(turn).one(typed));
  }

  /**
   * Returns this argument restricted to text that matches a regular expression. For other text, the
   * command's next form is tried.
   */
  public Arg<T> shaped(String pattern) {
    return new Arg<>(label, shape.and(Pattern.compile(pattern).asMatchPredicate()), resolver);
  }

  /** An argument that goes on to convert or check what this one found. */
  public <R> Arg<R> map(Function<T, R> next) {
    return then((turn, value) -> next.apply(value));
  }

  /** Like {@link #map}, for a step that reads the game. */
  public <R> Arg<R> then(BiFunction<Turn, T, R> next) {
    return new Arg<>(label, shape, (turn, typed) -> next.apply(turn, resolve(turn, typed)));
  }

  boolean fits(String typed) {
    return !typed.isEmpty() && shape.test(typed);
  }

  public T resolve(Turn turn, String typed) {
    return resolver.apply(turn, typed);
  }

  @Override
  public String toString() {
    return "<" + label + ">";
  }
}
