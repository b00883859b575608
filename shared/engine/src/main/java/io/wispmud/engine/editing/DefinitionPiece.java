package io.wispmud.engine.editing;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A {@link Workpiece} that is a definition, such as an area or a prototype, named by its id. */
@PluginApi
public record DefinitionPiece(Turn turn, Blueprint<?> blueprint) implements Workpiece {
  @Override
  public Text mention() {
    return Text.of("the " + blueprint.label());
  }

  @Override
  public String address() {
    return blueprint.label();
  }

  @Override
  public Traits traits() {
    return blueprint.value() instanceof Prototype
        ? turn.world().prototypes().traits(blueprint.id())
        : blueprint.traits();
  }

  @Override
  public List<Field<?>> fields() {
    return blueprint.section().fields().apply(turn.lexicon());
  }

  @Override
  public String area() {
    return blueprint.area();
  }

  @Override
  public Optional<Blueprint<?>> definition() {
    return Optional.of(blueprint);
  }

  @Override
  public Optional<String> objection(String lock) {
    Rights rights = turn.caller().rights();
    if (blueprint.section().scope() != Section.Scope.AREA) {
      return rights.isAdmin()
          ? Optional.empty()
          : Optional.of("That belongs to the whole game, so only an Admin changes it in this way.");
    }
    return rights.may(
            lock, area(), traits().with(Fields.MAKER, blueprint.traits().get(Fields.MAKER)))
        ? Optional.empty()
        : Optional.of(Rights.REFUSAL);
  }

  @Override
  public void edit(UnaryOperator<Traits> change) {
    Blueprint<?> now = fresh().blueprint;
    now.with(change.apply(now.traits())).save(turn);
  }

  @Override
  public DefinitionPiece fresh() {
    return new DefinitionPiece(
        turn,
        Blueprint.forEditing(turn, blueprint.section().type(), blueprint.id())
            .orElseThrow(() -> new Refusal("That has just been destroyed.")));
  }
}
