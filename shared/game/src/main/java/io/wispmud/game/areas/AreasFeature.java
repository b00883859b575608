package io.wispmud.game.areas;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** Registers the commands that create, check and publish areas. */
public final class AreasFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "areas";
  }

  @Override
  public String title() {
    return "Building";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            new ListAreas(),
            new CreateArea(),
            new CheckArea(),
            new PublishArea(true),
            new PublishArea(false))
        .forEach(registry::command);
    registry.on(Redefined.class, AreasFeature::guard);
    registry.report(
        new Report(
            "findings",
            Rank.BUILDER,
            (turn, query) ->
                Folio.within(
                    new AreaProblems(turn, query.of()).findings(), query, finding -> finding)));
  }

  /**
   * Refuses to remove an area that is not empty, or to leave the start room missing or in a draft.
   * World loads are exempt: they are validated as a whole, and their intermediate states may be
   * invalid.
   */
  private static void guard(Turn turn, Redefined event) {
    if (event.loading()) {
      return;
    } else if (event.removes(Area.class)) {
      turn.require(
          turn.definitions().after(Room.TYPE, event.id() + ":", 1).stream()
                  .noneMatch(room -> Ids.area(room.id()).equals(event.id()))
              && turn.definitions().after(Prototype.TYPE, event.id() + ":", 1).stream()
                  .noneMatch(thing -> Ids.area(thing.id()).equals(event.id())),
          "The area " + event.id() + " still has rooms or things. Destroy those first.");
    } else if (event.after(Area.class).filter(Area::isDraft).isPresent()
        || event.before(Setup.class).isPresent()) {
      turn.require(
          turn.world().start().exists() && !turn.world().start().get(Area.DRAFT),
          "The start room must exist, and cannot be in a draft.");
    }
  }
}
