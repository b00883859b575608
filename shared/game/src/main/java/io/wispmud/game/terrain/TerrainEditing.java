package io.wispmud.game.terrain;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Point;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Locale;

/** Parses the terrain commands' shared arguments, and saves an edited terrain. */
final class TerrainEditing {
  /** A terrain that the caller may edit. An unknown name gives a new, empty terrain. */
  static final Arg<Terrain> TERRAIN = Arg.word("terrain").then(TerrainEditing::editable);

  static final Arg<String> ROOM = Arg.value("room", Format.reference(Room.TYPE));
  static final Arg<Integer> SIZE = Arg.value("size", Formats.whole(1, Terrain.LARGEST_CELL));

  private TerrainEditing() {}

  static Arg<Point> point(String label) {
    return Arg.word(label).map(Point::parse);
  }

  static void save(
      Turn turn, Terrain terrain, List<Terrain.Layer> layers, List<Terrain.Fixed> fixed) {
    turn.definitions()
        .put(
            Terrain.TYPE,
            terrain.id(),
            new Terrain(terrain.id(), layers, fixed, terrain.maker()).checked());
    turn.reply(ListTerrains.describe(turn.definitions().get(Terrain.TYPE, terrain.id())));
  }

  private static Terrain editable(Turn turn, String typed) {
    String id = Ids.within(turn.here().area(), typed.toLowerCase(Locale.ROOT));
    Ids.check(Ids.name(id));
    turn.require(
        turn.world().area(Ids.check(Ids.area(id))).isPresent(),
        "There is no area " + Ids.area(id) + ".");
    turn.require(turn.caller().rights().hasArea(Ids.area(id)), Rights.REFUSAL);
    return turn.definitions()
        .forEditing(Terrain.TYPE, id)
        .orElse(new Terrain(id, List.of(), List.of(), turn.caller().account().id()));
  }
}
