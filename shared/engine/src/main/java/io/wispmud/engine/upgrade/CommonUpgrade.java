package io.wispmud.engine.upgrade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Divergence;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.worldfile.BrokenWorld;
import io.wispmud.engine.worldfile.LoadPlan;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldLoader;
import io.wispmud.engine.worldfile.WorldReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings this version's {@code worlds/common} to a game that has an earlier one. It adds what is
 * new and replaces what is still as it was given. It keeps what the world's files redefine and what
 * was edited or destroyed in the game, and it removes nothing.
 *
 * @param folder where the common files are
 */
public record CommonUpgrade(Turns turns, Lexicon lexicon, Path folder) {
  private static final int MOST_LISTED = 50;

  /**
   * One common definition, and what the game has in its place.
   *
   * @param nameTaken whether it would bring a name that one of the game's own has, under another id
   */
  private record Comparison(
      Blueprint<?> wanted,
      @Nullable Blueprint<?> stored,
      boolean editedInGame,
      boolean nameTaken) {}

  /**
   * Notes which common definitions a world's files have just given the game, and which they
   * redefine.
   */
  public void noteLoaded(WorldContent world) {
    Map<String, String> given =
        fingerprints(
            world.definitions().stream().filter(each -> world.builtIn().contains(each.key())));
    world.overridden().forEach(key -> given.put(key, CommonRecord.OVERRIDDEN));
    turns.run(new CommonRecord(digestOfFiles(), given)::save);
  }

  /**
   * Makes the changes, and returns the lines that tell the operator of them. If it is cut off, the
   * next run does the rest.
   *
   * @param again whether to compare the game with files that it has been given already
   */
  public List<String> run(boolean again) {
    String files = digestOfFiles();
    CommonRecord last = turns.call(CommonRecord::of);
    if (last.files().equals(files) && !again) {
      return List.of();
    }
    List<Blueprint<?>> common = WorldReader.readCommon(folder, lexicon).definitions();
    Map<String, String> original = CommonRecord.givenByFirstRelease();
    Map<String, String> given = fingerprints(common.stream());
    List<LoadPlan.Step> steps = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Comparison each : turns.call(turn -> compare(turn, common))) {
      String key = each.wanted().key();
      String wanted = requireNonNull(given.get(key));
      String before = last.given().getOrDefault(key, original.get(key));
      String stored =
          each.stored() == null ? null : CommonRecord.fingerprint(each.stored(), lexicon);
      boolean redefined = CommonRecord.OVERRIDDEN.equals(before) && stored != null;
      boolean asGiven =
          !redefined
              && (stored == null || stored.equals(before) || stored.equals(original.get(key)));
      if (redefined) {
        given.put(key, CommonRecord.OVERRIDDEN);
      }
      if (wanted.equals(stored)) {
        continue;
      }
      if (asGiven && !each.editedInGame() && !each.nameTaken()) {
        steps.add(LoadPlan.bringing(each.stored(), each.wanted(), lexicon));
      } else if (!wanted.equals(before)) {
        kept.add(
            "= "
                + each.wanted().label()
                + (each.editedInGame() ? " (edited in the game)" : " (the game has its own)"));
      }
    }
    LoadPlan plan = new LoadPlan(lexicon, steps, List.of(), List.of(), 0);
    new WorldLoader(turns, plan, done -> {}).run();
    turns.run(new CommonRecord(files, given)::save);
    return report(plan, kept);
  }

  private List<Comparison> compare(Turn turn, List<Blueprint<?>> common) {
    turn.rows().fetch(common.stream().map(each -> Divergence.ref(each.key())).toList());
    common.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.section().type(),
                Collectors.mapping(Blueprint::id, Collectors.toList())))
        .forEach(turn.definitions()::fetch);
    Set<String> keys = common.stream().map(Blueprint::key).collect(Collectors.toSet());
    Set<String> ownNames =
        common.stream()
            .map(Blueprint::section)
            .distinct()
            .filter(section -> section.scope() != Section.Scope.AREA)
            .flatMap(section -> storedIn(turn, section))
            .filter(each -> !keys.contains(each.key()))
            .flatMap(this::names)
            .collect(Collectors.toSet());
    List<Comparison> all = new ArrayList<>();
    for (Blueprint<?> wanted : common) {
      Optional<Blueprint<?>> stored =
          Blueprint.forEditing(turn, wanted.section().type(), wanted.id());
      List<String> had = stored.stream().flatMap(this::names).toList();
      all.add(
          new Comparison(
              wanted,
              stored.orElse(null),
              turn.rows().peek(Divergence.ref(wanted.key())).isPresent(),
              names(wanted).anyMatch(name -> ownNames.contains(name) && !had.contains(name))));
    }
    return all;
  }

  private static <T> Stream<Blueprint<?>> storedIn(Turn turn, Section<T> section) {
    return turn.definitions().all(section.type()).stream()
        .map(value -> new Blueprint<>(section, value));
  }

  /** The words by which players name a definition, each after its type. */
  private Stream<String> names(Blueprint<?> definition) {
    JsonNode written =
        Json.treeOf(definition.written(lexicon, (type, id) -> true).orElse(Map.of()));
    return Stream.concat(
            Stream.of(written.path("name").asText(definition.id())),
            written.path("aliases").valueStream().map(JsonNode::asText))
        .map(name -> Blueprint.key(definition.section().type(), Literals.fold(name)));
  }

  private static List<String> report(LoadPlan plan, List<String> kept) {
    if (plan.steps().isEmpty() && kept.isEmpty()) {
      return List.of();
    }
    List<String> changes =
        Stream.concat(kept.stream(), plan.steps().stream().map(LoadPlan.Step::toString)).toList();
    long added = plan.steps().stream().filter(step -> step.before() == null).count();
    List<String> lines = new ArrayList<>();
    lines.add(
        "This version's worlds/common: %d added, %d changed, %d kept as the game has them."
            .formatted(added, plan.steps().size() - added, kept.size()));
    changes.stream().limit(MOST_LISTED).forEach(lines::add);
    if (changes.size() > MOST_LISTED) {
      lines.add("… and " + (changes.size() - MOST_LISTED) + " more");
    }
    return lines;
  }

  private Map<String, String> fingerprints(Stream<Blueprint<?>> definitions) {
    Map<String, String> byKey = new TreeMap<>();
    definitions.forEach(each -> byKey.put(each.key(), CommonRecord.fingerprint(each, lexicon)));
    return byKey;
  }

  private String digestOfFiles() {
    StringBuilder all = new StringBuilder();
    for (Path file : WorldReader.filesIn(folder)) {
      try {
        all.append(Secrets.hash(Files.readString(file, ISO_8859_1)));
      } catch (IOException e) {
        throw new BrokenWorld(
            file + " cannot be read (" + e.getMessage() + "). Check its permissions.");
      }
    }
    return Secrets.hash(all.toString());
  }
}
