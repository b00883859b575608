package io.wispmud.engine.turn;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a builder's text, action or script is allowed to do. It has the rights that its
 * author has now, never those of the player who reads or triggers it.
 *
 * @param author the id of the author's account; null for a world file, which may do anything
 */
@PluginApi
public record Authority(Turn turn, @Nullable String author) {
  /** Whether the author's rights pass a test. */
  public boolean has(Predicate<Rights> right) {
    return author == null || turn.accounts().rightsOf(author).filter(right).isPresent();
  }

  /** Whether the author may edit a room. */
  public boolean hasRoom(Place place) {
    return has(rights -> rights.mayEdit(place, place));
  }

  /**
   * Whether the author may read an attribute of a thing.
   *
   * @param where the room that the thing is in, if that is known
   * @param own whether the thing is the one that the text belongs to
   */
  public boolean mayRead(Attribute value, Thing thing, @Nullable Place where, boolean own) {
    return (own && value.locks().get(Attribute.READ).isEmpty())
        || has(
            rights ->
                rights.passes(value.locks(), Attribute.READ)
                    && (own
                        || (where != null && rights.mayEdit(thing, where))
                        || (thing instanceof Player player && rights.rules(player))));
  }
}
