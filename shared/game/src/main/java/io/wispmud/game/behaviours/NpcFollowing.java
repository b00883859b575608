package io.wispmud.game.behaviours;

import io.wispmud.engine.access.Trial;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Moves NPCs after whomever they follow. Each follows at most once in a turn, so two that follow
 * each other do not loop.
 */
record NpcFollowing(Dispatcher dispatcher) {
  private static final Field<String> LEADER = Field.memory("leader", String.class, "");

  /** The action {@code follow actor}, or {@code follow nobody}. */
  static final Verb VERB =
      new Verb(
          "follow",
          Formats.WORD.checking(NpcFollowing::checked),
          (scene, action) -> {
            if (scene.source() instanceof Npc npc) {
              npc.now()
                  .ifPresent(
                      now ->
                          now.set(
                              LEADER,
                              Optional.ofNullable(scene.actor())
                                  .filter(actor -> action.argument().equals("actor"))
                                  .map(Being::id)
                                  .orElse("")));
            }
          });

  static boolean follows(Npc npc, Being other) {
    return !other.isLike(npc)
        && (npc.get(LEADER).equals(other.id())
            || npc.traits()
                .find(BehaviourFields.FOLLOWS)
                .filter(name -> Trial.isCalled(other, Literals.fold(name)))
                .isPresent());
  }

  static boolean isWithLeader(Npc npc) {
    return Stream.<Being>concat(npc.place().players().stream(), npc.place().npcs().stream())
        .anyMatch(other -> follows(npc, other));
  }

  void moved(Turn turn, Moved move) {
    Exit exit = move.exit();
    if (exit != null) {
      move.from().npcs().stream()
          .filter(npc -> follows(npc, move.player()))
          .forEach(
              npc ->
                  turn.reactions()
                      .by(
                          npc,
                          "follow",
                          now -> {
                            if (now.place().isLike(move.from())) {
                              dispatcher.runAs(turn, now, exit.command());
                            }
                          }));
    }
  }

  private static String checked(String whom) {
    if (!whom.matches("actor|nobody")) {
      throw new Refusal("Write that action as follow actor, or follow nobody.");
    }
    return whom;
  }
}
