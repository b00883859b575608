package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import java.util.function.Predicate;

/**
 * A function of the lock language, such as {@code perm} or {@code holds}. Add one through {@code
 * registry.lockFunctions()}. It may read the game, and must not write.
 *
 * @param usage how it is written, such as {@code tag(name[, category])}; this also gives its name
 *     and how many arguments it takes
 * @param readsCharacter whether it looks at the character, whose rows are then fetched ahead
 */
@PluginApi
public record LockFunction(String usage, boolean readsCharacter, Predicate<Trial> test) {
  public static LockFunction of(String usage, Predicate<Trial> test) {
    return new LockFunction(usage, false, test);
  }

  /**
   * Makes a function that asks about a character. It is false for an account that is playing none.
   */
  public static LockFunction ofCharacter(String usage, Predicate<Trial> test) {
    return new LockFunction(
        usage, true, trial -> trial.situation().being().get().isPresent() && test.test(trial));
  }

  String name() {
    return usage.substring(0, usage.indexOf('('));
  }

  boolean takes(int arguments) {
    return arguments >= count(usage.replaceAll("\\[.*]", "")) && arguments <= count(usage);
  }

  private static long count(String form) {
    return form.endsWith("()") ? 0 : 1 + form.chars().filter(c -> c == ',').count();
  }
}
