package io.wispmud.engine.turn;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Migrations;

/** A kind of question, and the record that is stored with the session until it is answered. */
@PluginApi
public record Question<S>(String name, Class<S> state, Migrations migrations) {
  public Question(String name, Class<S> state) {
    this(name, state, Migrations.NONE);
  }

  /** This question with its record in the next format. */
  public Question<S> migrating(Migration step) {
    return new Question<>(name, state, migrations.then(step));
  }

  /**
   * The name under which it is stored in a format. A version that does not know that format does
   * not know the name either, and tells the player that the question has lapsed.
   */
  @Internal
  public String storedName(int format) {
    return format == 1 ? name : name + "@" + format;
  }

  String storedName() {
    return storedName(migrations.format());
  }
}
