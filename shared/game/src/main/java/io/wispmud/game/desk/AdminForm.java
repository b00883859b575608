package io.wispmud.game.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Node;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Writing;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.worldfile.YamlFile;
import io.wispmud.engine.worldfile.YamlText;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The web admin's form for the fields of a definition or a character. It checks the same rights as
 * the building commands.
 */
record AdminForm(Turn turn, Workpiece piece) {
  /**
   * One field of the form.
   *
   * @param control the kind of input: flag, choice, line, text, code or yaml
   * @param value the field's own value as text, or empty if it has none
   * @param inherited the value that applies while it has none of its own
   * @param locked why the caller cannot change it, or null if they can
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Row(
      String key,
      String help,
      String control,
      List<?> choices,
      String value,
      String inherited,
      @Nullable String locked) {}

  /**
   * The form as it is sent to the client. {@code stamp} is a hash of the values, by which a save
   * detects someone else's edit.
   */
  record Sheet(String title, String stamp, List<Row> fields) {}

  /**
   * Opens the form for an address, which is a kind and an id, or {@code *} and a character's name.
   */
  static AdminForm of(Turn turn, String address) {
    turn.require(
        turn.caller().character().isPresent(), "You are out of character. To build, type ic.");
    Optional<Workpiece> found =
        address.startsWith("*")
            ? Workpieces.character(turn, address.substring(1))
            : Workpieces.addressed(
                    turn, address.equals(Setup.ID) ? "world world" : Literals.fold(address))
                .flatMap(each -> Blueprint.find(turn, each.section().type(), each.id()).stream())
                .findFirst()
                .map(blueprint -> new DefinitionPiece(turn, blueprint));
    return new AdminForm(
        turn,
        found
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no " + Literals.quote(address) + ". It may have been destroyed."))
            .fresh()
            .needing(Rights.EDIT));
  }

  Sheet sheet() {
    return new Sheet(
        piece.traits().find(Fields.NAME).orElseGet(piece::address),
        stamp(),
        piece.fields().stream().map(this::row).toList());
  }

  String stamp() {
    return UUID.nameUUIDFromBytes(Json.write(piece.traits()).getBytes(UTF_8)).toString();
  }

  /** Saves every given field, or none if one is refused. An empty text clears a field. */
  void save(Map<String, String> texts) {
    List<UnaryOperator<Traits>> changes =
        texts.entrySet().stream()
            .map(entry -> change(piece.field(entry.getKey()), entry.getValue()))
            .toList();
    piece.edit(
        traits -> {
          Traits changed = traits;
          for (UnaryOperator<Traits> change : changes) {
            changed = change.apply(changed);
          }
          return changed;
        });
  }

  private <T> UnaryOperator<Traits> change(Field<T> field, String text) {
    try {
      objection(field).ifPresent(reason -> turn.require(false, reason));
      turn.require(!text.isBlank() || !field.needed(), "It cannot be empty.");
      if (text.isBlank()) {
        return traits -> traits.without(field);
      }
      Node node =
          control(field).equals("yaml") ? YamlFile.document(text) : new Node.Scalar(1, text, true);
      T value =
          field
              .format()
              .read(new Yaml(new Typed(turn), piece.area(), field.key(), 1, node))
              .orElseThrow(() -> new Refusal("That is no value for it."));
      boolean empty = value instanceof Collection<?> list && list.isEmpty();
      turn.require(!empty || !field.needed(), "It cannot be empty.");
      return traits -> empty ? traits.without(field) : traits.with(field, value);
    } catch (Refusal refusal) {
      throw new Refusal(field.key() + ": " + refusal.getMessage());
    }
  }

  private Row row(Field<?> field) {
    Traits visible = piece.traits().with(Fields.ATTRIBUTES, readableAttributes());
    boolean own = piece.traits().own(field).isPresent();
    String text = own || !Prototype.BOOKKEEPING.contains(field) ? text(field, visible) : "";
    return new Row(
        field.key(),
        field.help(),
        control(field),
        schema(field).get("enum") instanceof List<?> choices ? choices : List.of(),
        own ? text : "",
        own ? "" : Literals.crop(text, 200),
        objection(field).orElse(null));
  }

  /**
   * A field's value as text. A mapping with entries of its own leaves out inherited ones, since a
   * save replaces only its own.
   */
  private String text(Field<?> field, Traits traits) {
    Traits from =
        !piece.traits().own(field).isPresent()
                || (field.equals(Fields.ATTRIBUTES) && objection(field).isPresent())
            ? traits
            : piece.traits().alone();
    return field
        .write(
            from,
            new Writing(
                turn.lexicon(),
                piece.area(),
                (type, id) -> turn.definitions().find(type, id).isPresent()))
        .map(
            tree ->
                control(field).equals("yaml") ? YamlText.of(tree).stripTrailing() : tree.toString())
        .orElse("");
  }

  private String control(Field<?> field) {
    Map<String, Object> schema = schema(field);
    if (field.format().type().isContainerType()) {
      return "yaml";
    }
    if (schema.containsKey("contentMediaType")) {
      return "text/plain".equals(schema.get("contentMediaType")) ? "text" : "code";
    }
    return "boolean".equals(schema.get("type"))
        ? "flag"
        : schema.containsKey("enum")
            ? "choice"
            : field.format().equals(Formats.PROSE) ? "text" : "line";
  }

  private Map<String, Object> schema(Field<?> field) {
    return field.format().schema().apply(turn.lexicon());
  }

  private SortedMap<String, Attribute> readableAttributes() {
    SortedMap<String, Attribute> all = new TreeMap<>(piece.traits().get(Fields.ATTRIBUTES));
    all.values()
        .removeIf(attribute -> !turn.caller().rights().passes(attribute.locks(), Attribute.READ));
    return all;
  }

  private Optional<String> objection(Field<?> field) {
    Rights rights = turn.caller().rights();
    Traits traits = piece.traits();
    if (List.of(Fields.LOCKS.key(), Prototype.PARENT.key()).contains(field.key())) {
      return piece.objection(Rights.CONTROL);
    } else if (field.equals(Fields.ATTRIBUTES)) {
      boolean locked =
          !traits.get(Fields.ATTRIBUTES).values().stream().allMatch(rights::passesEveryLock);
      return locked
          ? Optional.of("One of these is locked against you. Change the others with set.")
          : piece.objection(Rights.CONTROL);
    } else if (field.equals(Room.EXITS)) {
      return Stream.concat(
              Stream.of(piece.objection(Rights.CONTROL)),
              traits.get(Room.EXITS).stream()
                  .flatMap(
                      exit ->
                          Stream.of(Rights.EDIT, Rights.CONTROL)
                              .filter(
                                  lock ->
                                      exit.get(Fields.LOCKS).get(lock).isPresent()
                                          && !rights.may(lock, piece.area(), exit.traits()))
                              .map(
                                  lock ->
                                      Optional.of(
                                          "The exit " + exit.name() + " is locked against you."))))
          .flatMap(Optional::stream)
          .findFirst();
    }
    boolean ofASort =
        Stream.of(Sort.values()).anyMatch(sort -> turn.lexicon().fields(sort).contains(field));
    return Optional.ofNullable(field.command())
        .filter(command -> !ofASort)
        .map(command -> "Change this with the command " + command + ".");
  }
}
