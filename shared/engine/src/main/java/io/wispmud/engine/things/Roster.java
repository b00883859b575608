package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The index of each area's roaming NPCs and their rooms, so that one query finds them all. An NPC
 * is enrolled at the latest when it first leaves its room. That room then keeps a claim on it, so
 * that a reset does not make another.
 */
@PluginApi
public record Roster(World world) {
  static final RowType<Claim> CLAIM = RowType.of("claim", Claim.class);

  private static final RowType<Entry> ROW = RowType.of("roamer", Entry.class);
  private static final Field<Belonging> BELONGING =
      Field.memory("belonging", Belonging.class, new Belonging("", "", null));

  /**
   * Where an NPC comes from.
   *
   * @param group the id of the group that made it; null if it belongs to its room
   */
  public record Belonging(String area, String room, @Nullable String group) {}

  /**
   * An enrolled NPC, its present room, and when it arrived. While it is being played it is not
   * found in that room.
   */
  public record Entry(String id, Design design, Belonging belonging, String room, Instant since) {}

  record Claim(String npc, Design design) {}

  public List<Entry> of(String area) {
    return world.rows().list(ROW, partition(area));
  }

  /**
   * Names a feature's own row about an area's NPCs. The query that lists the roster reads it too.
   */
  public <T> Ref<T> beside(String area, RowType<T> type, String id) {
    world.rows().load(partition(area));
    return type.in(partition(area), id);
  }

  public Optional<Npc> find(Entry entry) {
    return world.place(entry.room()).npc(entry.id());
  }

  /** Where an NPC goes back to: its home, the room of its prototype, or where it was enrolled. */
  public Optional<Place> home(Entry entry) {
    Prototypes prototypes = world.prototypes();
    return prototypes
        .traits(entry.design())
        .find(Fields.HOME)
        .or(
            () ->
                Optional.ofNullable(entry.design().prototype())
                    .filter(id -> entry.design().original())
                    .flatMap(prototypes::find)
                    .flatMap(own -> own.traits().own(Prototype.ROOM)))
        .or(() -> Optional.of(entry.belonging().room()))
        .flatMap(world::findPlace);
  }

  /**
   * Enrols an NPC as belonging to its present room, unless it is enrolled already. Returns its new
   * state.
   */
  public Npc enrol(Npc npc) {
    if (npc.traits().find(BELONGING).isPresent()) {
      return npc;
    }
    Place room = npc.place();
    npc.set(BELONGING, new Belonging(room.area(), room.id(), null));
    note(npc.holder().stored(npc.id()), room.id());
    world
        .rows()
        .put(
            CLAIM.in(Place.partition(room.id()), npc.id()),
            new Claim(npc.id(), npc.design().with(Traits.NONE)));
    return room.npc(npc.id()).orElseThrow();
  }

  /** The design for a new NPC that starts in a room and belongs to one of an area's groups. */
  public static Design member(String prototype, String group, Place room) {
    return Design.from(prototype).with(BELONGING, new Belonging(Ids.area(group), room.id(), group));
  }

  public static boolean isMember(Npc npc) {
    return npc.get(BELONGING).group() != null;
  }

  /** Turns an original NPC into an ordinary member of a group. It keeps all that it holds. */
  public void transfer(Npc original, String group) {
    strike(original);
    original.redesign(
        design ->
            design
                .copy()
                .with(BELONGING, new Belonging(Ids.area(group), original.place().id(), group)));
  }

  /** Records where a thing has arrived, if it is enrolled. */
  void note(StoredThing thing, String room) {
    thing
        .design()
        .traits()
        .own(BELONGING)
        .ifPresent(
            belonging ->
                world
                    .rows()
                    .overwrite(
                        ROW.in(partition(belonging.area()), thing.id()),
                        new Entry(
                            thing.id(),
                            thing.design().with(Traits.NONE),
                            belonging,
                            room,
                            world.rows().now())));
  }

  /** Takes an NPC off the roster for good, so that its room can restock it. */
  public void release(Npc npc) {
    strike(npc);
    npc.alter(own -> own.without(BELONGING));
  }

  void strike(Npc npc) {
    npc.holder()
        .stored(npc.id())
        .design()
        .traits()
        .own(BELONGING)
        .ifPresent(
            belonging -> {
              world.rows().overwrite(ROW.in(partition(belonging.area()), npc.id()), null);
              world.rows().overwrite(CLAIM.in(Place.partition(belonging.room()), npc.id()), null);
            });
  }

  private static String partition(String area) {
    return "roster#" + area;
  }
}
