package io.wispmud.game.panels;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.Sight;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.events.ListingWords;
import io.wispmud.engine.events.Rearranged;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.events.Repacked;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.StandingChanged;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Sends the data for a client's room and inventory panels, and its words for completion. A panel is
 * sent only to players who get other output from the turn, so it costs no extra frame.
 */
public final class PanelsFeature implements BuiltInFeature {
  /**
   * The data event "here". Its people include the viewer, and {@code more} counts those left out.
   */
  record Here(List<PanelEntry> entries, int more, boolean dark) {}

  /** The data event "inventory". */
  record Carried(List<PanelEntry> entries, double kilograms) {}

  @Override
  public String name() {
    return "panels";
  }

  @Override
  public String title() {
    return "Exploring";
  }

  @Override
  public void register(Registry registry) {
    registry.on(Rearranged.class, (turn, event) -> showRoom(turn, event.place()));
    registry.on(Repacked.class, (turn, event) -> showPack(turn, event.player()));
    registry.on(Recast.class, (turn, event) -> begin(turn, registry.commands(), event.seat()));
    registry.on(Resumed.class, (turn, event) -> begin(turn, registry.commands(), event.seat()));
    registry.on(
        StandingChanged.class,
        (turn, event) ->
            showWords(
                turn,
                registry.commands(),
                event.account(),
                turn.presence().outletsOf(event.account())));
  }

  private static void begin(Turn turn, Commands commands, Online seat) {
    showWords(turn, commands, seat.account(), seat.outlets());
    turn.world().playedBy(seat).ifPresent(turn.world().stirrings()::inPackOf);
  }

  /** Sends the data event "words": the first words of commands, for the client to complete. */
  private static void showWords(
      Turn turn, Commands commands, Account account, List<Outlet> outlets) {
    Set<String> words = new TreeSet<>();
    commands
        .in(turn)
        .openTo(Optional.of(account.rank()))
        .forEach(entry -> words.add(entry.spec().name()));
    turn.publish(new ListingWords(account, words::add));
    turn.show(
        outlets,
        "words",
        Map.of("rank", account.rank().title(), "first", words.stream().limit(1000).toList()));
  }

  /** Sends the data event "here". If every viewer sees the same, it is computed only once. */
  private static void showRoom(Turn turn, Place place) {
    List<Player> present = place.players();
    List<Player> viewers = present.stream().filter(player -> isAddressed(turn, player)).toList();
    if (viewers.isEmpty()) {
      return;
    }
    boolean alike =
        !place.isDark()
            && Stream.<Thing>concat(
                    place.floor().things().stream(),
                    present.stream().filter(player -> player.npc().isPresent()))
                .allMatch(thing -> thing.get(Fields.LOCKS).get("view").isEmpty());
    for (Player viewer : alike ? viewers.subList(0, 1) : viewers) {
      Sight sight = turn.sight(viewer);
      List<Player> seen = sight.players();
      turn.show(
          (alike ? viewers : List.of(viewer))
              .stream().flatMap(each -> each.outlets().stream()).toList(),
          "here",
          new Here(
              Stream.concat(
                      seen.stream().limit(PanelEntry.MOST).map(PanelEntry::of),
                      PanelEntry.of(sight.things()))
                  .toList(),
              Math.max(0, seen.size() - PanelEntry.MOST),
              sight.isDark()));
    }
  }

  private static void showPack(Turn turn, Player player) {
    if (isAddressed(turn, player)) {
      turn.show(
          player.outlets(),
          "inventory",
          new Carried(
              PanelEntry.of(player.inventory().things()).toList(), player.inventory().weight()));
    }
  }

  private static boolean isAddressed(Turn turn, Player player) {
    return player.outlets().stream()
        .anyMatch(outlet -> !turn.outbox().addressedTo(outlet.connection()).isEmpty());
  }
}
