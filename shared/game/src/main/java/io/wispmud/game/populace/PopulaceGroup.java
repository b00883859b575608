package io.wispmud.game.populace;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Turn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A number of copies of one NPC that an area keeps alive. A unique NPC is a group of one. */
record PopulaceGroup(String id, Traits traits) {
  static final DefinitionType<PopulaceGroup> TYPE =
      DefinitionType.of("populace", PopulaceGroup.class);
  static final Field<String> NPC =
      Field.of("npc", Prototype.REFERENCE, "", "The NPC's prototype.").required();
  static final Field<Integer> COUNT =
      Field.of("count", Formats.whole(1, 200), 1, "How many there should be.");
  static final Field<List<String>> ROOMS =
      Field.of(
          "rooms",
          Formats.WORD.checking(PopulaceGroup::selector).list(50),
          List.of("*"),
          "Ids of this area's rooms, with * and ? as wildcards. A room that two match is twice as"
              + " likely.");
  static final Field<Boolean> GUARDIAN =
      Field.flag("guardian", "Whether they come when the alarm is raised in the area.");
  static final Field<List<Action>> ON_CREATE =
      Field.of(
          "on-create",
          Action.Style.COMMANDS.format().list(Action.MOST, Action.BETWEEN),
          List.of(),
          "What each does as it appears. The action refuse keeps it from appearing.");
  static final Section<PopulaceGroup> SECTION =
      Section.of(
          "populace",
          TYPE,
          List.of(NPC, COUNT, ROOMS, GUARDIAN, ON_CREATE),
          PopulaceGroup::new,
          PopulaceGroup::id,
          PopulaceGroup::traits);

  /**
   * The most rooms that a selector examines, of those whose ids begin with its text before the
   * first wildcard.
   */
  private static final int MOST_ROOMS = 500;

  static List<PopulaceGroup> of(Turn turn, String area) {
    return turn.definitions().all(TYPE).stream()
        .filter(group -> Ids.area(group.id).equals(area))
        .toList();
  }

  int count() {
    return traits.get(COUNT);
  }

  List<Roster.Entry> members(Turn turn) {
    return turn.world().roster().of(Ids.area(id)).stream()
        .filter(entry -> id.equals(entry.belonging().group()))
        .toList();
  }

  /**
   * The ids of the rooms where members may appear, each once for every selector that matches it. A
   * terrain's template rooms are left out, since nobody can be in them.
   */
  List<String> rooms(Turn turn) {
    Set<String> templates =
        turn.definitions().all(Terrain.TYPE).stream()
            .flatMap(terrain -> terrain.layers().stream())
            .map(Terrain.Layer::room)
            .collect(Collectors.toSet());
    Map<String, List<Room>> listed = new HashMap<>();
    return traits.get(ROOMS).stream()
        .flatMap(
            selector -> {
              String whole = Ids.area(id) + ":" + selector;
              String prefix = whole.split("[*?]", 2)[0];
              com.google.re2j.Pattern pattern =
                  com.google.re2j.Pattern.compile(whole.replace("?", ".").replace("*", ".*"));
              return Stream.concat(
                      turn.definitions().find(Room.TYPE, prefix).stream(),
                      prefix.equals(whole)
                          ? Stream.empty()
                          : listed
                              .computeIfAbsent(
                                  prefix,
                                  from -> turn.definitions().after(Room.TYPE, from, MOST_ROOMS))
                              .stream())
                  .map(Room::id)
                  .filter(room -> pattern.matches(room) && !templates.contains(room));
            })
        .toList();
  }

  private static String selector(String text) {
    if (!text.matches("[a-z0-9_*?-]+")) {
      throw new Refusal(
          Literals.quote(text)
              + " cannot select rooms. Give an id without its area, in which * and ? are wildcards:"
              + " street-*");
    }
    return text;
  }
}
