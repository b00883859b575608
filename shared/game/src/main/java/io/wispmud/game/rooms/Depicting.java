package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Published just before a player reads the description of a room or a thing. A listener may replace
 * the description through {@code instead}, and must not change the game. If several do, the last
 * one wins.
 *
 * @param thing the room or thing that is described
 * @param viewer the player who will read it
 * @param usual the description that is shown if no listener replaces it
 * @param instead takes the replacement
 */
@PluginApi
public record Depicting(Thing thing, Player viewer, Text usual, Consumer<Text> instead)
    implements Changeable {
  static Text of(Turn turn, Thing thing, Player viewer, Text usual) {
    List<Text> texts = new ArrayList<>(List.of(usual));
    turn.rows()
        .glancing(
            () -> {
              turn.publish(new Depicting(thing, viewer, usual, texts::add));
              return true;
            });
    return texts.get(texts.size() - 1);
  }
}
