package io.wispmud.game.rooms;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.access.Sight;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a room to one player, both as text and as data for the client's room panel. */
final class RoomView {
  private RoomView() {}

  /** The data event called "room". */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Panel(
      String id,
      String name,
      @JsonInclude List<String> exits,
      List<String> entrances,
      String ambience,
      Map<String, String> leads) {}

  static void show(Turn turn, Player viewer, List<Outlet> outlets, boolean described) {
    Sight sight = turn.sight(viewer);
    Place place = sight.place();
    Map<Boolean, List<Portable>> byLine =
        sight.things().stream()
            .collect(
                Collectors.partitioningBy(
                    thing -> !AppearanceFields.shortly(turn, thing).isEmpty()));
    List<Portable> plain = byLine.getOrDefault(false, List.of());
    List<Portable> lined = byLine.getOrDefault(true, List.of());
    List<Portable> items = only(Sort.ITEM, plain);
    Map<String, Text> parts = new LinkedHashMap<>();
    parts.put("name", Text.of(place.name()).bold());
    parts.put(
        "description",
        sight.isDark()
            ? Text.of("It is too dark to see. You need a light.")
            : description(turn, viewer, described));
    parts.put(
        "people",
        lines(
            company(sight, only(Sort.NPC, plain)), ownLines(turn, viewer, only(Sort.NPC, lined))));
    parts.put(
        "things",
        lines(
            items.isEmpty() ? Text.EMPTY : Text.of("You see ").and(Portable.list(items)).and("."),
            ownLines(turn, viewer, only(Sort.ITEM, lined))));
    parts.put("exits", exits(turn, viewer));
    turn.tell(
        outlets,
        Kind.ROOM,
        sight.isDark()
            ? lines(Text.EMPTY, parts.values().stream())
            : AppearanceFields.assemble(turn, place, viewer, parts));
    updatePanel(turn, viewer);
  }

  static void updatePanel(Turn turn, Player viewer) {
    Place place = viewer.place();
    turn.world().stirrings().inRoom(place.id());
    List<Exit> ways = turn.sight(viewer).obviousExits();
    turn.show(
        viewer.outlets(),
        "room",
        new Panel(
            place.id(),
            place.name(),
            ways(ways, false).map(Exit::name).toList(),
            ways(ways, true).map(Exit::name).toList(),
            place.get(AppearanceFields.AMBIENCE),
            ways.stream()
                .collect(
                    Collectors.toMap(
                        Exit::name,
                        exit -> place.beyond(exit).id(),
                        (one, other) -> one,
                        LinkedHashMap::new))));
  }

  static Text exits(Turn turn, Player viewer) {
    List<Exit> ways = turn.sight(viewer).obviousExits();
    List<Text> lines =
        new ArrayList<>(
            List.of(
                listed(turn, viewer.place(), "Exits: ", ways(ways, false)),
                listed(turn, viewer.place(), "You can enter: ", ways(ways, true))));
    turn.publish(new ListingWays(viewer, lines::add));
    Text all = lines(Text.EMPTY, lines.stream());
    return all.isEmpty() ? Text.of("There are no exits.") : all;
  }

  private static Text listed(Turn turn, Place place, String lead, Stream<Exit> ways) {
    List<Text> names =
        ways.map(
                exit ->
                    (exit.get(ExitTraversal.ENTRANCE)
                            ? exit.mention().sending("enter " + exit.name())
                            : exit.mention())
                        .and(
                            turn.rows()
                                    .glancing(() -> ExitTraversal.shutDoor(place, exit))
                                    .isPresent()
                                ? " (closed)"
                                : ""))
            .toList();
    return names.isEmpty() ? Text.EMPTY : Text.of(lead).and(Text.join(", ", names));
  }

  private static Stream<Exit> ways(List<Exit> all, boolean entrances) {
    return all.stream().filter(exit -> exit.get(ExitTraversal.ENTRANCE) == entrances);
  }

  private static Text description(Turn turn, Player viewer, boolean inFull) {
    Place place = viewer.place();
    Function<Prose, Text> read =
        text -> text.isEmpty() ? Text.EMPTY : turn.recite(text).of(place, place).readBy(viewer);
    return inFull
        ? lines(
            Depicting.of(turn, place, viewer, read.apply(AppearanceFields.described(turn, place))),
            Stream.of(Sense.SMELL, Sense.LISTEN).map(sense -> read.apply(place.get(sense.field()))))
        : read.apply(AppearanceFields.shortly(turn, place));
  }

  private static Text company(Sight sight, List<Portable> npcs) {
    List<Text> names =
        sight.players().stream()
            .filter(other -> !other.isLike(sight.viewer()))
            .map(other -> other.mention().sending("look " + other.name()))
            .collect(Collectors.toCollection(ArrayList::new));
    int count = names.size() + npcs.size();
    names.addAll(Portable.counted(npcs));
    return count == 0
        ? Text.EMPTY
        : Text.series(names, "and").capitalised().and(count == 1 ? " is here." : " are here.");
  }

  private static Stream<Text> ownLines(Turn turn, Player viewer, List<Portable> things) {
    Map<Text, List<Portable>> byLine =
        things.stream()
            .collect(
                Collectors.groupingBy(
                    thing ->
                        turn.recite(AppearanceFields.shortly(turn, thing))
                            .of(thing, viewer.place())
                            .readBy(viewer),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byLine.entrySet().stream()
        .filter(line -> !line.getKey().isEmpty())
        .map(
            line ->
                line.getKey()
                    .and(
                        Portable.total(line.getValue()) == 1
                            ? ""
                            : " (" + Portable.total(line.getValue()) + ")"));
  }

  private static List<Portable> only(Sort sort, List<Portable> things) {
    return things.stream().filter(thing -> thing.sort() == sort).toList();
  }

  private static Text lines(Text first, Stream<Text> more) {
    return Text.join(
        "\n", Stream.concat(Stream.of(first), more).filter(line -> !line.isEmpty()).toList());
  }
}
