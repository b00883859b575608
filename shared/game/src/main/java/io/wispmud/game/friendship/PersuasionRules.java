package io.wispmud.game.friendship;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.SortedMap;

/**
 * Decides whether an NPC agrees to a player's request, such as to befriend another or to join them.
 */
final class PersuasionRules {
  private static final List<String> ALL = List.of("befriend", "serve", "shun", "worship", "join");
  static final Field<SortedMap<String, List<Action>>> FIELD =
      Field.mapping(
          "pleas",
          Action.Style.COMMANDS
              .format()
              .list(Action.MOST, Action.BETWEEN)
              .byKey(PersuasionRules::checked, ALL.size()),
          "What it does when it is asked to befriend, serve, shun, worship or join. The action"
              + " refuse says no. With none, it says yes to a friend, but never joins.");

  private PersuasionRules() {}

  static void hear(Turn turn, Player player, Npc npc, String plea) {
    List<Action> actions = npc.get(FIELD).get(plea);
    if (actions != null) {
      new Performance(turn, npc.place(), npc, player).run(actions);
    } else if (!Regard.isFriend(player, npc)) {
      throw new Refusal(
          new Definite(npc)
              .mention()
              .capitalised()
              .and(" would do that only for a friend. Try: ")
              .and(Text.link("regard " + npc.name())));
    }
  }

  private static String checked(String plea) {
    if (!ALL.contains(plea)) {
      throw new Refusal("The pleas are: " + String.join(", ", ALL) + ".");
    }
    return plea;
  }
}
