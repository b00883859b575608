package io.wispmud.engine.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.TestFeature;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Question;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays one game with two versions of a feature, whose stored records differ. */
class MigrationTest {
  record OldNote(String txt) {}

  record Note(String text, int stars) {}

  private static final Migration RENAME = Migration.renameField("txt", "text");
  private static final Migration RATE = Migration.addField("stars", 3);
  private static final RowType<OldNote> OLD_ROW = RowType.of("note", OldNote.class);
  private static final RowType<Note> ROW =
      RowType.of("note", Note.class).migrating(RENAME).migrating(RATE);
  private static final TimerType<OldNote> OLD_TIMER = new TimerType<>("note", OldNote.class);
  private static final TimerType<Note> TIMER =
      new TimerType<>("note", Note.class).migrating(RENAME).migrating(RATE);
  private static final TimerType<Note> NEW_TIMER = TimerType.of("new-note", Note.class);
  private static final Question<OldNote> OLD_QUESTION = new Question<>("note", OldNote.class);
  private static final Question<Note> QUESTION =
      new Question<>("note", Note.class).migrating(RENAME).migrating(RATE);
  private static final Field<OldNote> OLD_FIELD =
      Field.memory("note", OldNote.class, new OldNote(""));
  private static final Field<Note> FIELD =
      Field.memory("note", Note.class, new Note("", 0)).migrating(RENAME).migrating(RATE);
  private static final OldNote OLD = new OldNote("hello");
  private static final Note MIGRATED = new Note("hello", 3);

  private final MemoryStore store = new MemoryStore();
  private final List<Object> heard = new ArrayList<>();
  private final Editor<OldNote> oldEditor =
      new Editor<>("note", OldNote.class, (turn, note, text) -> heard.add(note));
  private final Editor<Note> editor =
      new Editor<>("note", Note.class, (turn, note, text) -> heard.add(note))
          .migrating(RENAME)
          .migrating(RATE);
  private final Rig before =
      Rig.bare(
          store,
          TestFeature.of(
              "notes",
              registry -> {
                registry.timer(OLD_TIMER, (turn, note) -> heard.add(note));
                registry.question(OLD_QUESTION, (turn, note, line) -> heard.add(note));
                registry.mode(oldEditor.question(), oldEditor);
                registry.command(
                    TestFeature.command(
                        "ask", turn -> turn.caller().ask(OLD_QUESTION, OLD, "Well?")));
                registry.command(
                    TestFeature.command("write", turn -> oldEditor.open(turn, OLD, "", "")));
              }));

  private Rig upgraded() {
    Rig after =
        new Rig(
            store,
            List.of(
                TestFeature.of(
                    "notes",
                    registry -> {
                      registry.timer(TIMER, (turn, note) -> heard.add(note));
                      registry.timer(NEW_TIMER, (turn, note) -> heard.add(note));
                      registry.question(QUESTION, (turn, note, line) -> heard.add(note));
                      registry.mode(editor.question(), editor);
                    })));
    after.carryOnFrom(before);
    return after;
  }

  @Test
  void aRowIsMigratedAsItIsReadAndKeepsItsFormatUntilItIsWritten() {
    before.run(turn -> turn.rows().put(OLD_ROW.in("notes", "a"), OLD));
    Rig after = upgraded();

    assertThat(after.<List<Note>>call(turn -> turn.rows().list(ROW, "notes")))
        .containsExactly(MIGRATED);
    assertThat(before.<OldNote>call(turn -> turn.rows().require(OLD_ROW.in("notes", "a"))))
        .isEqualTo(OLD);

    after.run(turn -> turn.rows().put(ROW.in("notes", "a"), new Note("bye", 1)));
    assertThat(after.<Note>call(turn -> turn.rows().require(ROW.in("notes", "a"))))
        .isEqualTo(new Note("bye", 1));
    assertThatThrownBy(() -> before.run(turn -> turn.rows().put(OLD_ROW.in("notes", "a"), OLD)))
        .hasMessageContaining("has format 3");
  }

  @Test
  void onlyTheStepsAfterARowsFormatAreApplied() {
    RowType<JsonNode> second = RowType.of("note", JsonNode.class).migrating(RENAME);
    before.run(
        turn -> turn.rows().put(second.at("a"), Json.tree("{\"text\":\"hello\",\"txt\":\"no\"}")));
    assertThat(upgraded().<Note>call(turn -> turn.rows().require(ROW.at("a")))).isEqualTo(MIGRATED);
  }

  @Test
  void aFormatWithoutItsMigrationsIsRefused() {
    assertThatThrownBy(() -> new RowType<>("note", Note.class, 2))
        .hasMessageContaining("needs one migration");
  }

