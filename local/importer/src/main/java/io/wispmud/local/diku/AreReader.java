package io.wispmud.local.diku;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the sections of a Merc or ROM .are file. */
final class AreReader {
  private static final Pattern SECTION = Pattern.compile("(?m)^#[A-Z$]");
  private static final Pattern ROM_MARKS =
      Pattern.compile(
          "(?m)^\\s*#AREADATA|^\\s*#AREA\\s*\\n[^~]*~\\s*[^#\\s]|^#(SOCIALS|MOBOLD|OBJOLD)");
  private static final Pattern MERC_TITLE =
      Pattern.compile("\\s*(?:[{\\[(<][^}\\])>]*[}\\])>])\\s*(\\S+)\\s+(\\S.*)");
  private static final int SOCIAL_LINES = 8;

  private final List<AreaRecord> entries = new ArrayList<>();
  private final AreaTokenizer in;
  private AreaFileParser reader;

  AreReader(Path file, String text) {
    in = new AreaTokenizer(text, false);
    reader =
        new AreaFileParser(file, in, ROM_MARKS.matcher(text).find() ? Dialect.ROM : Dialect.MERC);
  }

  List<AreaRecord> read() {
    while (!in.atEnd() && !in.peek().matches("#?\\$~?")) {
      in.expect(
          in.peek().matches("#[A-Za-z].*"), "a section, such as #ROOMS, or #$ to end the file");
      AreaRecord.Origin origin = reader.origin(-1);
      String section = in.word("a section").substring(1).toUpperCase(Locale.ROOT);
      switch (section) {
        case "AREA" -> header(origin);
        case "AREADATA" -> keyedHeader(origin);
        case "HELPS" -> helps();
        case "SOCIALS" -> socials();
        case "ROOMS" -> reader.records("a room", at -> entries.add(RoomReader.read(reader, at)));
        case "MOBILES", "MOBOLD" -> reader.records("a mobile", this::mobile);
        case "OBJECTS", "OBJOLD" ->
            reader.records("an object", at -> entries.add(ObjectReader.read(reader, at)));
        case "RESETS" -> entries.addAll(ZoneReader.resets(reader));
        case "SHOPS" -> entries.addAll(ShopReader.section(reader));
        case "SPECIALS" -> specials();
        case "MOBPROGS" -> programs();
        default ->
            entries.add(
                new AreaRecord.Verbatim(
                    origin, "sections", "#" + section + "\n" + in.until(SECTION)));
      }
    }
    return entries;
  }

  /**
   * Reads a mobile. Only ROM's have a race, so one that does switches the dialect to ROM, whatever
   * the header suggested.
   */
  private void mobile(AreaRecord.Origin origin) {
    AreaRecord.Mobile mobile = new MobileReader(reader).read(origin);
    entries.add(mobile);
    reader = mobile.others().containsKey("race") ? reader.as(Dialect.ROM) : reader;
  }

  private void header(AreaRecord.Origin origin) {
    String title = in.string("the area's name");
    if (reader.isBetweenRecords()) {
      Matcher parts = MERC_TITLE.matcher(title);
      zone(origin, parts.matches() ? parts.group(2) : title, title, Map.of());
    } else {
      String name = in.string("the area's name");
      String credits = in.string("the area's credits");
      zone(
          origin,
          name,
          credits,
          Map.of(
              "vnums",
              in.number("the area's first vnum") + " to " + in.number("the area's last vnum")));
    }
  }

  private void keyedHeader(AreaRecord.Origin origin) {
    Map<String, Object> keys = new LinkedHashMap<>();
    while (!reader.isBetweenRecords()) {
      String key = in.word("End").toLowerCase(Locale.ROOT);
      if (key.equals("end")) {
        break;
      }
      keys.put(
          key, key.matches("name|builders|credits") ? in.string("the area's " + key) : in.rest());
    }
    String name = Objects.toString(keys.remove("name"), "");
    String credits =
        Stream.of(keys.remove("credits"), keys.remove("builders"))
            .map(text -> Objects.toString(text, "").strip())
            .filter(text -> !text.matches("(?i)none|\\(null\\)|"))
            .collect(joining("; "));
    zone(origin, name, credits, keys);
  }

  private void zone(
      AreaRecord.Origin origin, String name, String credits, Map<String, Object> others) {
    entries.add(new AreaRecord.Zone(origin, name, credits, -1, -1, 0, List.of(), others));
  }

  private void helps() {
    while (!reader.isBetweenRecords()) {
      AreaRecord.Origin origin = reader.origin(-1);
      int level = in.whole("the level of a help topic, or 0 $~ to end them");
      if (in.next() == '$') {
        in.word("$");
        return;
      }
      entries.add(
          new AreaRecord.Help(
              origin,
              level,
              in.string("the topic's keywords"),
              in.string("the topic's text").replaceFirst("^\\s*\\.", "")));
    }
  }

  /**
   * Reads socials. A line with only $ stands for an empty message, and one with only # ends a
   * social early.
   */
  private void socials() {
    while (!reader.isAtEnd()) {
      AreaRecord.Origin origin = reader.origin(-1);
      String name = in.row("the name of a social").split("\\s", 2)[0];
      if (name.equals("#0")) {
        return;
      }
      List<String> lines = new ArrayList<>();
      while (lines.size() < SOCIAL_LINES && !in.peek().matches("#(0|\\$|[A-Z]+)")) {
        String line = in.sentence();
        if (line.equals("#")) {
          break;
        }
        lines.add(line.equals("$") ? "" : line);
      }
      lines.addAll(Collections.nCopies(SOCIAL_LINES - lines.size(), ""));
      if (!name.equals("#")) {
        entries.add(new AreaRecord.Social(origin, name, lines));
      }
    }
  }

  private void specials() {
    while (!reader.isBetweenRecords()) {
      in.expect(
          in.next() == 'M' || in.next() == 'S', "M and a mobile's number, or S to end the section");
      if (in.letter("M or S") == 'S') {
        return;
      }
      entries.add(
          new AreaRecord.Special(
              reader.origin(in.whole("the number of a mobile")), in.word("a procedure's name")));
      in.rest();
    }
  }

  /** Reads #MOBPROGS, where ROM has numbered programs and Merc names a file for each mobile. */
  private void programs() {
    if (in.next() == '#') {
      reader.records(
          "a program",
          at -> entries.add(new AreaRecord.Verbatim(at, "programs", in.string("a program"))));
    } else {
      specials();
    }
  }
}
