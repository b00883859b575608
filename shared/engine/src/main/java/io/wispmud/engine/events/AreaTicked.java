package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import java.util.List;

/**
 * Published about once a minute for each area that has a connected player, in a separate turn with
 * no caller. It may come twice or be missed. Listeners only react.
 *
 * @param area the area's id
 * @param occupied the ids of its rooms that have a connected player, up to 200
 */
@PluginApi
public record AreaTicked(String area, List<String> occupied) implements Notification {}
