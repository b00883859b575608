package io.wispmud.game.parties;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Gauge;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A party of players: the ids of its characters, with the leader first. It survives logouts. */
record Party(String id, List<String> members) {
  static final int MOST = 8;
  private static final RowType<Party> ROW = RowType.of("party", Party.class);
  private static final Field<String> JOINED = Field.memory("party", String.class, "");

  /** The data event "party". It has no members if the player is in no party. */
  record Panel(List<Member> members) {}

  /** A member's health is left out while they are out of the game. */
  record Member(String name, @Nullable Gauge health) {}

  static Optional<Party> of(Turn turn, Being being) {
    return being instanceof Player player && player.sort() == Sort.CHARACTER
        ? Optional.of(player.glanceAt(JOINED))
            .filter(id -> !id.isEmpty())
            .flatMap(id -> find(turn, id))
            .filter(band -> band.members.contains(player.id()))
        : Optional.empty();
  }

  /** Finds a party by id, leaving out members whose characters have been deleted. */
  static Optional<Party> find(Turn turn, String id) {
    return turn.rows()
        .peek(ROW.at(id))
        .map(
            band ->
                new Party(
                    id, turn.world().players(band.members).stream().map(Player::id).toList()));
  }

  static Party mine(Turn turn) {
    return of(turn, turn.actor())
        .orElseThrow(
            () -> new Refusal("You are in no party. To start one, type: party invite <player>"));
  }

  boolean isLedBy(Player player) {
    return members.indexOf(player.id()) == 0;
  }

  List<Player> players(Turn turn) {
    return turn.world().players(members);
  }

  Party admit(Turn turn, Player player) {
    turn.require(members.size() < MOST, "That party is full: the limit is " + MOST + ".");
    Party after = new Party(id, Stream.concat(members.stream(), Stream.of(player.id())).toList());
    turn.rows().put(ROW.at(id), after);
    player.set(JOINED, id);
    turn.world().stirrings().inVitalsOf(player);
    return after;
  }

  /** Removes a member. If that is the leader, the longest-standing member becomes leader. */
  void drop(Turn turn, Player player, Phrase how) {
    tell(turn, how.with("member", player));
    Party after =
        new Party(id, members.stream().filter(member -> !member.equals(player.id())).toList());
    if (after.members.isEmpty()) {
      turn.rows().delete(ROW.at(id));
    } else {
      turn.rows().put(ROW.at(id), after);
    }
    player.set(JOINED, "");
    turn.show(player.outlets(), "party", new Panel(List.of()));
    after.show(turn);
  }

  void tell(Turn turn, Phrase phrase) {
    players(turn).forEach(member -> turn.tell(member, Kind.SYSTEM, phrase.seenBy(member)));
  }

  /**
   * Sends the party panel to the members who get other output from this turn. The rest get it with
   * their next change, so that a round of a fight need not post to them.
   */
  void show(Turn turn) {
    List<Player> all = players(turn);
    Fitness.fetch(turn, all);
    turn.showLatest(
        all.stream()
            .flatMap(member -> member.outlets().stream())
            .filter(outlet -> !turn.outbox().addressedTo(outlet.connection()).isEmpty())
            .toList(),
        "party",
        new Panel(
            all.stream()
                .map(
                    member ->
                        new Member(
                            member.name(),
                            member.outlets().isEmpty()
                                ? null
                                : Gauge.health(Fitness.of(turn, member))))
                .toList()));
  }
}
