package io.wispmud.game.parties;

import io.wispmud.engine.events.Moved;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.Walking;
import java.util.Optional;

/**
 * Records that a player follows someone. It is stored among the rows of the follower's room, so a
 * move finds it without an extra read.
 */
record Follower(String follower, String leader) {
  private static final RowType<Follower> ROW = RowType.of("tail", Follower.class);

  static Optional<Follower> of(Place place, String follower) {
    return place.states(ROW).stream().filter(tail -> tail.follower.equals(follower)).findFirst();
  }

  static void tie(Turn turn, Player follower, Being leader) {
    turn.rows()
        .put(follower.place().state(ROW, follower.id()), new Follower(follower.id(), leader.id()));
  }

  static void cut(Turn turn, Player follower) {
    turn.rows().delete(follower.place().state(ROW, follower.id()));
  }

  /**
   * Moves the mover's own link to the new room, and has their followers take the same exit. Each
   * follower moves in a separate turn, and only if still in the room that was left, so a cycle of
   * followers cannot move for ever.
   */
  static void moved(Turn turn, Moved move) {
    Player mover = move.player();
    String from = move.from().id();
    of(move.from(), mover.id())
        .ifPresent(
            own -> {
              turn.rows().delete(move.from().state(ROW, mover.id()));
              turn.rows().put(move.to().state(ROW, mover.id()), own);
            });
    Exit exit = move.exit();
    if (exit != null && !move.to().id().equals(from)) {
      move.from().states(ROW).stream()
          .filter(tail -> tail.leader.equals(mover.id()))
          .forEach(
              tail ->
                  turn.afterwards(
                      later -> tail.follow(later, later.world().place(from), exit, mover.name())));
    }
  }

  private void follow(Turn turn, Place from, Exit exit, String name) {
    from.players().stream()
        .filter(player -> player.id().equals(follower))
        .map(seen -> turn.world().player(follower))
        .filter(player -> player.place().isLike(from))
        .forEach(
            player ->
                turn.attempt(
                        () -> {
                          turn.tell(
                              player,
                              Kind.ACTION,
                              Text.of("You follow " + English.withArticle(name) + "."));
                          turn.publish(new Walking(player, exit));
                        })
                    .ifPresent(
                        refusal ->
                            turn.tell(
                                player,
                                Kind.ACTION,
                                Text.of("You cannot follow. ").and(refusal.reason()))));
  }
}
