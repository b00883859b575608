package io.wispmud.engine.command;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Node;
import io.wispmud.engine.fields.Source;
import io.wispmud.engine.fields.Vocabulary;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.worldfile.YamlFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@link Source} for values that a builder types in a command. It parses them with the same
 * formats as a world file.
 */
@PluginApi
public record Typed(Turn turn) implements Source {
  private static final int MOST_CHOICES = 8;

  /** Reads a value, or refuses it. A mapping, or a list of them, is one line of YAML. */
  public <T> T read(Format<T> format, String area, String label, String text) {
    boolean mapping = format.type().isMapLikeType();
    if (mapping
        || (format.type().isCollectionLikeType() && text.matches("(?s)\\[? *\\{[a-z-]+: .*"))) {
      Node node = mapping && !text.startsWith("{") ? YamlFile.typed(text) : YamlFile.document(text);
      return format.read(new Yaml(this, area, label, 1, node)).orElseThrow();
    }
    return format.read(Yaml.typed(this, area, label, text)).orElseThrow();
  }

  @Override
  public Vocabulary vocabulary() {
    return turn.lexicon();
  }

  @Override
  public String author() {
    return turn.caller().account().id();
  }

  @Override
  public void problem(int line, String fault) {
    throw new Refusal(fault);
  }

  @Override
  public boolean mayMark(String category) {
    return turn.caller().rights().mayMark(category);
  }

  /**
   * Besides an id, this accepts "here" for the room, the name of a thing in reach for its
   * prototype, and a name that only one definition has.
   */
  @Override
  public String resolve(DefinitionType<?> type, String area, String name) {
    if (type.equals(Room.TYPE) && name.equalsIgnoreCase("here")) {
      return turn.here().room().id();
    }
    return byId(type, area, name).or(() -> inReach(type, name)).orElseGet(() -> byName(type, name));
  }

  /**
   * The whole id for a typed one, which is tried in {@code area} and then in the common area. Empty
   * if there is no such definition, or if it is in a draft area that is closed to the caller.
   */
  public Optional<String> byId(DefinitionType<?> type, String area, String name) {
    String bare =
        Literals.crop(Literals.fold(name).replaceFirst("^#", ""), 2 * Limits.NAME_CHARACTERS);
    return Stream.of(area, Ids.COMMON)
        .map(each -> Ids.within(each, bare))
        .filter(
            id ->
                turn.definitions().find(type, id).isPresent()
                    && turn.caller().rights().mayReach(Ids.area(id)))
        .findFirst();
  }

  private Optional<String> inReach(DefinitionType<?> type, String name) {
    Finder<Thing> reach = Reach.buildable(turn);
    return type.equals(Prototype.TYPE)
            && reach.knows(name)
            && reach.one(name) instanceof Portable thing
        ? Optional.ofNullable(thing.design().prototype())
        : Optional.empty();
  }

  private String byName(DefinitionType<?> type, String name) {
    List<Blueprint<?>> found =
        turn.catalogue().named(name).stream()
            .filter(
                each ->
                    each.section().type().equals(type)
                        && turn.caller().rights().mayReach(each.area()))
            .toList();
    String wanted = English.withoutArticle(Literals.fold(name));
    List<Blueprint<?>> exact =
        found.stream()
            .filter(
                each ->
                    English.withoutArticle(Literals.fold(each.traits().get(Fields.NAME)))
                        .equals(wanted))
            .toList();
    List<Blueprint<?>> best = exact.isEmpty() ? found : exact;
    turn.require(
        !best.isEmpty(),
        "There is no "
            + type.name()
            + " "
            + Literals.quote(name)
            + ". Give its name or its id; find looks for both.");
    turn.require(
        best.size() == 1,
        "Which do you mean: "
            + best.stream()
                .limit(MOST_CHOICES)
                .map(each -> each.id() + " (" + each.traits().get(Fields.NAME) + ")")
                .collect(joining(", "))
            + "?");
    return best.get(0).id();
  }
}
