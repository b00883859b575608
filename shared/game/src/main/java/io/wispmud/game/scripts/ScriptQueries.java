package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.access.Access;
import io.wispmud.engine.access.Sight;
import io.wispmud.engine.access.Trial;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Stage;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Copies;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Tag;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers a script's {@code find.*} calls, which read the world. Reads of attributes, tags and
 * conditions are conditions of the commit; the other reads are not.
 */
record ScriptQueries(ScriptRun run) {
  private static final int MOST_COPIES = 50;

  /** The fuel charged for each copy that is found, since each may cost a query of the store. */
  private static final int STEPS_OF_A_COPY = 5000;

  @Nullable Object answer(String name, JsonNode arguments) {
    Turn turn = run.turn();
    String first = arguments.path(0).asText();
    return switch (name) {
      case "find.self" -> one(run.scene().source(), run.scene().place());
      case "find.here" -> one(run.scene().place(), run.scene().place());
      case "find.random" -> turn.random().nextDouble();
      case "find.time" -> time();
      case "find.test" -> test(run.scene(), first);
      case "find.passes" -> passes(member(arguments), arguments.path(1).asText());
      case "find.exists" ->
          run.running()
              .cast()
              .find(arguments.path(0), run.scripted().place())
              .filter(member -> !member.gone())
              .isPresent();
      case "find.place" -> room(first).map(room -> one(room, room)).orElse(null);
      case "find.original" ->
          original(first).map(thing -> one(thing, thing.holder().place())).orElse(null);
      case "find.everywhere" -> turn.rows().glancing(() -> copies(first));
      case "find.attr" -> attribute(member(arguments), Attribute.key(arguments.path(1).asText()));
      case "find.hasTag" ->
          member(arguments)
              .thing()
              .get(Fields.TAGS)
              .contains(Tag.parse(arguments.path(1).asText()));
      default ->
          turn.rows()
              .glancing(
                  () ->
                      Optional.ofNullable(
                          about(name, member(arguments), arguments.path(1).asText())))
              .orElse(null);
    };
  }

  /** Finds a room by id, if it is in the script's area or in one that the author may reach. */
  Optional<Place> room(String id) {
    AuthorScope ids = AuthorScope.of(run);
    return (Cell.isId(id) ? Optional.of(Ids.within(ids.area(), id)) : ids.find(Room.TYPE, id))
        .flatMap(run.turn().world()::findPlace)
        .map(Place::whole)
        .filter(this::isOpen)
        .map(run::visiting);
  }

  private Optional<Portable> original(String prototype) {
    return AuthorScope.of(run)
        .find(Prototype.TYPE, prototype)
        .flatMap(id -> run.turn().rows().glancing(() -> run.turn().world().originals().find(id)))
        .filter(thing -> isOpen(run.visiting(thing.holder().place())));
  }

  private List<Object> copies(String prototype) {
    String id = AuthorScope.of(run).resolve(Prototype.TYPE, "", prototype);
    Copies copies = run.turn().world().copies();
    run.turn()
        .require(
            copies.listedUnder(id).isPresent(),
            "The copies of " + id + " are not listed. Set its field \"listed\".");
    return copies
        .find(id)
        .filter(
            thing -> {
              run.fuel().burn(STEPS_OF_A_COPY);
              return isOpen(thing.holder().place());
            })
        .limit(MOST_COPIES)
        .map(thing -> one(thing, thing.holder().place()))
        .toList();
  }

