package io.wispmud.game.resets;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.worldfile.CoreSections;
import io.wispmud.engine.worldfile.Section;
import io.wispmud.engine.worldfile.Yaml;
import java.util.List;

/** Resets. */
public final class ResetsFeature implements Feature {
  @Override
  public String title() {
    return "Building";
  }

  @Override
  public void register(Registry registry) {
    registry.section(
        Section.inside(CoreSections.ROOMS, "keeps", Keeps.TYPE, (room, yaml) -> read(yaml)));
    registry.setting(Reset.INTERVAL);
    registry.command(new Keep());
    registry.command(new Forget());
    registry.on(RoomTicked.class, (turn, event) -> Reset.ifDue(turn, event.place()));
    registry.on(Entering.class, (turn, event) -> Reset.ifDue(turn, event.place()));
  }

  private static Keeps read(Yaml yaml) {
    List<Design> designs =
        yaml.list().stream().map(thing -> Design.from(thing.reference(Prototype.TYPE))).toList();
    return yaml.checked(() -> Keeps.NOTHING.plus(designs), Keeps.NOTHING);
  }
}
