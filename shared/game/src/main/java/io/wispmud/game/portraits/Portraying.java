package io.wispmud.game.portraits;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Player;
import java.util.function.Consumer;

/**
 * A portrait is about to be shown. A feature may supply the address of a picture.
 *
 * @param key the same for all that look the same
 */
public record Portraying(
    Player viewer,
    String key,
    String kind,
    String name,
    String description,
    Consumer<String> supply)
    implements Event {}
