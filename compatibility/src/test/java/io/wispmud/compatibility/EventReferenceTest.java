package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generates docs/events.md from the public events' types and Javadoc. */
class EventReferenceTest {
  private static final Map<Class<?>, String> POWERS =
      Map.of(
          Notification.class,
          "React",
          Refusable.class,
          "Refuse",
          Changeable.class,
          "Change",
          ActionRequest.class,
          "Request");
  private static final Pattern JAVADOC =
      Pattern.compile("^/\\*\\*(.*?)\\*/", Pattern.DOTALL | Pattern.MULTILINE);
  private static final String INTRODUCTION =
      """
      # Events

      Generated from the code by `WISPMUD_RECORD=1 ./mud test EventReferenceTest`.

      A feature listens with `registry.on(Event.class, listener)`. Listeners run at once, inside the turn that publishes the
      event: first the `EARLY` ones, then the `NORMAL`, then the `LATE`. Within each of those, the built-in features come
      first, and then plugins in the order of their jars' names. "Heard by" gives the names that `registry.deafen` takes.

      | Kind | The event implements | Meaning |
      |---|---|---|
      | React | `Notification` | It has happened, and a listener can neither change nor stop it |
      | Refuse | `Refusable` | A listener may throw `Refusal` to stop it |
      | Change | `Changeable` | A listener may change or supply its outcome |
      | Request | `ActionRequest` | Any feature may publish it, to have another do something |
      """;

  private static final List<Class<?>> EVENTS =
      StoredTypes.productClasses().stream()
          .filter(type -> Event.class.isAssignableFrom(type) && !type.isInterface())
          .sorted(Comparator.comparing(Class::getName))
          .toList();

  private static List<String> kindsOf(Class<?> event) {
    return POWERS.keySet().stream()
        .filter(kind -> kind.isAssignableFrom(event))
        .map(POWERS::get)
        .sorted()
        .toList();
  }

  /** A type's Javadoc up to its first tag, as one line of Markdown. */
  private static String descriptionOf(Class<?> event) throws IOException {
    String module = event.getName().split("\\.", -1)[2];
    Matcher javadoc =
        JAVADOC.matcher(
            Files.readString(
                Rig.home()
                    .resolve(
                        (module.equals("bridges") ? "" : "shared/")
                            + module
                            + "/src/main/java/"
                            + event.getName().replace('.', '/')
                            + ".java")));
    assertThat(javadoc.find()).as("%s has Javadoc", event).isTrue();
    return javadoc
        .group(1)
        .replaceAll("\\s*\\n\\s*\\*?", " ")
        .replaceFirst(" @param.*", "")
        .replace("<p>", "")
        .replaceAll("\\s+", " ")
        .replaceAll("\\{@(?:code|link) #?([^}]*)}", "`$1`")
        .strip();
  }

  private static String partsOf(Class<?> event) {
    return event.isRecord()
        ? Stream.of(event.getRecordComponents())
            .map(RecordComponent::getName)
            .collect(Collectors.joining(", ", "(", ")"))
        : "";
  }

  @Test
  void everyEventSaysWhatAListenerMayDo() {
    assertThat(EVENTS)
        .hasSizeGreaterThan(100)
        .allMatch(event -> !kindsOf(event).isEmpty())
        .noneMatch(
            event -> Notification.class.isAssignableFrom(event) && kindsOf(event).size() > 1);
  }

  @Test
  void theReferenceIsCurrent() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    String section = "";
    for (Class<?> event :
        EVENTS.stream().filter(type -> type.isAnnotationPresent(PluginApi.class)).toList()) {
      if (!event.getPackageName().equals(section)) {
        section = event.getPackageName();
        page.append("\n## ")
            .append(section)
            .append("\n\n| Event | Kind | When | Heard by |\n|---|---|---|---|\n");
      }
      page.append(
          "| `%s%s` | %s | %s | %s |\n"
              .formatted(
                  event.getSimpleName(),
                  partsOf(event),
                  String.join(", ", kindsOf(event)),
                  descriptionOf(event),
                  StoredTypes.REGISTRY.listeners().of(event).stream()
                      .filter(feature -> !feature.isEmpty())
                      .collect(Collectors.joining(", "))));
    }
    RecordedFile.check(
        Rig.home().resolve("docs/events.md"),
        page.toString(),
        getClass(),
        "An event has changed: check its Javadoc.");
  }
}
