package io.wispmud.local.importing;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.YamlText;
import io.wispmud.local.diku.AreaRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The YAML files that result from converting a set of area files.
 *
 * @param files the text of each file, by its path within the world's folder
 * @param summary the counts of areas, rooms and so on, as {@code world check} prints them
 * @param rooms the full id of each room, by its vnum
 */
record ConvertedWorld(Map<String, String> files, Map<Integer, String> rooms, String summary) {
  static final String SETUP = "world.yaml";

  /** Matches the YAML comment that replaces an exit's {@code to} until its room is imported. */
  static final Pattern AWAITED = Pattern.compile("# to: room (\\d{1,9}), once it is imported");

  private static final String HEADER =
      "# Imported by WispMUD. The licence of the area that it was made from still applies.\n";
  private static final int LONGEST_FILE = 3_000_000;

  /** Converts the sources. {@code otherAreas} are the area ids that the folder already uses. */
  static ConvertedWorld of(List<SourceFile> sources, Set<String> otherAreas, ImportReport report) {
    VnumIndex vnums = new VnumIndex(sources, otherAreas, report);
    ResetSimulator resets = new ResetSimulator(vnums, report);
    StockConverter stockConverter = new StockConverter(vnums, resets, report);
    ProgramConverter programConverter = new ProgramConverter(vnums);
    MapCoordinates mapCoordinates = new MapCoordinates(vnums);
    RoomConverter rooms =
        new RoomConverter(
            new ExitConverter(vnums, resets, report),
            stockConverter,
            programConverter,
            mapCoordinates,
            report);
    NpcConverter npcs = new NpcConverter(vnums, stockConverter, programConverter, report);
    ItemConverter items =
        new ItemConverter(
            new ItemTypeConverter(vnums, report), stockConverter, programConverter, report);
    HelpAndSocialConverter pages = new HelpAndSocialConverter(report);

    Map<ImportedArea, Map<String, Map<String, Object>>> areas = new LinkedHashMap<>();
    for (ImportedArea region : vnums.regions()) {
      Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
      sections.put("rooms", section(region.all(AreaRecord.Room.class), rooms::of));
      sections.put("npcs", section(region.all(AreaRecord.Mobile.class), npcs::of));
      sections.put("items", section(region.all(AreaRecord.Article.class), items::of));
      sections.put("help", pages.help(region));
      sections.put("socials", pages.socials(region));
      areas.put(region, sections);
      credit(region);
    }
    programConverter.keepTheRest();

    Map<String, String> files = new ConcurrentSkipListMap<>();
    areas.entrySet().parallelStream()
        .forEach(area -> addArea(files, area.getKey(), area.getValue()));
    addSetup(files, mapCoordinates.start(resets));
    return new ConvertedWorld(
        files,
        vnums.all(AreaRecord.Room.class).stream()
            .collect(
                Collectors.toMap(PlacedRecord::vnum, PlacedRecord::whole, (first, other) -> first)),
        WorldContent.summary(
            areas.size(),
            vnums.all(AreaRecord.Room.class).size(),
            vnums.all(AreaRecord.Mobile.class).size(),
            vnums.all(AreaRecord.Article.class).size(),
            0));
  }

  private static <T extends AreaRecord> Map<String, Object> section(
      Stream<PlacedRecord<T>> members, Function<PlacedRecord<T>, DefinitionYaml> writer) {
    Map<String, Object> section = new LinkedHashMap<>();
    members.forEach(member -> section.put(member.id, writer.apply(member).written()));
    return section;
  }

  /** Adds to an area's credits. CircleMUD's zones give them in an extra description of one room. */
  private static void credit(ImportedArea region) {
    Stream<String> notices =
        region
            .all(AreaRecord.Room.class)
            .flatMap(
                room ->
                    room.entry.extras().stream()
                        .filter(
                            extra -> room.wording().keywords(extra.keywords()).contains("credits"))
                        .map(extra -> room.wording().prose(extra.text())));
    region.head.set(
        "credits",
        Stream.concat(
                Stream.ofNullable(region.head.written().get("credits")).map(Object::toString),
                notices.limit(1))
            .collect(joining("\n")));
  }

  /** A large area is cut into several files. */
  private static void addArea(
      Map<String, String> files, ImportedArea region, Map<String, Map<String, Object>> sections) {
    List<StringBuilder> parts =
        new ArrayList<>(List.of(new StringBuilder(HEADER + YamlText.of(region.head.written()))));
    sections.forEach(
        (key, section) -> {
          boolean headed = false;
          for (Map.Entry<String, Object> each : section.entrySet()) {
            if (parts.get(parts.size() - 1).length() > LONGEST_FILE) {
              parts.add(new StringBuilder(HEADER + YamlText.of(Map.of("area", region.id))));
              headed = false;
            }
            parts
                .get(parts.size() - 1)
                .append(headed ? "" : "\n" + key + ":\n")
                .append(indented(each));
            headed = true;
          }
        });
    for (int i = 0; i < parts.size(); i++) {
      files.put(
          "areas/" + region.id + (i == 0 ? "" : "." + (i + 1)) + ".yaml", parts.get(i).toString());
    }
  }

  private static String indented(Map.Entry<String, Object> definition) {
    return YamlText.of(Map.ofEntries(definition))
        .lines()
        .map(
            line ->
                line.contains(ExitConverter.AWAITED)
                    ? line.replaceAll(
                        "^( +)to: " + ExitConverter.AWAITED + "(\\d+)$",
                        "$1# to: room $2, once it is imported")
                    : line)
        .map(line -> line.isEmpty() ? "\n" : "  " + line + "\n")
        .collect(joining());
  }

  /** A world needs a start room, even if it has only help. */
  private static void addSetup(
      Map<String, String> files, Optional<PlacedRecord<AreaRecord.Room>> start) {
    Map<String, Object> setup = new LinkedHashMap<>();
    setup.put("name", start.map(room -> room.region.name).orElse("Imported"));
    setup.put("start", start.map(PlacedRecord::whole).orElse("common:start"));
    setup.put("outfit", List.of("100 coin", "lamp"));
    files.put(SETUP, YamlText.of(setup));
    if (start.isEmpty()) {
      files.put(
          "start.yaml",
          """
          area: common
          rooms:
            start:
              name: An Empty Room
              description: No rooms have been imported yet.
          """);
    }
  }
}
