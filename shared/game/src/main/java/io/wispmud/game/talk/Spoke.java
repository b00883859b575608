package io.wispmud.game.talk;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Published after someone has said something aloud, with {@code say}, {@code sayto} or {@code
 * speak}, and the hearers have been told. Listeners only react.
 *
 * <p>A script's veto is the exception: it refuses during this event, which undoes the whole line.
 *
 * @param speaker who spoke
 * @param place the speaker's room
 * @param words what was said
 * @param language the language's name; {@code common} unless another was chosen
 * @param addressee whom it was directed at; null if nobody
 * @param beyond the other rooms in which it was heard
 */
@PluginApi
public record Spoke(
    Being speaker,
    Place place,
    String words,
    String language,
    @Nullable Being addressee,
    List<Place> beyond)
    implements Refusable {
  /** Whether a being knows the language that was spoken. */
  public boolean isUnderstoodBy(Being hearer) {
    return Speech.knows(hearer, language);
  }

  /** Whether it was said in the common language, which every character knows. */
  public boolean isCommon() {
    return language.equals(Speech.COMMON);
  }
}
