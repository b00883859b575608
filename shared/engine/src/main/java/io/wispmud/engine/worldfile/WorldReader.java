package io.wispmud.engine.worldfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.wispmud.engine.definitions.Checkable;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Node;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Lexicon;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a world's folder: {@code world.yaml}, and any number of area files beside and below it. */
public final class WorldReader {
  private static final Pattern YAML = Pattern.compile("(?i)[^.].*\\.ya?ml");
  private static final Pattern AREA = Pattern.compile("(?m)^area: *[\"']?([\\w-]+)");
  private static final Pattern SETUP = Pattern.compile("(?i)world\\.ya?ml");

  private final Lexicon lexicon;
  private final ReadFindings findings;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> overridden = new HashSet<>();

  /** A definition that has been found and not yet read. An area may have several parts. */
  private record Entry(
      Section<?> section, String id, Path file, List<Yaml> parts, boolean builtIn) {
    Yaml yaml() {
      return parts.get(0);
    }
  }

  private WorldReader(Lexicon lexicon) {
    this.lexicon = lexicon;
    findings = new ReadFindings(lexicon);
  }

  /**
   * Reads a world, together with the folder of common definitions that every world shares. The
   * world's own definitions override those.
   *
   * @throws BrokenWorld with every problem that was found
   */
  public static WorldContent read(Path world, Path common, Lexicon lexicon) {
    List<Path> files = filesIn(world);
    Path setup =
        files.stream()
            .filter(file -> SETUP.matcher(world.relativize(file).toString()).matches())
            .findFirst()
            .orElseThrow(
                () ->
                    new BrokenWorld(
                        world
                            + " has no world.yaml. Add one that gives the game's name and its start"
                            + " room, as worlds/empty does."));
    WorldReader reader = new WorldReader(lexicon);
    filesIn(common).forEach(file -> reader.findArea(file, true));
    files.stream()
        .filter(file -> !file.equals(setup))
        .forEach(file -> reader.findArea(file, false));
    reader.findSetup(setup);
    return reader.finish();
  }

  /** Reads only the common definitions. */
  public static WorldContent readCommon(Path common, Lexicon lexicon) {
    WorldReader reader = new WorldReader(lexicon);
    filesIn(common).forEach(file -> reader.findArea(file, true));
    return reader.finish();
  }

  /** The sections that have a key of their own in an area file. */
  static List<Section<?>> keyed(Lexicon lexicon) {
    return lexicon.sections().stream()
        .filter(section -> !section.type().equals(Area.TYPE) && !section.type().equals(Setup.TYPE))
        .toList();
  }

