package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects the rooms, inventories and vitals that one turn has changed or shown. At the end of the
 * turn each gets a {@code Rearranged}, {@code Repacked} or {@code Restated} event, so that clients'
 * panels are updated. Get it from {@link World#stirrings}.
 */
@PluginApi
public final class Stirrings {
  private final Set<String> rooms = new LinkedHashSet<>();
  private final Set<String> vitals = new LinkedHashSet<>();
  private final Map<String, Player> packs = new LinkedHashMap<>();

  public void inRoom(String room) {
    rooms.add(room);
  }

  public void inPackOf(Player owner) {
    packs.put(owner.id(), owner);
  }

  public void inVitalsOf(Being being) {
    if (being instanceof Player player && player.isPlayed()) {
      vitals.add(player.id());
    }
  }

  public List<String> vitals() {
    return List.copyOf(vitals);
  }

  public List<String> rooms() {
    return List.copyOf(rooms);
  }

  public List<Player> packs() {
    return List.copyOf(packs.values());
  }
}
