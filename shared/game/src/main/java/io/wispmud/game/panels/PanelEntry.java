package io.wispmud.game.panels;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.English;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of a client's panel: a person, or all the things with one name. */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record PanelEntry(String name, String label, String sort, boolean worn, String slot) {
  /**
   * The most people, and the most lines of things, in a panel. Without a limit, the cost of a step
   * would grow with the square of the crowd.
   */
  static final int MOST = 40;

  static PanelEntry of(Player player) {
    return new PanelEntry(
        player.name(), player.mention().plain(), Formats.word(player.sort()), false, "");
  }

  static Stream<PanelEntry> of(List<Portable> things) {
    return things.stream()
        .collect(
            Collectors.groupingBy(
                thing -> List.of(thing.name(), thing.get(Item.WORN)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                new PanelEntry(
                    same.get(0).name(),
                    English.count(Portable.total(same), same.get(0).name()),
                    Formats.word(same.get(0).sort()),
                    same.get(0).get(Item.WORN),
                    same.get(0).get(Item.SLOT)))
        .limit(MOST);
  }
}
