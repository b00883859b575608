package io.wispmud.engine.turn;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Migrations;

/**
 * A kind of question that a session can be asked, and the type of the state that is stored with the
 * session until it is answered. Ask it with {@link Caller#ask}.
 */
@PluginApi
public record Question<S>(String name, Class<S> state, Migrations migrations) {
  public Question(String name, Class<S> state) {
    this(name, state, Migrations.NONE);
  }

  /** Returns this question with one more migration of its stored state. */
  public Question<S> migrating(Migration step) {
    return new Question<>(name, state, migrations.then(step));
  }

  /**
   * The name under which the question is stored when its state has this format. An older version of
   * the game does not recognise the name of a later format, so it tells the player that the
   * question has lapsed instead of misreading the state.
   */
  @Internal
  public String storedName(int format) {
    return format == 1 ? name : name + "@" + format;
  }

  String storedName() {
    return storedName(migrations.format());
  }
}
