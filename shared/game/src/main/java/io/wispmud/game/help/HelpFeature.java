package io.wispmud.game.help;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.worldfile.Section;

/** Help. */
public final class HelpFeature implements Feature {
  @Override
  public String title() {
    return "Help";
  }

  @Override
  public void register(Registry registry) {
    registry.section(
        Section.global(
            "help",
            Topic.TYPE,
            (id, yaml) -> new Topic(id, yaml.get("summary").text(), yaml.get("text").text())));
    registry.command(new Help(registry.commands()));
  }
}
