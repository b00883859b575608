package io.wispmud.game.scripts;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.Collections;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The data and timers that a script stores between runs. They survive a rewrite of the script.
 *
 * @param data JSON, as the script wrote it
 * @param reset when the script's reset handler was last queued
 */
record ScriptData(String data, SortedMap<String, Wait> timers, Instant reset) {
  private static final RowType<ScriptData> ROW = RowType.of("script-data", ScriptData.class);
  private static final ScriptData NONE =
      new ScriptData("{}", Collections.emptySortedMap(), Instant.EPOCH);
  private static final int LONGEST = 8000;
  private static final int MOST_TIMERS = 10;

  /** A timer, and the JSON that it carries. */
  record Wait(Instant due, String value) {}

  static Ref<ScriptData> ref(String owner) {
    return ROW.at(owner);
  }

  static ScriptData of(Turn turn, String owner) {
    return turn.rows().get(ref(owner)).orElse(NONE);
  }

  static ScriptData glance(Turn turn, String owner) {
    return turn.rows().peek(ref(owner)).orElse(NONE);
  }

  static void change(Turn turn, String owner, UnaryOperator<ScriptData> change) {
    ScriptData after = change.apply(of(turn, owner));
    turn.require(
        after.timers.size() <= MOST_TIMERS, "A script has at most " + MOST_TIMERS + " timers.");
    turn.require(
        after.data.length()
                + after.timers.values().stream().mapToInt(wait -> wait.value().length()).sum()
            <= LONGEST,
        "A script keeps at most 8,000 characters of JSON.");
    if (after.equals(NONE)) {
      turn.rows().delete(ref(owner));
    } else {
      turn.rows().put(ref(owner), after);
    }
  }

  ScriptData holding(String json) {
    if (!ScriptJson.arguments(json).isObject()) {
      throw new Refusal("A script's data is an object.");
    }
    return new ScriptData(json, timers, reset);
  }

  ScriptData with(String timer, @Nullable Wait wait) {
    return new ScriptData(data, Field.entry(timer, wait).apply(timers), reset);
  }

  ScriptData resetAt(Instant now) {
    return new ScriptData(data, timers, now);
  }
}
