package io.wispmud.game.exploring;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.storage.OwnedRows;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Records the rooms and discoveries that one character has found, with a row for each. To keep
 * moving cheap, a step does not read those rows. It adds the room to the trail, a small row that is
 * fetched with the session, and the trail is filed into rows in batches.
 */
record ExplorationRecord(Turn turn, String character) {
  static final RowType<Trail> TRAIL = RowType.of("trail", Trail.class);

  private static final RowType<Known> KNOWN = RowType.of("explored", Known.class);
  private static final int BATCH = 16;

  /**
   * A character's latest rooms, and their totals.
   *
   * @param unfiled visited rooms that have not yet been checked against the stored rows
   * @param recent the rooms filed last, so that walking back and forth among them writes nothing
   * @param rooms how many rooms have been filed
   */
  record Trail(List<String> unfiled, List<String> recent, int rooms, int discoveries) {}

  record Known(Instant since) {}

  /**
   * Adds the player's room to their trail. Terrain cells are not recorded, since nothing is stored
   * for a cell.
   */
  static void visit(Turn turn, Player player) {
    String room = player.place().id();
    if (player.npc().isPresent() || player.outlets().isEmpty() || Cell.isId(room)) {
      return;
    }
    ExplorationRecord explored = new ExplorationRecord(turn, player.id());
    Trail trail = explored.trail();
    if (!trail.unfiled().contains(room) && !trail.recent().contains(room)) {
      explored.save(
          new Trail(
              Stream.concat(trail.unfiled().stream(), Stream.of(room)).toList(),
              trail.recent(),
              trail.rooms(),
              trail.discoveries()));
      if (trail.unfiled().size() + 1 >= BATCH) {
        turn.afterwards(later -> new ExplorationRecord(later, player.id()).file());
      }
    }
  }

  /** Writes rows for the trail's unfiled rooms, and returns the updated trail. */
  Trail file() {
    Trail trail = trail();
    List<String> batch = trail.unfiled().stream().limit(4L * BATCH).toList();
    if (!batch.isEmpty()) {
      turn.rows().fetch(batch.stream().map(this::row).toList());
      int added = (int) batch.stream().filter(this::add).count();
      save(
          new Trail(
              trail.unfiled().subList(batch.size(), trail.unfiled().size()),
              Stream.concat(batch.stream(), trail.recent().stream()).limit(BATCH).toList(),
              trail.rooms() + added,
              trail.discoveries()));
    }
    return trail();
  }

  /** Records a discovery, and returns whether it is new. */
  boolean discover(String id) {
    boolean isNew = add(id);
    if (isNew) {
      Trail trail = trail();
      save(new Trail(trail.unfiled(), trail.recent(), trail.rooms(), trail.discoveries() + 1));
    }
    return isNew;
  }

  /** The given rooms that the character has visited. */
  Set<String> known(List<String> rooms) {
    turn.rows().fetch(rooms.stream().map(this::row).toList());
    return rooms.stream()
        .filter(room -> trail().unfiled().contains(room) || turn.rows().peek(row(room)).isPresent())
        .collect(Collectors.toSet());
  }

  static void declare(OwnedRows owned) {
    owned.row(TRAIL).partition(KNOWN.name(), KNOWN);
  }

  private boolean add(String id) {
    boolean isNew = turn.rows().peek(row(id)).isEmpty();
    if (isNew) {
      turn.rows().put(row(id), new Known(turn.now()));
    }
    return isNew;
  }

  private Trail trail() {
    return turn.rows().peek(TRAIL.at(character)).orElse(new Trail(List.of(), List.of(), 0, 0));
  }

  private void save(Trail trail) {
    turn.rows().put(TRAIL.at(character), trail);
  }

  private Ref<Known> row(String id) {
    return KNOWN.in(partition(), Literals.crop(id, 240));
  }

  private String partition() {
    return KNOWN.name() + "#" + character;
  }
}