  private @Nullable Object about(String name, ScriptHandles.Member member, String argument) {
    Thing thing = member.thing();
    Place place = run.visiting(member.place());
    return switch (name) {
      case "find.some" -> {
        run.turn().require(argument.matches("[1-9]\\d{0,8}"), "some takes a whole number, from 1.");
        int count = Integer.parseInt(argument);
        yield thing instanceof Item item && item.count() >= count
            ? one(item.some(count), place)
            : null;
      }
      case "find.room" -> one(place, place);
      case "find.holder" -> holder(member).map(holder -> one(holder, place)).orElse(null);
      case "find.contents" -> all(contents(member), place);
      case "find.exits" ->
          all(thing instanceof Place room ? room.exits().stream() : Stream.of(), place);
      case "find.to" ->
          thing instanceof Exit exit && !exit.to().isEmpty() && isOpen(place.beyond(exit))
              ? one(place.beyond(exit), place)
              : null;
      case "find.find" ->
          Stream.concat(
                  contents(member),
                  Stream.concat(
                      thing instanceof Place room ? Sight.everything(room) : Stream.of(),
                      everything(member)))
              .filter(found -> Trial.isCalled(found, Literals.fold(argument)))
              .findFirst()
              .map(found -> one(found, place))
              .orElse(null);
      case "find.copies" ->
          all(
              AuthorScope.of(run).find(Prototype.TYPE, argument).stream()
                  .flatMap(id -> everything(member).filter(found -> found.isA(id))),
              place);
      case "find.isA" ->
          thing instanceof Portable portable
              && AuthorScope.of(run)
                  .find(Prototype.TYPE, argument)
                  .filter(portable::isA)
                  .isPresent();
      case "find.prototype" ->
          thing instanceof Portable portable ? portable.design().prototype() : null;
      case "find.count" -> thing instanceof Portable portable ? portable.count() : 1;
      case "find.state" ->
          Openable.of(thing, place).map(lid -> Formats.word(lid.state())).orElse(null);
      default -> throw ScriptRun.unknown(name);
    };
  }

  private static Optional<Thing> holder(ScriptHandles.Member member) {
    if (member.gone() || member.thing() instanceof Place) {
      return Optional.empty();
    }
    return Optional.of(member.thing())
        .filter(Portable.class::isInstance)
        .map(thing -> ((Portable) thing).holder())
        .flatMap(holder -> holder.shell().<Thing>map(shell -> shell).or(holder::carrier))
        .or(() -> Optional.of(member.place()));
  }

  private static Stream<? extends Thing> contents(ScriptHandles.Member member) {
    return member.thing() instanceof Place room
        ? Stream.concat(room.players().stream(), room.floor().things().stream())
        : inside(member).stream().flatMap(holder -> holder.things().stream());
  }

  private Stream<Portable> everything(ScriptHandles.Member member) {
    return member.thing() instanceof Place room
        ? run.running().cast().within(room)
        : inside(member).stream().flatMap(Holder::everything);
  }

  private static Optional<Holder> inside(ScriptHandles.Member member) {
    return member.gone()
        ? Optional.empty()
        : member.thing() instanceof Portable portable
            ? Optional.of(portable.inside())
            : member.thing() instanceof Being being
                ? Optional.of(being.inventory())
                : Optional.empty();
  }

  /**
   * Returns an attribute's value, or null if it is missing or the script may not read it. A
   * character's attributes that the author could have set count as the script's own.
   */
  private @Nullable Object attribute(ScriptHandles.Member member, String key) {
    Thing thing = member.thing();
    run.visiting(member.place());
    boolean own =
        thing.id().equals(run.scripted().self().id())
            || (thing instanceof Player && AuthorScope.of(run).mayMark(Tag.parse(key).category()));
    return thing
        .attribute(key)
        .filter(value -> run.authority().mayRead(value, thing, member.place(), own))
        .<Object>map(
            value ->
                value.type() == Attribute.Type.TEXT || value.type() == Attribute.Type.THING
                    ? value.text()
                    : Json.tree(value.text()))
        .orElse(null);
  }

  private boolean passes(ScriptHandles.Member member, String condition) {
    if (!(member.thing() instanceof Being being)) {
      throw new Refusal("A condition is tried on a player or an NPC.");
    }
    return test(
        new Performance(run.turn(), run.visiting(member.place()), run.scene().source(), being),
        condition);
  }

  private boolean test(Performance scene, String condition) {
    Access access = run.turn().access();
    return access.holds(
        access.situation(scene.actor(), scene.place(), scene.source()),
        run.turn().lexicon().condition(Literals.crop(condition, 1000)));
  }

  private Map<String, String> time() {
    return Stage.TIMES.stream()
        .collect(
            Collectors.toMap(
                part -> part,
                run.turn().world().moment()::part,
                (one, other) -> one,
                TreeMap::new));
  }

  private boolean isOpen(Place room) {
    return room.area().equals(run.scripted().place().area())
        || run.authority().has(rights -> rights.mayReach(room.area()));
  }

  private ScriptHandles.Member member(JsonNode arguments) {
    return run.running().cast().member(arguments.path(0), run.scripted().place());
  }

  private Object one(Thing thing, Place place) {
    return run.running().cast().handed(thing, place);
  }

  private List<Object> all(Stream<? extends Thing> things, Place place) {
    return things.map(thing -> one(thing, place)).toList();
  }
}
