package io.wispmud.compatibility;

import java.lang.reflect.Executable;
import java.util.stream.Stream;

/** Calls code whose classes are in another class loader, and so cannot be named here. */
final class Reflect {
  private Reflect() {}

  private interface Call {
    Object make() throws ReflectiveOperationException;
  }

  static Class<?> load(ClassLoader loader, String name) {
    return (Class<?>) unchecked(() -> loader.loadClass(name));
  }

  static Object create(Class<?> type, Object... arguments) {
    return unchecked(
        () -> fitting(Stream.of(type.getConstructors()), arguments).newInstance(arguments));
  }

  static Object call(Object target, String name, Object... arguments) {
    return invoke(target.getClass(), target, name, arguments);
  }

  static Object callStatic(Class<?> type, String name, Object... arguments) {
    return invoke(type, null, name, arguments);
  }

  static Object field(Object target, String name) {
    return unchecked(() -> read(target.getClass().getDeclaredField(name), target));
  }

  static Object read(java.lang.reflect.Field field, Object target) {
    field.setAccessible(true);
    return unchecked(() -> field.get(target));
  }

  private static Object invoke(Class<?> type, Object target, String name, Object... arguments) {
    return unchecked(
        () ->
            fitting(
                    Stream.of(type.getMethods()).filter(method -> method.getName().equals(name)),
                    arguments)
                .invoke(target, arguments));
  }

  private static <T extends Executable> T fitting(Stream<T> candidates, Object... arguments) {
    return candidates
        .filter(each -> each.getParameterCount() == arguments.length)
        .findFirst()
        .orElseThrow();
  }

  private static Object unchecked(Call call) {
    try {
      return call.make();
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }
}