  @Test
  void aStepCanReachNestedRecords() {
    Migrations chain =
        Migrations.NONE
            .then(Migration.within("all", RENAME))
            .then(Migration.within("one", Migration.removeField("x")))
            .then(Migration.within("none", RATE));
    JsonNode stored = Json.tree("{\"all\":[{\"txt\":1},{}],\"one\":{\"x\":1}}");
    JsonNode untouched = stored.deepCopy();

    assertThat(chain.upgrade(stored, 1, "it"))
        .isEqualTo(Json.tree("{\"all\":[{\"text\":1},{}],\"one\":{}}"));
    assertThat(stored).isEqualTo(untouched);
  }

  @Test
  void aDefinitionAndItsRevisionsAreMigrated() {
    DefinitionType<OldNote> oldType = DefinitionType.of("note", OldNote.class);
    DefinitionType<Note> type =
        DefinitionType.of("note", Note.class).migrating(RENAME).migrating(RATE);
    before.run(turn -> turn.definitions().put(oldType, "a", OLD));

    assertThat(upgraded().<Note>call(turn -> turn.definitions().get(type, "a")))
        .isEqualTo(MIGRATED);
    assertThat(type.decode(oldType.encode(OLD))).isEqualTo(MIGRATED);
    assertThat(type.decode(type.encode(new Note("bye", 1)))).isEqualTo(new Note("bye", 1));
    assertThatThrownBy(() -> oldType.decode(type.encode(MIGRATED))).isInstanceOf(LaterFormat.class);
  }

  @Test
  void aFieldsValueIsMigratedAndAnEarlierVersionKeepsALaterOne() {
    assertThat(stored(Traits.NONE.with(OLD_FIELD, OLD)).get(FIELD)).isEqualTo(MIGRATED);

    Traits later = stored(Traits.NONE.with(FIELD, new Note("bye", 1)));
    assertThatThrownBy(() -> later.get(OLD_FIELD)).isInstanceOf(LaterFormat.class);
    assertThat(stored(later.with(Fields.NAME, "a note")).get(FIELD)).isEqualTo(new Note("bye", 1));
  }

  @Test
  void aPlayersWordsCannotPassForAFormat() {
    JsonNode words = Json.treeOf(List.of(List.of("$format", "9"), List.of("value")));
    assertThat(Migrations.NONE.unwrap(words, "it")).isEqualTo(words);
  }

  @Test
  void aPendingTimerIsMigratedAsItFires() {
    before.run(turn -> turn.timers().set(OLD_TIMER, "a", turn.now().plusSeconds(5), OLD));
    Rig after = upgraded();

    assertThat(after.<Boolean>call(turn -> turn.timers().isPending(TIMER, "a"))).isTrue();
    after.pass(Duration.ofSeconds(5));
    assertThat(heard).containsExactly(MIGRATED);
  }

  @Test
  void aTimerOfTheNewFormatReplacesOrCancelsOneOfTheOld() {
    before.run(
        turn ->
            List.of("a", "b")
                .forEach(
                    name -> turn.timers().set(OLD_TIMER, name, turn.now().plusSeconds(5), OLD)));
    Rig after = upgraded();
    after.run(
        turn -> {
          turn.timers().set(TIMER, "a", turn.now().plusSeconds(5), new Note("bye", 1));
          turn.timers().cancel(TIMER, "b");
        });

    after.pass(Duration.ofMinutes(2));
    assertThat(heard).containsExactly(new Note("bye", 1));
  }

  @Test
  void timersThatAVersionCannotRunWaitForOneThatCan() {
    Rig after = upgraded();
    after.run(
        turn ->
            List.of(TIMER, NEW_TIMER)
                .forEach(type -> turn.timers().set(type, "a", turn.now(), MIGRATED)));
    before.alarms().addAll(after.alarms());

    before.pass(Duration.ofMinutes(2));
    assertThat(before.engine().tick().lateTimers()).isZero();
    assertThat(heard).isEmpty();
    after.ring();
    assertThat(heard).containsExactly(MIGRATED, MIGRATED);
  }

  @Test
  void aTimerThatNothingCanRunIsDiscardedAfterThirtyDays() {
    upgraded().run(turn -> turn.timers().set(NEW_TIMER, "a", turn.now(), MIGRATED));

    before.skip(Duration.ofDays(29));
    before.engine().tick();
    assertThat(before.<List<Timer>>call(turn -> turn.timers().all())).hasSize(1);
    before.skip(Duration.ofDays(2));
    before.engine().tick();
    assertThat(before.<List<Timer>>call(turn -> turn.timers().all())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ask", "write"})
  void aWaitingQuestionOrAnOpenEditorIsMigrated(String command) {
    Rig.Chair ann = before.join("Ann");
    ann.types(command);

    upgraded()
        .engine()
        .receive(
            new Peer(ann.connection(), "192.0.2.1", before.now()),
            Json.write(Map.of("type", "input", "seq", 3, "lines", List.of("."))));
    assertThat(heard).containsExactly(MIGRATED);
  }

  private static Traits stored(Traits traits) {
    return Json.read(Json.write(traits), Traits.class);
  }
}
