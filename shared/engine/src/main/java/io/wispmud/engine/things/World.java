package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.settings.Settings;
import io.wispmud.engine.text.Pronouns;
import io.wispmud.engine.time.Calendar;
import io.wispmud.engine.time.Daytime;
import io.wispmud.engine.time.Moment;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Finds and changes rooms and characters within one turn, and keeps their rows consistent. Get it
 * from {@code turn.world()}.
 */
@PluginApi
public final class World {

  private final Rows rows;
  private final Definitions definitions;
  private final Supplier<String> ids;
  private final Witness witness;
  private final Stirrings stirrings = new Stirrings();

  public World(Rows rows, Definitions definitions, Supplier<String> ids, Witness witness) {
    this.witness = witness;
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

  /** The room with an id, or the cell of a terrain, if there is one. */
  public Optional<Place> findPlace(String id) {
    return Optional.of(place(id)).filter(Place::exists);
  }

  /** A holder outside the world, for what leaves with a character, such as their companions. */
  public Holder wings(String character) {
    return new RoomContents(this, "wings:~" + character);
  }

  public Place start() {
    return place(setup().start());
  }

  /** Where something belongs, if that room still exists, or else the start room. */
  public Place homeOf(Thing thing) {
    return thing
        .traits()
        .find(Fields.HOME)
        .or(
            () ->
                thing instanceof Portable portable
                    ? portable.original().flatMap(own -> own.traits().own(Prototype.ROOM))
                    : Optional.empty())
        .flatMap(this::findPlace)
        .orElseGet(this::start);
  }

  public Calendar calendar() {
    return setup().calendar();
  }

  /** The game's date and time. */
  public Moment moment() {
    return calendar().at(rows.now());
  }

  public Daytime daytime() {
    return moment().daytime();
  }

  /** The time between the resets of a room or an area. */
  public Duration resetInterval(Traits of) {
    return of.find(Room.RESET)
        .filter(own -> !own.isZero())
        .orElseGet(() -> Duration.ofMinutes(new Settings(definitions).get(Limits.RESET_MINUTES)));
  }

  public Stirrings stirrings() {
    return stirrings;
  }

  public Roster roster() {
    return new Roster(this);
  }

  public Prototypes prototypes() {
    return new Prototypes(definitions);
  }

  public Originals originals() {
    return new Originals(this);
  }

  public Copies copies() {
    return new Copies(this);
  }

  public Optional<Area> area(String id) {
    return definitions.find(Area.TYPE, id);
  }

  /** A character as it is now, in the world or not. */
  public Player player(String id) {
    return new Player(this, rows.require(CharacterRow.ROW.at(id)));
  }

  /** The character that a session plays; empty while it is out of character. */
  public Optional<Player> playedBy(Online seat) {
    return Optional.ofNullable(seat.character()).map(this::player);
  }

  /**
   * Those of the characters that exist, read in one round trip. These reads are not conditions of
   * the commit.
   */
  public List<Player> players(List<String> characters) {
    List<Ref<CharacterRow>> bodies = characters.stream().map(CharacterRow.ROW::at).toList();
    rows.fetch(bodies);
    return bodies.stream()
        .flatMap(body -> rows.peek(body).stream())
        .map(body -> new Player(this, body))
        .toList();
  }

  /** Makes a character, who will appear in the start room. */
  public Player newPlayer(String name, String account) {
    CharacterRow body =
        new CharacterRow(newId(), name, account, setup().start(), List.of(), Pronouns.THEY, null);
    rows.put(rows.unused(CharacterRow.ROW.at(body.id())), body);
    return new Player(this, body);
  }

  /** Removes a character whom nobody is playing, with all that they carry. */
  public void delete(String character) {
    rows.fetch(Player.allRowsOf(character));
    Player.allRowsOf(character).forEach(rows::delete);
  }

  /**
   * Sets where a character's output goes. With no outlets the character leaves its room, and will
   * return to the same one.
   */
  public Player connect(String character, List<Outlet> outlets) {
    return change(character, body -> body.on(outlets));
  }

  public void setPronouns(Player player, Pronouns pronouns) {
    change(player.id(), body -> body.called(pronouns));
  }

  /** Gives a character whom nobody is playing to another account. */
  public void reassign(Player character, String account) {
    change(
        character.id(),
        body ->
            new CharacterRow(
                body.id(),
                body.name(),
                account,
                body.room(),
                body.outlets(),
                body.pronouns(),
                body.npc()));
  }

  /** Moves a character with no message and no event. {@code turn.move} is the usual way. */
  public Player relocate(Player player, Place to) {
    if (player.isPlayed()) {
      return change(player.id(), body -> body.in(to.id()));
    }
    return animate((Npc) to.floor().receive(roster().enrol(player.unplayed())));
  }

  /**
   * Makes a {@link Player} that stands in for an NPC for the rest of this turn, so that it can run
   * commands. The NPC is still stored as a thing in its room.
   */
  public Player animate(Npc npc) {
    CharacterRow body =
        new CharacterRow(
            npc.id(),
            npc.name(),
            Npc.ACCOUNT,
            npc.place().id(),
            List.of(),
            npc.pronouns(),
            npc.design());
    rows.imagine(CharacterRow.ROW.at(npc.id()), body);
    return new Player(this, body);
  }

  /** Makes an NPC a character for an account to play. It keeps its id and what it carries. */
  public Player embody(Npc npc, Place place, String account) {
    StoredThing stored = npc.holder().stored(roster().enrol(npc).id());
    npc.holder().remove(npc.id());

    rows.put(
        CharacterInventory.ROW.at(npc.id()), new CharacterInventory.Carried(stored.contents()));
    return write(
        new CharacterRow(
            npc.id(), npc.name(), account, place.id(), List.of(), npc.pronouns(), stored.design()));
  }

  /** Undoes {@link #embody}, wherever the NPC has got to, and even if that room is full. */
  public void release(Player puppet) {
    Player now = player(puppet.id());
    findPlace(now.place().id())
        .orElseGet(this::start)
        .floor()
        .settle(new StoredThing(now.id(), now.npc().orElseThrow(), now.inventory().stored()));
    rows.delete(now.body().occupant());

    delete(now.id());
  }

  public Rows rows() {
    return rows;
  }

  public Definitions definitions() {
    return definitions;
  }

  Witness witness() {
    return witness;
  }

  String newId() {
    return ids.get();
  }

  private Player change(String character, UnaryOperator<CharacterRow> change) {
    CharacterRow was = player(character).body();
    CharacterRow body = change.apply(was);
    if (was.isPresent() && !body.equals(was)) {
      rows.load(Place.partition(was.room()));
      rows.delete(was.occupant());
      stirrings.inRoom(was.room());
    }
    return body.equals(was) ? new Player(this, was) : write(body);
  }

  private Player write(CharacterRow body) {
    rows.put(CharacterRow.ROW.at(body.id()), body);
    if (body.isPresent()) {
      rows.load(Place.partition(body.room()));
      rows.put(body.occupant(), body);
      stirrings.inRoom(body.room());
    }
    return new Player(this, body);
  }
}
