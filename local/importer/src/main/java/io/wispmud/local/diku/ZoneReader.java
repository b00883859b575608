package io.wispmud.local.diku;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads zones, and the resets that .are files have too. */
final class ZoneReader {
  private static final Pattern LINE =
      Pattern.compile("([A-Za-z])\\s*((?:-?\\d{1,18}(?:\\s+|$|(?=\\D))){1,6}+).*");
  private static final Pattern LAST = Pattern.compile("S(\\s.*)?");

  private ZoneReader() {}

  static AreaRecord.Zone read(AreaFileParser reader, AreaRecord.Origin origin) {
    AreaTokenizer in = reader.in();
    String name = in.string("the zone's name");
    String builders = "";
    if (in.peek().endsWith("~")) {
      builders = name;
      name = in.string("the zone's name");
    }
    int first =
        in.peek().matches("(-?\\d+\\s+){3}-?\\d+.*") ? in.whole("the zone's first room") : -1;
    int last = in.whole("the zone's last room");
    int minutes = in.whole("the minutes between resets");
    int mode = in.whole("the mode of resets");
    String rest = in.rest();
    return new AreaRecord.Zone(
        origin,
        name,
        builders.matches("(?i)none\\.?") ? "" : builders,
        first,
        last,
        mode == 0 ? Integer.MAX_VALUE : minutes,
        resets(reader),
        rest.isEmpty() ? Map.of() : Map.of("flags-and-levels", rest));
  }

  static List<AreaRecord.Reset> resets(AreaFileParser reader) {
    AreaTokenizer in = reader.in();
    List<AreaRecord.Reset> resets = new ArrayList<>();
    while (!reader.isBetweenRecords()) {
      if (in.sees(LAST)) {
        in.row("S");
        break;
      }
      Matcher line = LINE.matcher(in.peek());
      in.expect(line.matches(), "a reset, such as M 0 3000 1 3033, or S to end them");
      char command = line.group(1).charAt(0);
      List<Integer> numbers =
          Stream.of(line.group(2).strip().split("\\s+", -1)).map(AreaNumbers::of).toList();
      int needed = "MOPED".indexOf(command) >= 0 ? 4 : command == 'G' ? 3 : 1;
      in.expect(numbers.size() >= needed, needed + " numbers after " + command);
      resets.add(
          new AreaRecord.Reset(
              reader.origin(-1), command, numbers, in.row("a reset").replaceAll("\\s+", " ")));
    }
    return resets;
  }
}
