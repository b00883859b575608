package io.wispmud.engine.timers;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Migrations;
import java.util.List;

/**
 * A kind of timer, and the record that it carries. Make one with {@link #of}.
 *
 * @param legacy whether pending timers may be in the rows that WispMUD 0.1 reads. That version
 *     discards any timer there whose type it does not know.
 */
@PluginApi
public record TimerType<P>(String name, Class<P> payload, Migrations migrations, boolean legacy) {
  /**
   * Makes a legacy type. Use it only if a released version has already stored timers of this type
   * through this constructor; otherwise use {@link #of}.
   */
  public TimerType(String name, Class<P> payload) {
    this(name, payload, Migrations.NONE, true);
  }

  /**
   * Makes a type whose timers stay pending, instead of being discarded, while a version that does
   * not know the type runs the game.
   */
  public static <P> TimerType<P> of(String name, Class<P> payload) {
    return new TimerType<>(name, payload, Migrations.NONE, false);
  }

  /**
   * Returns this type with one more migration of its payload. Pending timers are migrated as they
   * fire.
   */
  public TimerType<P> migrating(Migration step) {
    return new TimerType<>(name, payload, migrations.then(step), legacy);
  }

  /** Reads a stored payload, migrated if it is of an earlier format. */
  @Internal
  public P decode(JsonNode stored) {
    return Json.fromTree(migrations.unwrap(stored, "The timer " + name), payload);
  }

  /** The ids that a pending timer of this name may have. A new one gets the first. */
  List<String> ids(String timer) {
    String id = name + "/" + timer;
    if (!legacy) {
      return List.of(Timer.GUARDED + id);
    }
    return migrations.format() == 1 ? List.of(id) : List.of(Timer.GUARDED + id, id);
  }
}
