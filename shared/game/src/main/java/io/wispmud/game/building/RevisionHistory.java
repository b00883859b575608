package io.wispmud.game.building;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Revisions;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The stored revisions of one definition, which may since have been destroyed. */
record RevisionHistory(Turn turn, DefinitionType<?> type, String id) {
  static final Arg<RevisionHistory> ARG = Arg.of("something", RevisionHistory::find);

  List<Revisions.State> states() {
    return turn.workshop().revisions().of(type, id);
  }

  /** The definition at one revision, or empty if it did not exist then. */
  Optional<Blueprint<?>> in(Revisions.State state) {
    return read(type, state);
  }

  /**
   * Refuses unless the caller controls the definition: its current version or, if it was destroyed,
   * its last.
   */
  RevisionHistory controlled() {
    Blueprint<?> latest =
        Blueprint.find(turn, type, id)
            .or(
                () ->
                    states().stream()
                        .flatMap(state -> in(state).stream())
                        .reduce((earlier, later) -> later))
            .orElseThrow(() -> new Refusal("Nothing is kept of that."));
    new DefinitionPiece(turn, latest).needing(Rights.CONTROL);
    turn.require(
        latest.section().scope() != Section.Scope.LASTING || latest.value() instanceof Setup,
        "Use its own commands to change that.");
    return this;
  }

  /**
   * Refuses if an attribute is locked against the caller, since restoring an earlier revision could
   * remove that lock.
   */
  void mustBeUnlocked() {
    Rights rights = turn.caller().rights();
    turn.require(
        attributes().values().stream().allMatch(rights::passesEveryLock),
        "An attribute of that is locked against you, so you cannot take it back to an earlier"
            + " state.");
  }

  /**
   * Applies the current attribute locks to an earlier revision, so that showing it does not reveal
   * an attribute that has since been locked.
   */
  Blueprint<?> lockedAsNow(Blueprint<?> then) {
    SortedMap<String, Attribute> now = attributes();
    SortedMap<String, Attribute> locked = new TreeMap<>(then.traits().get(Fields.ATTRIBUTES));
    locked.replaceAll((key, old) -> old.with(old.locks().with(now.getOrDefault(key, old).locks())));
    return then.with(then.traits().noting(Fields.ATTRIBUTES, locked));
  }

  private SortedMap<String, Attribute> attributes() {
    return Blueprint.find(turn, type, id)
        .map(Blueprint::traits)
        .orElse(Traits.NONE)
        .get(Fields.ATTRIBUTES);
  }

  private <T> Optional<Blueprint<?>> read(DefinitionType<T> own, Revisions.State state) {
    return Optional.ofNullable(state.json())
        .flatMap(json -> Blueprint.of(turn.lexicon(), own, own.decode(json)));
  }

  private static RevisionHistory find(Turn turn, String typed) {
    return Workpieces.addressed(
            turn, Literals.crop(Literals.fold(typed), 2 * Limits.NAME_CHARACTERS))
        .map(address -> new RevisionHistory(turn, address.section().type(), address.id()))
        .filter(history -> !history.states().isEmpty())
        .findFirst()
        .orElseGet(
            () ->
                Workpieces.find(turn, typed)
                    .definition()
                    .map(found -> new RevisionHistory(turn, found.section().type(), found.id()))
                    .orElseThrow(
                        () ->
                            new Refusal("That has no definition of its own, and so no revisions.")))
        .controlled();
  }
}
