package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The registry of lock functions: the standard ones, and those that features add. It also parses
 * locks and checks that the functions in them exist.
 */
@PluginApi
public final class LockFunctions {
  private static final int LONGEST = 1000;

  private final Map<String, LockFunction> byName = new LinkedHashMap<>();

  public LockFunctions() {
    IdentityLockFunctions.all().forEach(this::add);
    SurroundingsLockFunctions.all().forEach(this::add);
  }

  public void add(LockFunction function) {
    if (byName.putIfAbsent(function.name(), function) != null) {
      throw new IllegalArgumentException("two lock functions are called " + function.name());
    }
  }

  /** Removes a function, so that another can be added under its name. */
  public LockFunction remove(String name) {
    return Optional.ofNullable(byName.remove(name))
        .orElseThrow(() -> new IllegalArgumentException("no lock function is called " + name));
  }

  /** Reads locks that someone has written, or refuses them. Only these types are allowed. */
  public Locks read(String text, List<String> types) {
    if (Literals.length(text) > LONGEST) {
      throw new Refusal("A lock has at most " + LONGEST + " characters.");
    }
    Locks locks = Locks.parse(Literals.oneLine(text));
    locks
        .byType()
        .forEach(
            (type, condition) -> {
              checkType(type, types);
              condition.calls().forEach(this::check);
            });
    return locks;
  }

  /** Reads a condition that someone has written, or refuses it. */
  public Condition condition(String text) {
    Condition condition = Condition.parse(Literals.oneLine(text));
    condition.calls().forEach(this::check);
    return condition;
  }

  /**
   * Parses the lock types that someone wants to remove. A condition after a type's colon is
   * ignored.
   */
  public static List<String> types(String text, List<String> allowed) {
    List<String> named =
        text.contains(":")
            ? List.copyOf(Locks.parse(text).byType().keySet())
            : List.of(text.toLowerCase(Locale.ROOT).split("[;, ]+", -1)).stream()
                .filter(type -> !type.isEmpty())
                .toList();
    named.forEach(type -> checkType(type, allowed));
    return named;
  }

  /** Refuses a type of lock that would have no effect. */
  private static void checkType(String type, List<String> types) {
    if (!types.contains(type)) {
      throw new Refusal(
          "There is no lock "
              + Literals.quote(type)
              + " here. "
              + Spelling.suggest(type, types, "There are: " + String.join(", ", types) + "."));
    }
  }

  Optional<LockFunction> find(Condition.Call call) {
    return Optional.ofNullable(byName.get(call.function()))
        .filter(function -> function.takes(call.arguments().size()));
  }

  private void check(Condition.Call call) {
    LockFunction function = byName.get(call.function());
    if (function == null) {
      throw new Refusal(
          "There is no lock function "
              + Literals.quote(call.function())
              + ". "
              + Spelling.suggest(
                  call.function(),
                  byName.keySet(),
                  "There are: " + String.join(", ", byName.keySet()) + "."));
    }
    if (find(call).isEmpty()) {
      throw new Refusal("Write that function as " + function.usage() + ".");
    }
  }

  /**
   * A warning for each argument of {@code perm()} and its variants that is not a rank, and so may
   * be a misspelt one.
   */
  public static List<String> doubts(Locks locks) {
    return locks.byType().values().stream()
        .flatMap(Condition::calls)
        .filter(call -> call.function().matches("p?perm.*"))
        .flatMap(call -> call.arguments().stream())
        .filter(word -> Rank.named(word).isEmpty())
        .distinct()
        .map(word -> Literals.quote(word) + " is not a rank, so it is taken as a permission.")
        .toList();
  }
}
