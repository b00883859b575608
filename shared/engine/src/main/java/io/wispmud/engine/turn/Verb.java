package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Format;
import java.util.function.BiConsumer;

/**
 * A verb that builders can use in an {@link Action}, such as {@code echo} or {@code open}.
 *
 * @param argument the format of the text after the verb, which is checked when a builder writes the
 *     action
 * @param deed runs the action; it should do nothing if what the action names is not there
 */
@PluginApi
public record Verb(String name, Format<String> argument, BiConsumer<Performance, Action> deed) {}
