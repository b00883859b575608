package io.wispmud.game.corpses;

import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;

/**
 * Removes expired corpses: on the minute tick in rooms with players, and in other rooms when
 * someone enters.
 */
final class CorpseDecay {
  static final Setting<Integer> NPC_MINUTES =
      Setting.whole(
          "corpse.npcDecayMinutes", 5, 0, 10_080, "How long an NPC's corpse lasts. 0 is for ever.");
  static final Setting<Integer> PLAYER_MINUTES =
      Setting.whole(
          "corpse.playerDecayMinutes",
          60,
          0,
          10_080,
          "How long a player's corpse lasts, before anyone can take what it holds. 0 is for ever.");
  private static final int ROWS_LEFT_FREE = 50;

  private CorpseDecay() {}

  static void run(Turn turn, Place place) {
    for (Item item : place.floor().items()) {
      Corpse.of(item)
          .filter(corpse -> isDue(turn, item, corpse) && turn.rows().spare() > ROWS_LEFT_FREE)
          .ifPresent(corpse -> crumble(turn, item, corpse));
    }
  }

  private static boolean isDue(Turn turn, Item item, Corpse corpse) {
    int minutes =
        turn.settings()
            .get(
                corpse.owner().isEmpty() || item.inside().items().isEmpty()
                    ? NPC_MINUTES
                    : PLAYER_MINUTES);
    return minutes > 0
        && !corpse.fell().plus(Duration.ofMinutes(minutes)).isAfter(turn.now().plusSeconds(5));
  }

  /**
   * Destroys a corpse, or turns it into a bundle if it holds a character's items or a unique one.
   */
  private static void crumble(Turn turn, Item item, Corpse corpse) {
    boolean lasting =
        item.inside()
            .everything()
            .anyMatch(thing -> !corpse.owner().isEmpty() || thing.design().original());
    turn.tell(
        item.holder().place(),
        Kind.AMBIENT,
        item.mention()
            .capitalised()
            .and(lasting ? " crumbles, and leaves a bundle." : " crumbles away."));
    if (lasting) {
      item.redesign(
          old -> Design.named("bundle").with(Item.CONTAINER, true).with(Item.DROPPED, turn.now()));
    } else {
      item.destroy();
    }
  }
}
