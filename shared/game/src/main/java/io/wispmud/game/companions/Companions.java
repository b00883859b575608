package io.wispmud.game.companions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.combat.Felled;
import io.wispmud.game.combat.Joining;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One character's companions. Each is either in the character's room or stored outside the world,
 * in {@code World.wings}, with all that it carries.
 */
record Companions(Turn turn, Player master) {
  private static final Duration RECOVERY = Duration.ofMinutes(3);
  private static final int ROWS_LEFT_FREE = 30;

  static final Arg<Npc> ARG =
      Arg.of(
          "companion",
          (turn, typed) ->
              new Finder<>(
                      new Companions(turn, turn.actor()).all(),
                      "You have no companion %s. Type companions to see yours.")
                  .one(typed));

  static void moved(Turn turn, Moved move) {
    Companions companions = new Companions(turn, move.player());
    if (!move.from().isLike(move.to())) {
      companions.bring(companions.in(move.from().floor()), "{Companions} follow{s} {master}.");
    }
  }

  /**
   * Saves a pet from death by taking it out of the world to recover. A dying mercenary gets its own
   * belongings back.
   */
  static void felled(Turn turn, Felled event) {
    if (event.victim() instanceof Npc npc
        && !npc.principal().isEmpty()
        && npc.get(CompanionService.FIELD).isPet()) {
      turn.tell(
          npc.place(),
          Kind.COMBAT,
          new Definite(npc).mention().capitalised().and(" limps away to lick its wounds."));
      turn.world()
          .players(List.of(npc.principal()))
          .forEach(
              master ->
                  turn.tell(
                      master,
                      Kind.SYSTEM,
                      Text.of("In " + turn.durations().format(RECOVERY) + " you can ")
                          .and(Text.link("summon " + npc.name()))
                          .and(".")));
      stow(turn, npc, npc.get(CompanionService.FIELD).away(turn.now().plus(RECOVERY)));
    } else if (event.victim() instanceof Npc npc && !npc.principal().isEmpty()) {
      MercenaryBelongings.giveBack(turn, npc);
    }
  }

  /**
   * Takes companions whose master is not in the room out of the world, from where they can be
   * summoned. An action can separate the two.
   */
  static void gatherStrays(Turn turn, Place place) {
    for (Npc npc : place.npcs()) {
      if (!npc.principal().isEmpty()
          && place.being(npc.principal()).isEmpty()
          && turn.rows().spare() > ROWS_LEFT_FREE) {
        stow(turn, npc, npc.get(CompanionService.FIELD).away(turn.now()));
      }
    }
  }

  static void stow(Turn turn, Npc npc, CompanionService service) {
    npc.set(CompanionService.FIELD, service);
    turn.world().wings(npc.principal()).receive(npc);
  }

  List<Npc> present() {
    return in(master.place().floor());
  }

  List<Npc> waiting() {
    return in(turn.world().wings(master.id()));
  }

  List<Npc> all() {
    return Stream.concat(present().stream(), waiting().stream()).toList();
  }

  void withdraw() {
    present().forEach(npc -> stow(turn, npc, npc.get(CompanionService.FIELD)));
  }

  void reappear() {
    bring(
        waiting().stream().filter(npc -> !npc.get(CompanionService.FIELD).away()).toList(),
        "{Companions} {~be} with {master}.");
    payOff();
  }

  /**
   * Brings companions to their master's room. Any that the room has no space for wait outside the
   * world.
   */
  void bring(List<Npc> companions, String phrase) {
    Holder floor = master.place().floor();
    List<Portable> come = new ArrayList<>();
    for (Npc npc : companions) {
      if (floor.obstacleTo(npc).isEmpty()) {
        npc.set(CompanionService.FIELD, npc.get(CompanionService.FIELD).returned());
        come.add(floor.receive(npc));
      } else if (npc.place().exists()) {
        stow(turn, npc, npc.get(CompanionService.FIELD));
      }
    }
    if (!come.isEmpty()) {
      turn.narrate(
          master.place(),
          Kind.ACTION,
          Phrase.of(phrase)
              .with("companions", come.stream().map(Definite::new).toList())
              .with("master", master));
      come.forEach(npc -> turn.publish(new Joining((Npc) npc, master)));
    }
  }

  void payOff() {
    present().stream()
        .filter(
            npc ->
                npc.get(CompanionService.FIELD).isOver(turn.now())
                    && turn.rows().spare() > 2 * ROWS_LEFT_FREE)
        .forEach(
            npc ->
                release(
                    npc,
                    "{Companion} {~have} served {companion.their} term, and take{s} leave of"
                        + " {master}."));
  }

  /**
   * Ends a companion's service. What it was given is left in a bundle. A unique NPC goes home, and
   * any other is destroyed.
   */
  void release(Npc npc, String phrase) {
    Place here = master.place();
    turn.narrate(
        here,
        Kind.ACTION,
        Phrase.of(phrase).with("companion", new Definite(npc)).with("master", master));
    List<Item> given =
        npc.inventory().items().stream()
            .filter(item -> !item.get(Item.WORN) || item.design().original())
            .toList();
    if (!given.isEmpty()) {
      here.floor()
          .gather(
              Design.named("bundle").with(Item.CONTAINER, true).with(Item.DROPPED, turn.now()),
              given,
              ROWS_LEFT_FREE);
      turn.tell(here, Kind.ACTION, Text.of("A bundle is left behind."));
    }
    MercenaryBelongings.giveBack(turn, npc);
    if (npc.design().original()) {
      npc.alter(
          own ->
              own.without(
                  List.of(Npc.MASTER, CompanionService.FIELD, Fields.NAME, Fields.ALIASES)));
      turn.world().homeOf(npc).floor().receive(npc);
    } else {
      npc.destroy();
    }
  }

  private List<Npc> in(Holder holder) {
    return holder.things().stream()
        .filter(Npc.class::isInstance)
        .map(Npc.class::cast)
        .filter(npc -> npc.get(Npc.MASTER).equals(master.id()))
        .toList();
  }
}
