package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Format;
import java.util.function.BiConsumer;

/**
 * Something that an {@link Action} can do.
 *
 * @param argument checks what follows the verb when it is written
 * @param deed does nothing if what it names is not there
 */
@PluginApi
public record Verb(String name, Format<String> argument, BiConsumer<Performance, Action> deed) {}
