package io.wispmud.game.exploring;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.game.rooms.Discovered;

/** The explorer score and the map. */
public final class ExploringFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "exploring";
  }

  @Override
  public String title() {
    return "Exploring";
  }

  @Override
  public void declare(StoredData data) {
    ExplorationRecord.declare(data.ofCharacter());
  }

  @Override
  public void register(Registry registry) {
    registry.command(new ShowMap());
    registry.command(new ShowExplorerScore());
    registry.field(ExploredMap.SYMBOL, Sort.ROOM);
    registry.readAhead(ExplorationRecord.TRAIL);
    registry.on(Moved.class, (turn, event) -> ExplorationRecord.visit(turn, event.player()));
    registry.on(Appeared.class, (turn, event) -> ExplorationRecord.visit(turn, event.player()));
    registry.on(
        Discovered.class,
        (turn, event) -> {
          if (event.player().npc().isEmpty()
              && new ExplorationRecord(turn, event.player().id()).discover(event.id())) {
            turn.tell(
                event.player(),
                Kind.SYSTEM,
                Text.of("That is a new discovery. Type ")
                    .and(Text.link("explored"))
                    .and(" for your score."));
          }
        });
  }
}
