package io.wispmud.engine.things;

import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.Rows;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The way to rooms and characters, for one turn. It keeps their rows in step with each other. */
public final class World {
  private final Rows rows;
  private final Definitions definitions;
  private final Supplier<String> ids;

  public World(Rows rows, Definitions definitions, Supplier<String> ids) {
    this.rows = rows;
    this.definitions = definitions;
    this.ids = ids;
  }

  public Setup setup() {
    return definitions.get(Setup.TYPE, Setup.ID);
  }

  public Place place(String room) {
    return new Place(this, room);
  }

  /** A character as it is now, in the world or not. */
  public Player player(String id) {
    return new Player(this, rows.require(Body.ROW.at(id)));
  }

  /** The ids of the rooms that these characters are in. */
  public Set<String> roomsOf(List<String> characters) {
    List<Ref<Body>> bodies = characters.stream().map(Body.ROW::at).toList();
    rows.fetch(bodies);
    return bodies.stream()
        .flatMap(body -> rows.peek(body).stream())
        .map(Body::room)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Makes a character, who will appear in the start room. */
  public Player newPlayer(String name) {
    Body body = new Body(newId(), name, setup().start(), List.of());
    rows.put(rows.unused(Body.ROW.at(body.id())), body);
    return new Player(this, body);
  }

  /** Puts a character into their room if they are not in it, reachable over these connections. */
  public Player connect(String character, List<String> connections) {
    Body was = player(character).body();
    return write(new Body(character, was.name(), was.room(), connections));
  }

  /** Takes a character out of their room, which is remembered. */
  public void withdraw(String character) {
    Body was = player(character).body();
    rows.delete(was.occupant());
    rows.put(Body.ROW.at(character), new Body(character, was.name(), was.room(), List.of()));
  }

  /** Moves a character without a word to anyone. */
  public Player relocate(Player player, Place to) {
    Body was = player(player.id()).body();
    rows.load(Place.partition(was.room()));
    rows.delete(was.occupant());
    return write(new Body(was.id(), was.name(), to.id(), was.connections()));
  }

  public Prototype prototypeOf(Design design) {
    return Optional.ofNullable(design.prototype())
        .flatMap(id -> definitions.find(Prototype.TYPE, id))
        .orElse(Prototype.PLAIN);
  }

  Rows rows() {
    return rows;
  }

  Definitions definitions() {
    return definitions;
  }

  String newId() {
    return ids.get();
  }

  private Player write(Body body) {
    rows.load(Place.partition(body.room()));
    rows.put(Body.ROW.at(body.id()), body);
    rows.put(body.occupant(), body);
    return new Player(this, body);
  }
}
