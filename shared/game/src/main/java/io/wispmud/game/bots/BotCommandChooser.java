package io.wispmud.game.bots;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the command that a bot types next. A bot never picks anything up or starts a fight, so it
 * takes nothing from players.
 */
record BotCommandChooser(Turn turn, BotDefinition persona) {
  private static final int ONE_IN_CHATTING = 25;

  String line() {
    Sight sight = turn.sight(turn.actor());
    List<String> steps =
        sight.obviousExits().stream()
            .map(exit -> exit.direction().isPresent() ? exit.name() : "go " + exit.name())
            .toList();
    if (Fitness.of(turn, turn.actor()).isShaken()) {
      return "flee";
    } else if (steps.isEmpty()) {
      return "home";
    } else if (turn.random().nextInt(ONE_IN_CHATTING) == 0) {
      return any(BotDefinition.CHATS).map(words -> "public " + words).orElse("look");
    }
    List<String> sociable = new ArrayList<>();
    List<Player> people =
        sight.players().stream().filter(other -> !other.isLike(turn.actor())).toList();
    if (!people.isEmpty()) {
      any(BotDefinition.SAYS).ifPresent(words -> sociable.add("say " + words));
      any(BotDefinition.SOCIALS)
          .ifPresent(social -> sociable.add(social + " " + oneOf(people).name()));
    }
    if (!sight.npcs().isEmpty()) {
      String npc = oneOf(sight.npcs()).name();
      sociable.add("talk to " + npc);
      any(BotDefinition.SOCIALS).ifPresent(social -> sociable.add(social + " " + npc));
    }
    return oneOf(
        sociable.isEmpty()
                || turn.random().nextDouble(100) < persona.traits().get(BotDefinition.ROAMS)
            ? steps
            : sociable);
  }

  private Optional<String> any(Field<List<String>> field) {
    return Optional.of(persona.traits().get(field)).filter(all -> !all.isEmpty()).map(this::oneOf);
  }

  private <T> T oneOf(List<T> all) {
    return all.get(turn.random().nextInt(all.size()));
  }
}
