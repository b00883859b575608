package io.wispmud.game.help;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.modes.Including;

/** Registers help topics, and the commands help and sethelp. */
public final class HelpFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "help";
  }

  @Override
  public String title() {
    return "Help";
  }

  @Override
  public void register(Registry registry) {
    registry.section(HelpTopic.SECTION);
    registry.command(new Help(registry.commands()));
    registry.command(new SetHelp());
    registry.mode(SetHelp.EDITOR.question(), SetHelp.EDITOR);
    registry.on(
        Including.class,
        (turn, wanted) ->
            new HelpIndex(turn, registry.commands())
                .topics(wanted.name())
                .forEach(topic -> wanted.supply(topic.text().source())));
  }
}
