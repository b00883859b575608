package io.wispmud.game.responses;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Balked;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Literals;
import io.wispmud.game.items.Gave;
import io.wispmud.game.socials.Gestured;
import io.wispmud.game.talk.Spoke;
import io.wispmud.game.talk.Whispered;
import java.util.stream.Stream;

/** Registers NPCs' written responses and gossip, and the commands that edit them. */
public final class ResponsesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "responses";
  }

  @Override
  public String title() {
    return "A living world";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            NpcResponder.RESPONSES,
            NpcResponder.SILENT,
            NpcResponder.ONLY,
            NpcResponder.IGNORES_LINKED,
            NpcResponder.DEBUG,
            Gossip.CHANCE)
        .forEach(field -> registry.field(field, Sort.NPC));
    registry.command(new Respond());
    registry.command(new RemoveResponse());
    SetResponseOption.ALL.forEach(registry::command);
    registry.on(Spoke.class, NpcResponder::spoke);
    registry.on(Unanswered.class, NpcResponder::unanswered);
    registry.on(Whispered.class, NpcResponder::whispered);
    registry.on(Gestured.class, NpcResponder::gestured);
    registry.on(Gave.class, NpcResponder::gave);
    registry.on(
        Moved.class,
        (turn, event) -> {
          if (!event.unnoticed()) {
            NpcResponder.arrived(turn, event.player());
          }
        });
    registry.on(
        Appeared.class,
        (turn, event) -> {
          if (!event.returning()) {
            NpcResponder.arrived(turn, event.player());
          }
        });
    registry.on(
        Balked.class,
        (turn, event) ->
            new NpcResponder(turn, event.npc())
                .explain(Literals.quote(event.line()) + " was refused: " + event.reason()));
    registry.on(
        RoomTicked.class,
        (turn, event) -> Gossip.spread(turn, registry.dispatcher(), event.place()));
  }
}
