package io.wispmud.engine.command;

import io.wispmud.engine.text.Durations;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A typed argument. It finds what was meant, checks that it is in reach, and refuses if not. */
public final class Arg<T> {
  private final String label;
  private final boolean oneWord;
  private final BiFunction<Turn, String, T> resolver;

  private Arg(String label, boolean oneWord, BiFunction<Turn, String, T> resolver) {
    this.label = label;
    this.oneWord = oneWord;
    this.resolver = resolver;
  }

  /** An argument of a feature's own. Resolving may read and refuse, but must not write. */
  public static <T> Arg<T> of(String label, BiFunction<Turn, String, T> resolver) {
    return new Arg<>(label, false, resolver);
  }

  public static Arg<String> text(String label) {
    return of(label, (turn, typed) -> typed);
  }

  public static Arg<String> word(String label) {
    return new Arg<>(label, true, (turn, typed) -> typed);
  }

  public static Arg<Duration> duration(String label) {
    return text(label).map(Durations::parse);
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

  /** Anything that the actor can see, the room and its exits included. */
  public static Arg<Thing> visible(String label) {
    return of(label, (turn, typed) -> Reach.visible(turn).one(typed));
  }

  /** An argument that goes on to convert or check what this one found. */
  public <R> Arg<R> map(Function<T, R> next) {
    return then((turn, value) -> next.apply(value));
  }

  /** Like {@link #map}, for a step that reads the game. */
  public <R> Arg<R> then(BiFunction<Turn, T, R> next) {
    return new Arg<>(label, oneWord, (turn, typed) -> next.apply(turn, resolve(turn, typed)));
  }

  boolean fits(String typed) {
    return !typed.isEmpty() && !(oneWord && typed.contains(" "));
  }

  T resolve(Turn turn, String typed) {
    return resolver.apply(turn, typed);
  }

  @Override
  public String toString() {
    return "<" + label + ">";
  }
}
