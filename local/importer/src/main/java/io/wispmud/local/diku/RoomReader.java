package io.wispmud.local.diku;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads rooms, which all the dialects write much alike. */
final class RoomReader {
  private static final int DIRECTIONS = 10;
  private static final Pattern LAST = Pattern.compile("S([\\s#].*)?");
  private static final Pattern PART =
      Pattern.compile("[DHM]\\s*-?\\d.*|[DE]|E\\s.*|E.*~|[CO]\\s.*~");

  private RoomReader() {}

  static AreaRecord.Room read(AreaFileParser reader, AreaRecord.Origin origin) {
    AreaTokenizer in = reader.in();
    Map<String, Object> others = new LinkedHashMap<>();
    String name = in.string("the room's name");
    String text = in.string("the room's description");
    boolean wide = reader.dialect() == Dialect.TBA && in.width() >= 6;
    in.number("the room's zone, flags and sector");
    long flags = reader.flags("the room's flags", wide, others);
    int sector = in.whole("the room's sector");
    List<AreaRecord.Way> ways = new ArrayList<>();
    List<AreaRecord.Extra> extras = new ArrayList<>();
    while (!reader.isBetweenRecords() && !in.sees(LAST)) {
      String what = "D for an exit, E for an extra description or S to end the room";
      if (in.peek().matches("[-\\d\\s]+")) {
        AreaFileParser.append(others, "numbers", in.row(what));
        continue;
      }
      boolean known = in.sees(PART);
      // DikuMUD skips unknown lines, and its stock world has an extra description with no E line.
      if (!known && reader.dialect() == Dialect.DIKU) {
        if (in.peek().matches("[A-Za-z].*~")) {
          extras.add(reader.extra());
        } else {
          AreaFileParser.append(others, "stray-lines", in.row(what));
        }
        continue;
      }
      in.expect(known, what);
      switch (in.letter(what)) {
        case 'D' -> ways.add(way(reader));
        case 'E' -> extras.add(reader.extra());
        case 'H' -> others.put("heal-rate", in.whole("a rate of healing"));
        case 'M' -> others.put("mana-rate", in.whole("a rate of mana"));
        case 'C' -> others.put("clan", in.string("a clan"));
        default -> others.put("owner", in.string("an owner"));
      }
    }
    if (in.sees(LAST)) {
      in.letter("S");
    }
    reader.triggers(others);
    reader.strays(others);
    return new AreaRecord.Room(origin, name, text, flags, sector, ways, extras, others);
  }

  private static AreaRecord.Way way(AreaFileParser reader) {
    AreaTokenizer in = reader.in();
    int line = in.line();
    in.expect(in.peek().matches("\\d(\\D.*)?"), "a direction from 0 to " + (DIRECTIONS - 1));
    int direction = in.whole("a direction");
    String text = in.string("the exit's description");
    String keywords = in.string("the door's keywords");
    int door = AreaNumbers.whole(in.flags("the exit's door, key and room", reader.dialect()));
    int key = in.whole("the number of the exit's key");
    int to = in.whole("the number of the room that the exit leads to");
    if (!reader.dialect().isOneFile()) {
      in.rest();
    }
    // Only Diku and Circle let an exit lead to a room 0.
    boolean nowhere =
        to == 0 && reader.dialect() != Dialect.DIKU && reader.dialect() != Dialect.CIRCLE;
    return new AreaRecord.Way(
        line,
        direction,
        text,
        keywords,
        door,
        key == 0 || key == 0xffff ? -1 : key,
        nowhere || to == 0xffff ? -1 : to);
  }
}
