package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Npc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The queue of a turn's reactions: rules, such as an NPC's answer, that run after the input's own
 * rules and in the same commit. Their number is limited and each key runs once, so NPCs that
 * trigger each other come to a stop. Get it from {@code turn.reactions()}.
 */
@PluginApi
public final class Reactions {
  private static final int MOST = 16;
  private static final int ROWS_OF_ONE = 30;

  private final Turn turn;
  private final List<Reaction> all = new ArrayList<>();
  private int done;

  private record Reaction(@Nullable String key, Runnable rules) {}

  Reactions(Turn turn) {
    this.turn = turn;
  }

  /**
   * Queues a reaction, unless the turn already has one with this key, or has 16 with keys. If the
   * reaction refuses, only it is undone.
   */
  public void add(String key, Runnable rules) {
    if (all.stream().filter(other -> other.key() != null).count() < MOST
        && all.stream().noneMatch(other -> key.equals(other.key()))) {
      all.add(new Reaction(key, rules));
    }
  }

  /**
   * Queues a reaction that does not count towards the limit. The feature must limit these itself.
   */
  public void queue(Runnable rules) {
    all.add(new Reaction(null, rules));
  }

  /**
   * Queues an NPC's reaction, at most one of each kind. The NPC is read again when the reaction
   * runs, and the reaction is skipped if it is gone.
   */
  public void by(Npc npc, String kind, Consumer<Npc> rules) {
    add(kind + "/" + npc.id(), () -> npc.now().ifPresent(rules));
  }

  /**
   * Runs the queued reactions, and any that they queue. It stops early if the commit has too little
   * room left for another.
   */
  public void run() {
    while (done < all.size() && turn.rows().spare() > ROWS_OF_ONE) {
      turn.attempt(all.get(done++).rules());
    }
  }

  Runnable mark() {
    int before = all.size();
    return () -> all.subList(before, all.size()).clear();
  }
}
