package io.wispmud.game.tutorial;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.Looked;

/** The feature that docs/developing.md builds. */
public final class MottosFeature implements Feature {
  @Override
  public String title() {
    return "Mottos";
  }

  @Override
  public void declare(StoredData data) {
    data.ofCharacter().row(Motto.ROW);
  }

  @Override
  public void register(Registry registry) {
    registry.command(new SetMotto());
    registry.on(Looked.class, MottosFeature::show);
  }

  private static void show(Turn turn, Looked event) {
    if (event.thing() instanceof Player player) {
      turn.rows()
          .peek(Motto.ROW.at(player.id()))
          .filter(Motto::shown)
          .ifPresent(motto -> turn.reply("Motto: " + motto.words()));
    }
  }
}
