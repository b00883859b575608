package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Being;
import java.util.function.Consumer;

/**
 * Published while someone's stats are being added up. A listener may pass {@code grant} traits that
 * have bonuses or skills, as races and guilds do, and must not write.
 *
 * @param being whose stats they are
 * @param level their level
 * @param grant takes traits with a {@link Bonuses#FIELD} or a {@link Skill#KNOWN} to add
 */
@PluginApi
public record Gauging(Being being, int level, Consumer<Traits> grant) implements Changeable {}
