package io.wispmud.game.ailments;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.English;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.vitals.Gauging;
import io.wispmud.game.rooms.Appraising;

/** Registers NPCs' lasting ailments, and the treat command that cures them. */
public final class AilmentsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "ailments";
  }

  @Override
  public String title() {
    return "Company";
  }

  @Override
  public void register(Registry registry) {
    registry.field(Treat.AILMENT, Sort.NPC);
    registry.command(new Treat());
    registry.on(
        Gauging.class,
        (turn, event) ->
            Treat.suffered(turn, event.being())
                .ifPresent(ailment -> event.grant().accept(ailment.traits())));
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Npc npc) {
            Treat.suffered(turn, npc)
                .ifPresent(
                    ailment ->
                        look.add()
                            .accept(
                                English.capitalise(ailment.name())
                                    + ". You could treat that with "
                                    + Treat.remedies(turn, ailment)
                                    + "."));
          }
        });
  }
}
