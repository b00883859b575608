package io.wispmud.game.desk;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.access.Rights;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Query;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Tag;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Catalogue;
import io.wispmud.engine.turn.Turn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The web admin's reports that list and search definitions. They leave out draft areas that are
 * closed to the caller.
 */
final class DefinitionReports {
  private static final int LONGEST_NOTE = 100;

  /** One definition in a list. The client opens its form by {@code address}. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Listed(
      String address,
      String kind,
      String id,
      String name,
      String note,
      List<String> tags,
      String room,
      Map<String, String> exits) {}

  record ListedArea(String id, String name, boolean draft, boolean yours) {}

  private DefinitionReports() {}

  static Folio areas(Turn turn, Query query) {
    Rights rights = turn.caller().rights();
    return Folio.within(
        turn.definitions().all(Area.TYPE).stream()
            .filter(area -> rights.mayReach(area.id()))
            .toList(),
        query,
        area -> new ListedArea(area.id(), area.name(), area.isDraft(), rights.hasArea(area.id())));
  }

  /**
   * Lists the definitions of a type, and optionally of one area, as in "room harbour". Only Admins
   * see game-wide definitions.
   */
  static Folio definitions(Turn turn, Query query) {
    String[] words = query.of().split(" ", 2);
    DefinitionType<?> type =
        turn.lexicon().type(words[0]).orElseThrow(() -> new Refusal("There is no such kind."));
    return page(turn, type, words.length == 1 ? "" : words[1] + ":", query.after());
  }

  /** Searches by the words of a name or, if the text starts with #, by a tag. */
  static Folio search(Turn turn, Query query) {
    String typed = query.search().strip();
    Optional<Tag> tag =
        Optional.of(typed)
            .filter(text -> text.startsWith("#"))
            .map(text -> Tag.parse(text.substring(1)));
    List<Blueprint<?>> found =
        tag.map(
                wanted ->
                    turn
                        .catalogue()
                        .read(turn.catalogue().index().exactly(wanted.term(), Catalogue.WIDEST))
                        .stream()
                        .filter(each -> each.traits().get(Fields.TAGS).contains(wanted))
                        .toList())
            .orElseGet(() -> turn.catalogue().named(typed));
    return Folio.within(
        found.stream().filter(each -> isOpen(turn, each)).toList(),
        query,
        each -> listed(turn, each));
  }

  private static <T> Folio page(Turn turn, DefinitionType<T> type, String prefix, String after) {
    List<Blueprint<?>> read =
        turn.definitions().after(type, after.isEmpty() ? prefix : after, Folio.ROWS).stream()
            .flatMap(value -> Blueprint.of(turn.lexicon(), type, value).stream())
            .filter(each -> each.id().startsWith(prefix))
            .toList();
    return Folio.of(
        read,
        Blueprint::id,
        each ->
            Optional.of(each)
                .filter(found -> isOpen(turn, found))
                .map(found -> listed(turn, found)));
  }

  private static boolean isOpen(Turn turn, Blueprint<?> found) {
    Rights rights = turn.caller().rights();
    return found.section().scope() == Section.Scope.AREA
        ? rights.mayReach(found.area())
        : rights.isAdmin();
  }

  /**
   * Builds a list entry. What only {@code @examine} would show is left out unless the caller may
   * edit the definition.
   */
  private static Listed listed(Turn turn, Blueprint<?> found) {
    Workpiece piece = new DefinitionPiece(turn, found);
    Traits traits = piece.objection(Rights.EDIT).isEmpty() ? found.traits() : Traits.NONE;
    Object written =
        found.section().scope() == Section.Scope.AREA
            ? Map.of()
            : found.written(turn.lexicon(), (type, id) -> true).orElse(Map.of());
    String note =
        Stream.of("description", "summary", "category", "text")
            .flatMap(key -> Stream.ofNullable(((Map<?, ?>) written).get(key)))
            .map(Object::toString)
            .findFirst()
            .orElse("");
    return new Listed(
        found.label(),
        found.section().noun(),
        found.id(),
        piece.traits().find(Fields.NAME).orElse(Ids.name(found.id())),
        Literals.crop(note, LONGEST_NOTE),
        traits.get(Fields.TAGS).stream().map(Tag::toString).toList(),
        found.value() instanceof Prototype ? traits.get(Prototype.ROOM) : "",
        traits.get(Room.EXITS).stream()
            .collect(
                Collectors.toMap(Exit::name, Exit::to, (one, other) -> one, LinkedHashMap::new)));
  }
}
