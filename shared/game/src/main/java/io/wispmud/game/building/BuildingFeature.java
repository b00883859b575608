package io.wispmud.game.building;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.modes.Including;
import io.wispmud.game.items.Dropped;
import io.wispmud.game.items.Gave;
import io.wispmud.game.items.Stowed;
import io.wispmud.game.rooms.Examined;
import java.util.stream.Stream;

/** Building from inside the game. */
public final class BuildingFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "building";
  }

  @Override
  public String title() {
    return "Building";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            new Dig(),
            new Tunnel(),
            new OpenExit(),
            new LinkExit(),
            new UnlinkExit(),
            new SetDoor(),
            new Create(),
            new Spawn(),
            new DefinePrototype(),
            new Define(),
            new Copy(),
            new Destroy(),
            new Rename(),
            new SetAliases(),
            new SetDescription(),
            new EditDescription(),
            new SetDetail(),
            new Edit(),
            new SetAttribute(),
            new SetTag(),
            new SearchTags(),
            new SetVerb(),
            new SetLock(),
            new SetHome(),
            new ExamineFields(),
            new Find(),
            new Teleport(),
            new RunAt(registry.dispatcher()),
            new ListRevisions(),
            new Undo())
        .forEach(registry::command);
    registry.mode(EditDescription.EDITOR.question(), EditDescription.EDITOR);
    registry.timer(Demolition.TIMER, Demolition::step);
    registry.timer(DemolitionUndo.TIMER, DemolitionUndo::restore);
    registry.on(Including.class, EditDescription::include);
    registry.on(Examined.class, ExamineFields::examined);
    registry.on(
        Redefined.class, (turn, event) -> RoomDigger.guard(turn, event, registry.commands()));
    registry.on(Redefined.class, Demolition::redefined);
    registry.on(Redefined.class, Placing::redefined);
    registry.on(Dropped.class, (turn, event) -> Placing.handled(turn, event.item()));
    registry.on(Stowed.class, (turn, event) -> Placing.handled(turn, event.item()));
    registry.on(Gave.class, (turn, event) -> Placing.handled(turn, event.gift()));
  }
}
