package io.wispmud.compatibility;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.wispmud.engine.rows.Json;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that one type of stored value is written as.
 *
 * @param id such as "row account" or "field name"
 * @param lines the path and the type of each value within it. No class is named, so classes can be
 *     renamed freely.
 */
record Shape(String id, int format, List<String> lines) implements Comparable<Shape> {
  private static final ObjectMapper MAPPER = (ObjectMapper) Reflect.read(mapperField(), null);

  static Shape of(String id, int format, java.lang.reflect.Type type) {
    List<String> lines = new ArrayList<>();
    describe("$", MAPPER.constructType(type), List.of(), lines);
    return new Shape(id, format, lines.stream().sorted().toList());
  }

  /** Reads what {@link #toString} wrote, for any number of shapes. */
  static List<Shape> parse(String text) {
    return Stream.of(text.split("\n(?=\\S)", -1))
        .filter(block -> !block.isBlank() && !block.startsWith("#"))
        .map(
            block -> {
              List<String> lines = block.lines().map(String::strip).toList();
              String[] head = lines.get(0).split(", format ", 2);
              return new Shape(head[0], Integer.parseInt(head[1]), lines.subList(1, lines.size()));
            })
        .toList();
  }

  @Override
  public int compareTo(Shape other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public String toString() {
    return id
        + ", format "
        + format
        + lines.stream().map(line -> "\n  " + line).collect(Collectors.joining())
        + "\n";
  }

  private static void describe(
      String path, JavaType type, List<JavaType> enclosing, List<String> lines) {
    Class<?> raw = type.getRawClass();
    if (type.isCollectionLikeType() || type.isArrayType()) {
      describe(path + "[]", type.getContentType(), enclosing, lines);
    } else if (type.isMapLikeType()) {
      describe(
          path
              + "{"
              + (type.getKeyType().isEnumType() ? plain(type.getKeyType().getRawClass()) : "")
              + "}",
          type.getContentType(),
          enclosing,
          lines);
    } else if (raw.isEnum() || !raw.getName().startsWith("io.wispmud.")) {
      lines.add(path + ": " + plain(raw));
    } else if (enclosing.contains(type)) {
      lines.add(path + ": as " + (enclosing.size() - enclosing.indexOf(type)) + " up");
    } else {
      describeOwn(path, type, Stream.concat(enclosing.stream(), Stream.of(type)).toList(), lines);
    }
  }

  private static void describeOwn(
      String path, JavaType type, List<JavaType> enclosing, List<String> lines) {
    BeanDescription bean = MAPPER.getSerializationConfig().introspect(type);
    JsonSubTypes subtypes = type.getRawClass().getDeclaredAnnotation(JsonSubTypes.class);
    if (subtypes != null) {
      String tag = type.getRawClass().getAnnotation(JsonTypeInfo.class).property();
      Stream.of(subtypes.value())
          .forEach(
              each ->
                  describe(
                      path + "(" + tag + "=" + each.name() + ")",
                      MAPPER.constructType(each.value()),
                      enclosing,
                      lines));
    } else if (bean.findJsonValueAccessor() != null) {
      describe(path, bean.findJsonValueAccessor().getType(), enclosing, lines);
    } else if (bean.findProperties().isEmpty()) {
      lines.add(path + ": empty");
    } else {
      for (BeanPropertyDefinition property : bean.findProperties()) {
        describe(
            path
                + "."
                + property.getName()
                + (isNullable(type.getRawClass(), property.getInternalName()) ? "?" : ""),
            property.getPrimaryType(),
            enclosing,
            lines);
      }
    }
  }

  private static boolean isNullable(Class<?> owner, String name) {
    return owner.isRecord()
        && Stream.of(owner.getRecordComponents())
            .anyMatch(
                part ->
                    part.getName().equals(name)
                        && part.getAnnotatedType().isAnnotationPresent(Nullable.class));
  }

  private static String plain(Class<?> type) {
    return type.isEnum()
        ? Stream.of(type.getEnumConstants())
            .map(constant -> Json.treeOf(constant).asText())
            .sorted()
            .collect(Collectors.joining("|"))
        : MethodType.methodType(type).unwrap().returnType().getSimpleName();
  }

  private static java.lang.reflect.Field mapperField() {
    return Stream.of(Json.class.getDeclaredFields())
        .filter(field -> field.getType() == ObjectMapper.class)
        .findFirst()
        .orElseThrow();
  }
}
