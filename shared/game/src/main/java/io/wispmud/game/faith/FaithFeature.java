package io.wispmud.game.faith;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Npc;
import io.wispmud.game.rooms.Appraising;
import io.wispmud.game.vitals.Scoring;
import java.util.List;
import java.util.stream.Stream;

/** Registers faiths and shrines, and the commands worship, pray and convert. */
public final class FaithFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "faith";
  }

  @Override
  public String title() {
    return "Character";
  }

  @Override
  public List<String> switches() {
    return List.of("faith");
  }

  @Override
  public void register(Registry registry) {
    registry.section(Faith.SECTION);
    registry.field(Faith.HELD, Sort.NPC);
    registry.field(Worship.SHRINE, Sort.ROOM);
    Stream.of(new Worship(), new Pray(), new Convert()).forEach(registry::command);
    registry.on(
        Scoring.class,
        (turn, sheet) ->
            Faith.of(turn.definitions(), sheet.player(), turn.now())
                .ifPresent(faith -> sheet.add().accept("Faith", faith.name())));
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Npc npc) {
            Faith.of(turn.definitions(), npc, turn.now())
                .ifPresent(faith -> look.add().accept("Faith: " + faith.name() + "."));
          }
        });
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "worships(faith)",
                trial ->
                    Faith.of(
                            trial.world().definitions(),
                            trial.character(),
                            trial.world().rows().now())
                        .filter(faith -> trial.namesDefinition(faith.id(), faith.name()))
                        .isPresent()));
  }
}
