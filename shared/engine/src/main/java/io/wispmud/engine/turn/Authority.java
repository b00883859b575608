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
 * What a text, an action or a script may do: what its author may now, and never what its reader
 * may.
 *
 * @param author an account; null for a world file, which may do anything
 */
@PluginApi
public record Authority(Turn turn, @Nullable String author) {
  public boolean has(Predicate<Rights> right) {
    return author == null || turn.accounts().rightsOf(author).filter(right).isPresent();
  }

  public boolean hasRoom(Place place) {
    return has(rights -> rights.mayEdit(place, place));
  }

  /** With {@code own}, the attribute is of the thing that the text belongs to. */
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
