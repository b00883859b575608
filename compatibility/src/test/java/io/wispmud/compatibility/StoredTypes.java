package io.wispmud.compatibility;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.services.GifSearch;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.testing.Rig;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds every type of stored value that the product has, so that none can be forgotten. It starts
 * from the registry and from every constant, and follows references from there.
 */
final class StoredTypes {
  /** Has the features that register only when the operator has set something up. */
  static final Registry REGISTRY =
      Registry.of(
          BridgedGame.builtIn(
              Map.of("DISCORD_TOKEN", "unused"),
              new OutsideServices(
                  Optional.of(unused(LanguageModel.class)),
                  Optional.of(unused(OutsideServices.Painter.class)),
                  Optional.of(unused(GifSearch.class)))));

  private static final Set<Object> REACHABLE = reachable();
  private static final List<RowType<?>> ROWS =
      all(RowType.class).stream().<RowType<?>>map(type -> type).toList();

  private StoredTypes() {}

  /** Every object of a class, such as {@code RowType}, that the product holds. */
  static <T> List<T> all(Class<T> type) {
    return REACHABLE.stream().filter(type::isInstance).map(type::cast).distinct().toList();
  }

  static List<RowType<?>> rows() {
    return ROWS;
  }

  static List<Field<?>> fields() {
    return all(Field.class).stream().<Field<?>>map(field -> field).toList();
  }

  /** The main classes of the engine, the game, the bridges and the functions. */
  static List<Class<?>> productClasses() {
    try (ScanResult scan =
        new ClassGraph()
            .acceptPackages(
                "io.wispmud.engine",
                "io.wispmud.game",
                "io.wispmud.bridges",
                "io.wispmud.functions")
            .ignoreClassVisibility()
            .scan()) {
      return scan.getAllClasses().filter(type -> !isTestCode(type.getName())).getNames().stream()
          .<Class<?>>map(name -> Reflect.load(StoredTypes.class.getClassLoader(), name))
          .toList();
    }
  }

  private static boolean isTestCode(String name) {
    String source = "/src/main/java/" + name.split("\\$", 2)[0].replace('.', '/') + ".java";
    return Stream.of("shared/engine", "shared/game", "bridges", "functions")
        .noneMatch(module -> Files.exists(Rig.home().resolve(module + source)));
  }

  private static Set<Object> reachable() {
    Deque<Object> waiting = new ArrayDeque<>(List.of(REGISTRY));
    productClasses().forEach(type -> valuesOf(type, null).forEach(waiting::add));
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!waiting.isEmpty()) {
      Object next = waiting.remove();
      if (seen.add(next)) {
        within(next).filter(Objects::nonNull).forEach(waiting::add);
      }
    }
    return seen;
  }

  private static Stream<?> within(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream();
    }
    if (value instanceof Map<?, ?> map) {
      return map.values().stream();
    }
    if (value instanceof Object[] items) {
      return Stream.of(items);
    }
    return value.getClass().getName().startsWith("io.wispmud.")
        ? valuesOf(value.getClass(), value)
        : Stream.empty();
  }

  /** The values of an object's fields or, for null, of a class's constants. */
  private static Stream<Object> valuesOf(Class<?> type, Object instance) {
    return Stream.of(type.getDeclaredFields())
        .filter(
            field ->
                Modifier.isStatic(field.getModifiers()) == (instance == null)
                    && !field.getType().isPrimitive())
        .map(field -> Reflect.read(field, instance))
        .filter(Objects::nonNull);
  }

  private static <T> T unused(Class<T> service) {
    return service.cast(
        Proxy.newProxyInstance(
            service.getClassLoader(),
            new Class<?>[] {service},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "hashCode" -> 0;
                  case "equals" -> arguments[0] == proxy;
                  default -> throw new UnsupportedOperationException(method.getName());
                }));
  }
}
