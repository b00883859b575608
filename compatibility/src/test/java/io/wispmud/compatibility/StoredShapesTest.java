package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.turn.Question;
import io.wispmud.functions.aws.WorkerJob;
import io.wispmud.game.models.calls.ModelCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds every stored shape to the snapshots in src/test/shapes. A release's snapshot is never
 * edited.
 */
class StoredShapesTest {
  private static final Path FOLDER = Rig.home().resolve("compatibility/src/test/shapes");
  private static final Path UNRELEASED = FOLDER.resolve("unreleased.txt");

  private static List<Shape> released() throws IOException {
    List<Shape> shapes = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.filter(each -> !each.equals(UNRELEASED)).toList()) {
        shapes.addAll(Shape.parse(Files.readString(file)));
      }
    }
    return shapes;
  }

  private static NavigableSet<Shape> today() {
    NavigableSet<Shape> shapes = new TreeSet<>();
    StoredTypes.rows()
        .forEach(type -> shapes.add(Shape.of("row " + type.name(), type.format(), type.shape())));
    for (TimerType<?> type : StoredTypes.all(TimerType.class)) {
      shapes.add(Shape.of("timer " + type.name(), type.migrations().format(), type.payload()));
    }
    for (Question<?> question : StoredTypes.all(Question.class)) {
      shapes.add(
          Shape.of(
              "question " + question.name(), question.migrations().format(), question.state()));
    }
    for (Editor<?> editor : StoredTypes.all(Editor.class)) {
      shapes.add(
          Shape.of("editor " + editor.name(), editor.migrations().format(), editor.purpose()));
    }
    for (ModelCall<?> call : StoredTypes.all(ModelCall.class)) {
      // Its purpose is part of its timer's payload, and is migrated with that.
      int format =
          shapes.stream()
              .filter(shape -> shape.id().equals("timer model." + call.name()))
              .findFirst()
              .orElseThrow()
              .format();
      shapes.add(Shape.of("model call " + call.name(), format, call.purpose()));
    }
    shapes.add(Shape.of("queue message", 1, WorkerJob.class));

    Lexicon lexicon = StoredTypes.REGISTRY.lexicon();
    Map<String, List<Field<?>>> byOwner = new HashMap<>();
    lexicon
        .sections()
        .forEach(section -> byOwner.put(section.noun() + ".", section.fields().apply(lexicon)));
    Stream.of(Sort.values())
        .forEach(sort -> byOwner.putIfAbsent(Formats.word(sort) + ".", lexicon.fields(sort)));
    // A field's key alone stands for those that are nested in other fields, and for memories.
    byOwner.put("", StoredTypes.fields());
    byOwner.forEach(
        (owner, fields) ->
            fields.forEach(
                field ->
                    shapes.add(
                        Shape.of(
                            "field " + owner + field.key(),
                            field.migrations().format(),
                            field.format().type()))));
    return shapes;
  }

  @Test
  void noReleasedShapeHasChangedWithoutAMigration() throws IOException {
    List<Shape> released = released();
    assertThat(released).hasSizeGreaterThan(500);
    assertThat(ShapeChanges.incompatible(released, today())).isEmpty();
  }

  @Test
  void everyNewShapeIsRecorded() throws IOException {
    NavigableSet<Shape> added = today();
    released().forEach(added::remove);
    RecordedFile.check(
        UNRELEASED,
        "# The stored shapes that no release has. StoredShapesTest writes this file.\n"
            + added.stream().map(Shape::toString).collect(Collectors.joining()),
        getClass(),
        "A stored shape is new. The release ignores it during a deploy and after a rollback: make"
            + " sure that this exposes and loses nothing.");
  }

  @Test
  void aTimerThatTheReleaseDoesNotKnowIsKeptFromIt() throws IOException {
    Set<String> known =
        Shape.parse(Files.readString(FOLDER.resolve("0.1.0.txt"))).stream()
            .map(Shape::id)
            .collect(Collectors.toSet());
    assertThat(StoredTypes.all(TimerType.class))
        .as("Make a new type with TimerType.of, and a released one with its constructor")
        .allSatisfy(
            type ->
                assertThat(type.legacy())
                    .as(type.name())
                    .isEqualTo(known.contains("timer " + type.name())));
  }

  @Test
  void aRowTypeWithMigrationsIsDeclaredForRestoreToFind() {
    assertThat(StoredTypes.rows())
        .as("Name each type that has migrations in its feature's declare method")
        .allMatch(
            type ->
                type.format() == 1
                    || StoredTypes.REGISTRY
                        .storage()
                        .typeOf(type.at("").key())
                        .equals(Optional.of(type)));
  }

  /**
   * The claim code and the audit log were both released as deed. Give one another name, by a
   * KeyChange, before migrating either.
   */
  @Test
  void noTwoRowTypesShareAName() {
    assertThat(
            StoredTypes.rows().stream()
                .filter(type -> !type.name().equals("deed") || type.format() > 1)
                .map(RowType::name))
        .doesNotHaveDuplicates();
    assertThat(
            StoredTypes.rows().stream()
                .filter(type -> type.name().equals("deed"))
                .map(RowType::format)
                .distinct())
        .containsExactly(1);
  }

  record Original(String name, boolean automatic) {}

  record OtherClass(boolean automatic, String name) {}

  record Renamed(String title, boolean automatic) {}

  record Added(String name, boolean automatic, boolean secret) {}

  record Retyped(List<String> name, boolean automatic) {}

  private static List<String> faultsOf(Class<?> changed, int format) {
    return ShapeChanges.incompatible(
        Shape.parse(Shape.of("row channel", 1, Original.class).toString()),
        List.of(Shape.of("row channel", format, changed)));
  }

  @Test
  void aRenamedFieldIsCaught() {
    assertThat(faultsOf(Renamed.class, 1))
        .singleElement()
        .asString()
        .contains("lost or misread: $.name: String", "$.title: String", "write a migration");
  }

  @Test
  void anAddedFieldThatTheReleaseWouldEraseIsCaught() {
    assertThat(faultsOf(Added.class, 1))
        .singleElement()
        .asString()
        .contains("erase it, or fail on it: $.secret: boolean", "write a migration");
  }

  @Test
  void aChangedTypeAndAKindThatIsGoneAreCaught() {
    assertThat(faultsOf(Retyped.class, 1)).singleElement().asString().contains("$.name[]: String");
    assertThat(
            ShapeChanges.incompatible(
                List.of(Shape.of("row channel", 1, Original.class)), List.of()))
        .singleElement()
        .asString()
        .contains("write a migration");
  }

  @Test
  void aRaisedFormatOrARenamedClassPasses() {
    assertThat(faultsOf(Added.class, 2)).isEmpty();
    assertThat(faultsOf(OtherClass.class, 1)).isEmpty();
  }
}
