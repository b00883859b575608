package io.wispmud.game.responses;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.talk.Spoke;
import java.util.List;
import java.util.stream.Stream;

/** Makes NPCs remember and repeat what players say aloud in their room, in the common language. */
final class Gossip {
  static final Field<Double> CHANCE =
      Field.of(
          "gossip",
          Formats.PERCENT,
          0.0,
          "How likely it is, each minute, to repeat something that it heard said aloud.");

  private static final Field<Memory> HEARD =
      Field.memory("heard", Memory.class, new Memory(List.of(), 0));
  private static final int REMEMBERED = 5;
  private static final int LONGEST = 200;

  record Rumour(String speaker, String words) {}

  /**
   * The rumours that an NPC remembers, newest first.
   *
   * @param lastTold when it last repeated one, in real minutes since the epoch
   */
  record Memory(List<Rumour> rumours, long lastTold) {}

  private Gossip() {}

  static void overhear(Npc npc, Spoke speech) {
    if (npc.get(CHANCE) > 0
        && speech.speaker().isPlayed()
        && speech.isCommon()
        && speech.place().isLike(npc.place())
        && speech.words().length() <= LONGEST) {
      Memory memory = npc.get(HEARD);
      npc.set(
          HEARD,
          new Memory(
              Stream.concat(
                      Stream.of(new Rumour(speech.speaker().mention().plain(), speech.words())),
                      memory.rumours().stream())
                  .distinct()
                  .limit(REMEMBERED)
                  .toList(),
              memory.lastTold()));
    }
  }

  /**
   * Gives each NPC in a room its chance to repeat its oldest rumour. A rumour is told once, and
   * only while a player other than its source is there.
   */
  static void spread(Turn turn, Dispatcher dispatcher, Place place) {
    long minute = turn.now().getEpochSecond() / 60;
    for (Npc npc : place.npcs()) {
      Memory memory = npc.get(HEARD);
      if (!npc.get(NpcResponder.SILENT)
          && memory.lastTold() < minute
          && turn.diceOfTheMinute(npc.id()).nextDouble(100) < npc.get(CHANCE)) {
        memory.rumours().stream()
            .filter(
                rumour ->
                    place.players().stream()
                        .anyMatch(hearer -> !hearer.name().equals(rumour.speaker())))
            .reduce((later, earlier) -> earlier)
            .ifPresent(
                rumour ->
                    turn.reactions()
                        .by(
                            npc,
                            "gossip",
                            now -> {
                              now.set(
                                  HEARD,
                                  new Memory(
                                      memory.rumours().stream()
                                          .filter(other -> !other.equals(rumour))
                                          .toList(),
                                      minute));
                              dispatcher.runAs(
                                  turn,
                                  now,
                                  "say I heard "
                                      + rumour.speaker()
                                      + " say, '"
                                      + rumour.words()
                                      + "'");
                            }));
      }
    }
  }
}
