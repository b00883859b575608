package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Npc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the world does about an input, once that has run its course, and in the same commit. They
 * are few and each happens once, so NPCs that set each other off come to a stop.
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
   * Adds one, unless the turn has one with this key, or enough. If it refuses, it alone is undone.
   */
  public void add(String key, Runnable rules) {
    if (all.stream().filter(other -> other.key() != null).count() < MOST
        && all.stream().noneMatch(other -> key.equals(other.key()))) {
      all.add(new Reaction(key, rules));
    }
  }

  /** Adds one that is not counted, for a feature that bounds its own. */
  public void queue(Runnable rules) {
    all.add(new Reaction(null, rules));
  }

  /** Adds one by an NPC, which is found anew when its moment comes. */
  public void by(Npc npc, String kind, Consumer<Npc> rules) {
    add(kind + "/" + npc.id(), () -> npc.now().ifPresent(rules));
  }

  /** Runs those that are waiting, and those that they add. */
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