  /** Leaves out hidden files and folders, such as .github and what editors leave behind. */
  public static List<Path> filesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BrokenWorld(folder + " is not a folder. Name the folder that holds world.yaml.");
    }
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(
              path ->
                  Files.isRegularFile(path)
                      && YAML.matcher(String.valueOf(path.getFileName())).matches())
          .filter(
              path -> !(File.separator + folder.relativize(path)).contains(File.separator + "."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BrokenWorld(
          folder + " cannot be read (" + e.getMessage() + "). Check its permissions.");
    }
  }

  private Optional<List<Node>> documents(Path file) {
    String text = "";
    try {
      text = TextFile.read(file, findings::warn);
      return Optional.of(YamlFile.parse(file, text));
    } catch (UnreadableFile e) {
      findings.addUnreadable(
          e.problem(), AREA.matcher(text).results().map(found -> found.group(1)).toList());
      return Optional.empty();
    }
  }

  private void findSetup(Path file) {
    documents(file)
        .ifPresent(
            documents -> {
              if (documents.size() == 1) {
                found(Setup.SECTION, Setup.ID, file, whole(file, documents.get(0)), false);
              } else {
                findings.add(
                    new WorldProblem(
                        file,
                        1,
                        "This file needs one document, with the game's name and its start room."));
              }
            });
  }

  private void findArea(Path file, boolean builtIn) {
    for (Node document : documents(file).orElse(List.of())) {
      Yaml yaml = whole(file, document);
      Map<String, Yaml> keys = yaml.entries();
      Yaml named = keys.get("area");
      if (named == null && yaml.isMapping()) {
        findings.addUnreadable(
            new WorldProblem(
                file, yaml.line(), "\"area\" is missing. Add \"area:\" with the area's id."),
            List.of());
      }
      Optional.ofNullable(named)
          .flatMap(Formats.TEXT::read)
          .ifPresent(
              area -> {
                requireNonNull(named).checked(() -> Ids.check(area));
                found(Area.SECTION, area, file, yaml, builtIn);
                for (Section<?> section : keyed(lexicon)) {
                  Optional.ofNullable(keys.get(section.key()))
                      .map(Yaml::entries)
                      .orElse(Map.of())
                      .forEach(
                          (name, entry) ->
                              entry
                                  .checked(() -> section.checkName(name))
                                  .ifPresent(
                                      id ->
                                          found(
                                              section,
                                              section.scope() == Section.Scope.AREA
                                                  ? area + ":" + id
                                                  : id,
                                              file,
                                              entry,
                                              builtIn)));
                }
              });
    }
  }

  private Yaml whole(Path file, Node document) {
    return new Yaml(
        findings.source(file, ""),
        Ids.COMMON,
        String.valueOf(file.getFileName()),
        document.line(),
        document);
  }

  private void found(Section<?> section, String id, Path file, Yaml written, boolean builtIn) {
    String key = Blueprint.key(section.type(), id);
    Yaml yaml =
        new Yaml(
            findings.source(file, key),
            section.areaOf(id),
            written.label(),
            written.line(),
            written.node());
    Entry earlier = entries.get(key);
    if (earlier != null && earlier.builtIn() && !builtIn) {
      overridden.add(key);
    }
    if (earlier != null && section.type().equals(Area.TYPE)) {
      entries.put(
          key,
          new Entry(
              section,
              id,
              earlier.file(),
              Stream.concat(earlier.parts().stream(), Stream.of(yaml)).toList(),
              builtIn));
    } else if (earlier != null && earlier.builtIn() == builtIn) {
      yaml.problem(
          "The "
              + section.type().name()
              + " "
              + id
              + " is defined already, at "
              + earlier.file()
              + ":"
              + earlier.yaml().line()
              + ". Give one of them another id.");
    } else {
      entries.put(key, new Entry(section, id, file, List.of(yaml), builtIn));
      findings.declare(section.type(), id);
    }
  }

  private WorldContent finish() {
    Map<String, Blueprint<?>> read = new LinkedHashMap<>();
    entries.forEach(
        (key, entry) ->
            define(entry.section(), entry).ifPresent(blueprint -> read.put(key, blueprint)));
    WholeWorldChecks wholeWorldChecks = new WholeWorldChecks(read, findings::namedBy, lexicon);
    wholeWorldChecks.faults().forEach((key, fault) -> findings.add(at(key, fault)));
    if (!findings.isIncomplete()) {
      read.forEach(
          (key, blueprint) -> {
            if (blueprint.value() instanceof Checkable checkable) {
              checkable
                  .doubts(wholeWorldChecks)
                  .forEach(
                      doubt ->
                          findings.warn(
                              at(
                                  key,
                                  "Warning: the " + blueprint.label() + " cannot work. " + doubt)));
            }
          });
      wholeWorldChecks
          .unreachable()
          .forEach(
              room ->
                  findings.warn(
                      at(
                          room.key(),
                          "Warning: the "
                              + room.label()
                              + " is unreachable from the start room. Give another room an exit to"
                              + " it.")));
    }
    List<WorldProblem> warnings = findings.finish();
    return new WorldContent(
        List.copyOf(read.values()),
        entries.keySet().stream()
            .filter(key -> requireNonNull(entries.get(key)).builtIn())
            .collect(Collectors.toSet()),
        Set.copyOf(overridden),
        warnings);
  }

  private WorldProblem at(String key, String fault) {
    Entry entry = requireNonNull(entries.get(key));
    return new WorldProblem(entry.file(), entry.yaml().line(), fault);
  }

  private <T> Optional<Blueprint<?>> define(Section<T> section, Entry entry) {
    List<String> others =
        section.type().equals(Area.TYPE)
            ? Stream.concat(Stream.of("area"), keyed(lexicon).stream().map(Section::key)).toList()
            : List.of();
    return entry.parts().stream()
        .flatMap(part -> Mapping.read(part, section.fields().apply(lexicon), others).stream())
        .reduce(
            (earlier, later) ->
                entry.id().equals(Ids.COMMON)
                    ? later.over(earlier).flat()
                    : earlier.over(later).flat())
        .flatMap(
            traits ->
                entry
                    .yaml()
                    .checked(
                        () ->
                            sized(
                                new Blueprint<>(
                                    section, section.maker().apply(entry.id(), traits)))));
  }

  /**
   * Refuses a definition over two thirds of a row's limit. Its revisions store it as quoted JSON,
   * which takes more space.
   */
  private static Blueprint<?> sized(Blueprint<?> blueprint) {
    int most = Row.MAX_BYTES * 2 / 3;
    if (Json.write(blueprint.value()).getBytes(UTF_8).length > most) {
      throw new Refusal(
          "The " + blueprint.label() + " is too large. Keep it under " + most / 1000 + " KB.");
    }
    return blueprint;
  }
}
