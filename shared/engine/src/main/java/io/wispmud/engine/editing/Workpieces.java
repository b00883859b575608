package io.wispmud.engine.editing;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Command arguments that find the {@link Workpiece} that a builder means. That may be something
 * here, {@code area} or {@code world}, a definition such as {@code mill:yard} or {@code item sack},
 * a character, or a room by its whole name.
 */
@PluginApi
public final class Workpieces {
  private static final int MOST_ALIKE = 40;

  private Workpieces() {}

  public static Arg<Workpiece> any(String label) {
    return Arg.of(label, Workpieces::find);
  }

  public static Arg<Workpiece> editable(String label) {
    return any(label).map(piece -> asOneOfItsGroup(piece).needing(Rights.EDIT));
  }

  /**
   * Redirects an edit of one NPC of an area's populace to its prototype, so that it applies to the
   * whole group and to their replacements.
   */
  private static Workpiece asOneOfItsGroup(Workpiece piece) {
    return Optional.of(piece)
        .filter(ThingPiece.class::isInstance)
        .map(own -> ((ThingPiece) own).thing())
        .filter(
            thing -> thing instanceof Npc npc && Roster.isMember(npc) && !npc.design().original())
        .map(thing -> ((Npc) thing).design().prototype())
        .filter(id -> !Ids.area(id).equals(Ids.COMMON))
        .flatMap(id -> Blueprint.find(piece.turn(), Prototype.TYPE, id))
        .<Workpiece>map(found -> new DefinitionPiece(piece.turn(), found))
        .orElse(piece);
  }

  /** An NPC, or an NPC's prototype, that the caller may change. */
  public static Arg<Workpiece> npc() {
    return editable("NPC")
        .map(
            piece -> {
              if (!piece.fields().contains(Npc.PRONOUNS)) {
                throw new Refusal(piece.mention().capitalised().and(" is not an NPC."));
              }
              return piece;
            });
  }

  /** This room, or with {@code wholeArea} its area, if the caller may change it. */
  public static Workpiece surroundings(Turn turn, boolean wholeArea) {
    Workpiece piece =
        wholeArea
            ? new DefinitionPiece(
                turn,
                Blueprint.find(turn, Area.TYPE, turn.here().area())
                    .orElseThrow(() -> new Refusal("This room is in no area.")))
            : new ThingPiece(turn, turn.here());
    return piece.needing(Rights.EDIT);
  }

  /** An exit of this room that the caller may change. */
  public static Arg<ThingPiece> exit() {
    return editable("exit")
        .map(
            piece -> {
              if (piece instanceof ThingPiece own && own.thing() instanceof Exit) {
                return own;
              }
              throw new Refusal(piece.mention().capitalised().and(" is not an exit."));
            });
  }

  public static Workpiece find(Turn turn, String typed) {
    return at(turn, typed)
        .or(() -> distant(turn, typed, Room.class))
        .orElseGet(() -> new ThingPiece(turn, Reach.buildable(turn).one(typed)));
  }

  /**
   * Finds a target that is in reach, or that is named by its id or as a character. Unlike {@link
   * #find}, it does not search distant rooms by name.
   */
  public static Optional<Workpiece> at(Turn turn, String typed) {
    Finder<Thing> reach = Reach.buildable(turn);
    String words = Literals.crop(Literals.fold(typed), 3 * Limits.NAME_CHARACTERS);
    if (reach.called(typed).isEmpty() && (words.equals("area") || words.equals(Setup.ID))) {
      return (words.equals("area")
              ? Blueprint.find(turn, Area.TYPE, turn.here().area())
              : Blueprint.find(turn, Setup.TYPE, Setup.ID))
          .map(found -> new DefinitionPiece(turn, found));
    } else if (reach.knows(typed)) {
      return Optional.of(new ThingPiece(turn, reach.one(typed)));
    } else if (words.matches("[^ ]+@[-\\d,]+")) {
      return Optional.of(
          new ThingPiece(turn, Arg.place("room").resolve(turn, words.replaceFirst("^#", ""))));
    }
    return addressed(turn, words)
        .flatMap(address -> Blueprint.find(turn, address.section().type(), address.id()).stream())
        .findFirst()
        .map(found -> of(turn, found, words.contains(" ")))
        .or(() -> character(turn, typed.replaceFirst("^\\*", "")));
  }

  /** The section and id of a definition, which need not exist. */
  public record Address(Section<?> section, String id) {}

  /**
   * The definitions that {@code mill:yard} or {@code room yard} could mean, leaving out drafts that
   * are closed to the caller.
   */
  public static Stream<Address> addressed(Turn turn, String words) {
    String[] halves = words.replaceFirst("^#", "").split(" ", 2);
    String id = halves[halves.length - 1];
    return turn.lexicon().sections().stream()
        .filter(
            section ->
                halves.length == 2
                    ? section.noun().equals(halves[0])
                    : id.contains(":") && section.scope() == Section.Scope.AREA)
        .flatMap(
            section ->
                (section.scope() == Section.Scope.AREA && !section.type().equals(Area.TYPE)
                        ? Stream.of(turn.here().area(), Ids.COMMON)
                            .map(area -> Ids.within(area, id))
                        : Stream.of(id))
                    .map(whole -> new Address(section, whole)))
        .filter(
            address ->
                Ids.isPart(Ids.name(address.id()))
                    && Ids.isPart(Ids.area(address.id()))
                    && turn.caller().rights().mayReach(address.section().areaOf(address.id())));
  }

  /** The one room, or the one original, that has exactly this name. */
  public static Optional<Workpiece> distant(Turn turn, String name, Class<?> type) {
    String wanted = English.withoutArticle(Literals.fold(name));
    List<Workpiece> found =
        turn.catalogue().named(name).stream()
            .filter(
                each ->
                    type.isInstance(each.value()) && turn.caller().rights().mayReach(each.area()))
            .filter(
                each ->
                    Stream.concat(
                            Stream.of(each.traits().get(Fields.NAME)),
                            each.traits().get(Fields.ALIASES).stream())
                        .anyMatch(
                            word -> English.withoutArticle(Literals.fold(word)).equals(wanted)))
            .limit(MOST_ALIKE)
            .map(each -> of(turn, each, false))
            .filter(ThingPiece.class::isInstance)
            .toList();
    turn.require(
        found.size() <= 1,
        "Several have that name. Give one's id: "
            + found.stream()
                .flatMap(each -> each.definition().stream())
                .map(Blueprint::id)
                .collect(joining(", ")));
    return found.stream().findFirst();
  }

  /** A prototype's id means its original, if it has one and was not named as a definition. */
  private static Workpiece of(Turn turn, Blueprint<?> found, boolean asDefinition) {
    Optional<? extends Thing> thing =
        found.value() instanceof Room
            ? Optional.of(turn.world().place(found.id()))
            : found.value() instanceof Prototype && !asDefinition
                ? turn.world().originals().find(found.id())
                : Optional.empty();
    return thing
        .<Workpiece>map(own -> new ThingPiece(turn, own))
        .orElseGet(() -> new DefinitionPiece(turn, found));
  }

  public static Optional<Workpiece> character(Turn turn, String name) {
    return turn.accounts()
        .named(name)
        .flatMap(account -> turn.accounts().character(account, name))
        .map(player -> new ThingPiece(turn, player));
  }
}
