package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.time.Daytime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A room, or a cell of a terrain, as it is in play: its {@link Room} definition together with who
 * and what is in it. One query reads all of its contents, when they are first needed.
 */
@PluginApi
public final class Place implements Thing {

  private final World world;
  private final String id;

  Place(World world, String id) {
    this.world = world;
    this.id = id;
  }

  static String partition(String room) {
    return "room#" + room;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Sort sort() {
    return Sort.ROOM;
  }

  /** A room inherits from its area. */
  @Override
  public Traits traits() {
    return room().traits().over(world.area(area()).map(Area::traits).orElse(Traits.NONE));
  }

  @Override
  public String name() {
    return room().name();
  }

  @Override
  public Text mention() {
    return Text.of(name());
  }

  @Override
  public Optional<Attribute> attribute(String key) {
    return Optional.ofNullable(changes().attributes().get(key))
        .or(() -> Thing.super.attribute(key));
  }

  /**
   * Its definition, which for a cell is the template. A room that was destroyed while occupied
   * gives an empty one with no exits.
   */
  public Room room() {
    return definition().orElseGet(() -> Room.of(id, "Nowhere"));
  }

  public boolean exists() {
    return definition().isPresent();
  }

  public String area() {
    return Ids.area(id);
  }

  /** The cell that it is, or that it is fixed at. */
  public Optional<Cell> cell() {
    return Cell.isId(id)
        ? world
            .definitions()
            .find(Terrain.TYPE, Cell.terrain(id))
            .flatMap(terrain -> Cell.at(terrain, Cell.point(id)))
        : world.definitions().all(Terrain.TYPE).stream()
            .flatMap(terrain -> Cell.fixing(terrain, id).stream())
            .findFirst();
  }

  /** Its own exits, and those that a terrain gives it. Some may be hidden, or lead nowhere. */
  public List<Exit> exits() {
    List<Exit> exits = new ArrayList<>(room().exits());
    cell().stream()
        .flatMap(cell -> cell.exits(room -> world.place(room).name()).stream())
        .filter(
            derived ->
                exits.stream().allMatch(own -> Collections.disjoint(own.words(), derived.words())))
        .forEachOrdered(exits::add);
    world
        .definitions()
        .warm(
            Room.TYPE, exits.stream().map(Exit::to).filter(to -> !to.isEmpty() && !Cell.isId(to)));
    return exits;
  }

  /** Where an exit leads. A point within a large cell leads to that cell. */
  public Place beyond(Exit exit) {
    return world.place(exit.to()).whole();
  }

  /** This place under its canonical id. Any point within a large cell gives the id of that cell. */
  public Place whole() {
    return Cell.isId(id) ? cell().map(cell -> world.place(cell.place())).orElse(this) : this;
  }

  /**
   * The exit in the far room that leads back here, paired by opposite direction, else by name, else
   * by order.
   */
  public Optional<Exit> wayBack(Exit exit) {
    List<Exit> back =
        new ArrayList<>(exit.to().isEmpty() ? List.of() : beyond(exit).room().exits());
    back.removeIf(way -> !way.to().equals(id));
    List<Exit> forth = new ArrayList<>(room().exits());
    forth.removeIf(way -> !way.to().equals(exit.to()));
    for (BiPredicate<Exit, Exit> faces :
        List.<BiPredicate<Exit, Exit>>of(
            (one, other) ->
                one.direction().isPresent()
                    && one.direction().map(Direction::opposite).equals(other.direction()),
            Exit::isLike,
            (one, other) -> true)) {
      for (Exit one : List.copyOf(forth)) {
        Optional<Exit> other = back.stream().filter(way -> faces.test(one, way)).findFirst();
        if (other.isPresent() && one.isLike(exit)) {
          return other;
        } else if (other.isPresent()) {
          forth.remove(one);
          back.remove(other.get());
        }
      }
    }
    return Optional.empty();
  }

  public Optional<Door> door(Exit exit) {
    return Door.of(this, exit);
  }

  public Holder floor() {
    return new RoomContents(world, id);
  }

  public List<Player> players() {
    return world.rows().list(CharacterRow.OCCUPANT, partition(id)).stream()
        .sorted(Comparator.comparing(CharacterRow::name))
        .map(body -> new Player(world, body))
        .toList();
  }

  public List<Npc> npcs() {
    return floor().things().stream().filter(Npc.class::isInstance).map(Npc.class::cast).toList();
  }

  public Optional<Npc> npc(String wanted) {
    return npcs().stream().filter(npc -> npc.id().equals(wanted)).findFirst();
  }

  public List<Being> beings() {
    return Stream.<Being>concat(players().stream(), npcs().stream()).toList();
  }

  public Optional<Being> being(String wanted) {
    return beings().stream().filter(being -> being.id().equals(wanted)).findFirst();
  }

  /** The NPCs that belong here, and have walked off or are being played. */
  public List<Design> lent() {
    return world.rows().list(Roster.CLAIM, partition(id)).stream()
        .filter(claim -> npc(claim.npc()).isEmpty())
        .map(Roster.Claim::design)
        .toList();
  }

  /** Whether a connected player is here to see what happens. */
  public boolean isWatched() {
    return players().stream().anyMatch(player -> !player.outlets().isEmpty());
  }

  /** Whether nothing can be seen. What other players carry is read only if all else is dark. */
  public boolean isDark() {
    Room.Light light = get(Room.LIGHT);
    if (light == Room.Light.LIT
        || (light == Room.Light.DAYLIGHT
            && (world.daytime() != Daytime.NIGHT
                || (!get(Room.INDOORS) && world.moment().isFullMoon())))
        || floor().isLit()
        || npcs().stream().anyMatch(npc -> npc.inventory().isLit())) {
      return false;
    }
    world
        .rows()
        .fetch(players().stream().map(player -> CharacterInventory.ROW.at(player.id())).toList());
    return world
        .rows()
        .glancing(() -> players().stream().noneMatch(player -> player.inventory().isLit()));
  }

  public Changes changes() {
    return world.rows().get(state(Changes.ROW)).orElse(Changes.NONE);
  }

  public void change(UnaryOperator<Changes> change) {
    Changes after = change.apply(changes());
    if (after.isEmpty()) {
      world.rows().delete(state(Changes.ROW));
    } else {
      world.rows().put(state(Changes.ROW), after.madeAt(world.rows().now()));
    }
  }

  /**
   * Names a feature's own row about this room. The query that reads the room's contents reads it
   * too.
   */
  public <T> Ref<T> state(RowType<T> type) {
    return state(type, "state");
  }

  /** Like {@link #state(RowType)}, for a feature that has several rows of one type in a room. */
  public <T> Ref<T> state(RowType<T> type, String key) {
    world.rows().load(partition(id));
    return type.in(partition(id), key);
  }

  public <T> List<T> states(RowType<T> type) {
    return world.rows().list(type, partition(id));
  }

  private Optional<Room> definition() {
    return (Cell.isId(id) ? cell().map(Cell::room) : Optional.of(id))
        .flatMap(room -> world.definitions().find(Room.TYPE, room));
  }
}
