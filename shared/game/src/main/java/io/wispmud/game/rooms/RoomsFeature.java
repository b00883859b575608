package io.wispmud.game.rooms;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.Returned;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Verb;

/** Registers the commands for looking and moving, and keeps the room panel up to date. */
public final class RoomsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "rooms";
  }

  @Override
  public String title() {
    return "Exploring";
  }

  @Override
  public void register(Registry registry) {
    AppearanceFields.declare(registry);
    ExitTraversal.declare(registry);
    registry.command(new Look());
    for (Sense sense : Sense.values()) {
      registry.command(new UseSense(sense));
      registry.field(sense.field(), Sort.ROOM, Sort.EXIT, Sort.DETAIL, Sort.ITEM, Sort.NPC);
    }
    registry.field(Discoveries.REVEALS, Sort.ROOM, Sort.DETAIL, Sort.ITEM);
    registry.field(Discoveries.DISCOVERY, Sort.DETAIL);
    registry.verb(new Verb("reveal", Formats.NAME, Discoveries::act));
    registry.command(new Go(false));
    registry.command(new Go(true));
    registry.command(new ListExits());
    registry.command(new GoHome());
    registry.command(new HelpHere());
    registry.command(new ShowCredits());
    registry.field(ShowCredits.FIELD, Sort.AREA);
    registry.interpreter(Layer.EXITS, Go::byExitName);
    registry.interpreter(Layer.LAST, Go::refuseDirection);
    registry.on(Moved.class, Arrivals::moved);
    registry.on(
        Walking.class, (turn, event) -> ExitTraversal.walk(turn, event.player(), event.exit()));
    registry.on(Returned.class, (turn, event) -> RoomView.updatePanel(turn, event.player()));
    registry.on(Appeared.class, Arrivals::appeared);
    registry.on(Vanished.class, Arrivals::vanished);
    registry.on(RoomTicked.class, (turn, event) -> GoHome.evict(turn, event.place()));

    registry.on(
        Recast.class,
        (turn, event) ->
            turn.world()
                .playedBy(event.seat())
                .ifPresent(player -> RoomView.show(turn, player, event.seat().outlets(), true)));
    registry.on(
        Redefined.class,
        (turn, event) ->
            event
                .before(Room.class)
                .flatMap(before -> event.after(Room.class))
                .ifPresent(
                    room ->
                        turn.world()
                            .place(room.id())
                            .players()
                            .forEach(player -> RoomView.updatePanel(turn, player))));
    registry.on(
        Resumed.class,
        (turn, event) ->
            turn.world()
                .playedBy(event.seat())
                .ifPresent(player -> RoomView.updatePanel(turn, player)));
  }
}
