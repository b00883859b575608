package io.wispmud.engine.turn;

import static io.wispmud.engine.fields.Sort.AREA;
import static io.wispmud.engine.fields.Sort.CHARACTER;
import static io.wispmud.engine.fields.Sort.DETAIL;
import static io.wispmud.engine.fields.Sort.EXIT;
import static io.wispmud.engine.fields.Sort.ITEM;
import static io.wispmud.engine.fields.Sort.NPC;
import static io.wispmud.engine.fields.Sort.ROOM;
import static io.wispmud.engine.fields.Sort.WORLD;

import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.time.Calendar;
import java.util.stream.Stream;

/** The fields that the engine itself acts on, in the order in which files have them. */
final class CoreFields {
  private CoreFields() {}

  static void declare(Lexicon lexicon) {
    lexicon.add(Fields.NAME.required(), WORLD, ROOM);
    lexicon.add(Fields.NAME, AREA, ITEM, NPC);
    lexicon.add(Setup.START, WORLD);
    lexicon.add(Setup.WELCOME, WORLD);
    Calendar.FIELDS.forEach(field -> lexicon.add(field, WORLD));
    lexicon.add(Area.DRAFT, AREA);
    lexicon.add(Prototype.PARENT, ITEM, NPC);
    lexicon.add(Exit.TO, EXIT);
    lexicon.add(Fields.ALIASES, ROOM, EXIT, DETAIL, ITEM, NPC);
    lexicon.add(Fields.DESCRIPTION, ROOM, EXIT, DETAIL, ITEM, NPC, CHARACTER);
    Stream.of(Room.LIGHT, Room.INDOORS, Room.CLIMATE, Room.TOWN, Room.REALM, Room.GRAVITY)
        .forEach(field -> lexicon.add(field, AREA, ROOM));
    lexicon.add(Room.EXITS, ROOM);
    lexicon.add(Room.DETAILS, ROOM);
    lexicon.add(Door.NAME, EXIT);
    Stream.of(
            Item.WEIGHT,
            Item.STACKS,
            Item.COUNT,
            Item.LIT,
            Item.CONTAINER,
            Item.CAPACITY,
            Prototype.IN)
        .forEach(field -> lexicon.add(field, ITEM));
    lexicon.add(Openable.STATE, EXIT, ITEM);
    lexicon.add(Openable.KEY, EXIT, ITEM);
    lexicon.add(Npc.PRONOUNS, NPC);
    lexicon.add(Item.CAPACITY, NPC);
    lexicon.add(Prototype.WEARS, NPC);
    lexicon.add(Prototype.CONTENTS, ITEM, NPC);
    lexicon.add(Prototype.ROOM, ITEM, NPC);
    lexicon.add(Prototype.LISTED, ITEM, NPC);
    lexicon.add(Fields.HOME, ITEM, NPC, CHARACTER);
    lexicon.add(Fields.HIDDEN, EXIT, DETAIL, ITEM, NPC);
    Stream.of(ROOM, EXIT, DETAIL, ITEM, NPC)
        .forEach(sort -> lexicon.add(Fields.locks(Fields.lockTypes(sort)), sort));
    lexicon.add(Fields.FAILURE, ROOM, EXIT, ITEM);
    lexicon.add(Fields.TAGS, AREA, ROOM, EXIT, ITEM, NPC, CHARACTER);
    lexicon.add(Fields.ATTRIBUTES, AREA, ROOM, EXIT, ITEM, NPC, CHARACTER);
  }
}
