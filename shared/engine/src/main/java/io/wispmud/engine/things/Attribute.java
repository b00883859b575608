package io.wispmud.engine.things;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Node;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A free-form value that a builder has set on a thing under a key of their own, with locks on
 * reading and editing it.
 *
 * @param text the value: JSON for a list or a map, and an id for a thing
 */
@PluginApi
public record Attribute(Type type, String text, Locks locks) {
  public static final String READ = "attrread";
  public static final String EDIT = "attredit";
  public static final List<String> LOCKS = List.of(READ, EDIT);

  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d{1,12})?");
  private static final List<String> KEYS = List.of("value", "thing", "locks");

  static final Format<Attribute> FORMAT =
      new Format<>(
          Format.typeOf(Attribute.class),
          Attribute::read,
          (attribute, writing) -> Optional.of(attribute.write()),
          vocabulary -> Map.of());

  /** What a value can be. */
  public enum Type {
    TEXT,
    NUMBER,
    FLAG,
    LIST,
    MAP,
    THING
  }

  /** The key for {@code name} or {@code name:category}, or a refusal. */
  public static String key(String typed) {
    return Tag.parse(typed).toString();
  }

  /** Reads a number, true or false, a JSON list or map, or else text, which may be in quotes. */
  public static Attribute parse(String typed) {
    if (typed.matches("(?s)\".*\"|'.*'")) {
      return of(Type.TEXT, typed.substring(1, typed.length() - 1));
    } else if (typed.matches("(?s)\\[.*]|\\{.*}")) {
      try {
        return of(Json.tree(typed.contains("\"") ? typed : typed.replace('\'', '"')));
      } catch (IllegalArgumentException e) {
        throw new Refusal(
            "Write a list as [1, \"two\"] and a map as {\"a\": 1}. If it is text, put it in"
                + " quotes.");
      }
    }
    return plain(typed);
  }

  public static Attribute of(Type type, String text) {
    return new Attribute(type, text, Locks.NONE);
  }

  public Attribute with(Locks others) {
    return new Attribute(type, text, others);
  }

  /** The value as a builder would type it. */
  public String source() {
    return type == Type.TEXT ? "\"" + text + "\"" : type == Type.THING ? "#" + text : text;
  }

  /**
   * The value as it is shown in a text. A reference to a thing gives its name, or empty once the
   * thing is gone.
   */
  public Optional<String> shown(World world) {
    return switch (type) {
      case LIST ->
          Optional.of(
              Json.tree(text)
                  .valueStream()
                  .map(item -> item.isValueNode() ? item.asText() : item.toString())
                  .collect(joining(", ")));
      case THING ->
          world
              .definitions()
              .find(Prototype.TYPE, text)
              .map(found -> world.prototypes().traits(text).get(Fields.NAME))
              .or(
                  () ->
                      text.contains(":")
                          ? world.findPlace(text).map(Place::name)
                          : world.players(List.of(text)).stream().findFirst().map(Player::name));
      default -> Optional.of(text);
    };
  }

  private static Attribute plain(String text) {
    if (text.matches("(?i)true|false")) {
      return of(Type.FLAG, text.toLowerCase(Locale.ROOT));
    }
    return of(NUMBER.matcher(text).matches() ? Type.NUMBER : Type.TEXT, text);
  }

  /**
   * Normalises the JSON to what a world file would hold, so that an export and a load give the same
   * value back.
   */
  private static Attribute of(JsonNode tree) {
    return of(tree.isArray() ? Type.LIST : Type.MAP, Json.write(written(tree, 0)));
  }

  private static Object written(JsonNode tree, int depth) {
    if (depth > Limits.NESTING) {
      throw new Refusal("A value goes at most " + Limits.NESTING + " lists or maps deep.");
    } else if (tree.isArray()) {
      return tree.valueStream().map(item -> written(item, depth + 1)).toList();
    } else if (tree.isObject()) {
      Map<String, Object> map = new LinkedHashMap<>();
      tree.properties()
          .forEach(
              entry ->
                  map.put(Literals.oneLine(entry.getKey()), written(entry.getValue(), depth + 1)));
      return map;
    }
    return tree.isTextual() ? Yaml.tidy(tree.asText()) : plain(tree.asText()).value();
  }

  private static Object written(Node node) {
    if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream().map(Attribute::written).toList();
    } else if (node instanceof Node.Mapping mapping) {
      Map<String, Object> map = new LinkedHashMap<>();
      mapping.pairs().forEach(pair -> map.put(pair.key(), written(pair.value())));
      return map;
    }
    return of(node).value();
  }

  private static Attribute of(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.plain()
          ? plain(Yaml.tidy(scalar.text()))
          : of(Type.TEXT, Yaml.tidy(scalar.text()));
    }
    return of(Json.treeOf(written(node)));
  }

  /**
   * A mapping with the key {@code value} or {@code thing} is the long form, which may have locks.
   * Any other mapping is a value of type map.
   */
  private static Optional<Attribute> read(Yaml yaml) {
    Map<String, Yaml> entries = yaml.isMapping() ? yaml.entries() : Map.of();
    Yaml thing = entries.get("thing");
    Yaml value = entries.get("value");
    if ((thing == null && value == null) || !KEYS.containsAll(entries.keySet())) {
      return yaml.checked(() -> of(yaml.node()));
    }
    if (thing != null) {
      thing.text().ifPresent(id -> yaml.source().mention(thing.line(), id));
    }
    Locks locks =
        Optional.ofNullable(entries.get("locks"))
            .flatMap(Formats.locks(LOCKS)::read)
            .orElse(Locks.NONE);
    return (thing != null
            ? Formats.NAME.read(thing).map(id -> of(Type.THING, id))
            : yaml.checked(() -> of(requireNonNull(value).node())))
        .map(attribute -> attribute.with(locks));
  }

  private Object value() {
    return switch (type) {
      case NUMBER -> new BigDecimal(text);
      case FLAG -> Boolean.valueOf(text);
      case LIST, MAP -> written(Json.tree(text), 0);
      default -> Yaml.tidy(text);
    };
  }

  private Object write() {
    if (type != Type.THING && type != Type.MAP && locks.equals(Locks.NONE)) {
      return value();
    }
    Map<String, Object> whole = new LinkedHashMap<>();
    whole.put(type == Type.THING ? "thing" : "value", value());
    if (!locks.equals(Locks.NONE)) {
      whole.put("locks", locks.toString());
    }
    return whole;
  }
}
