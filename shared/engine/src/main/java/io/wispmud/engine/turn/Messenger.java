package io.wispmud.engine.turn;

import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out which connections a turn's text and panel data go to, and puts them in its {@link
 * Outbox}.
 */
record Messenger(Turn turn) {
  void tell(List<Outlet> outlets, Kind kind, Text text, @Nullable Mark mark) {
    outlets.forEach(outlet -> turn.outbox().tell(outlet, kind, text, mark));
  }

  /** Answers every session that plays the caller's character or, if there is none, the caller. */
  void reply(Text text) {
    Caller caller = turn.caller();
    tell(
        caller
            .character()
            .map(character -> turn.rows().glancing(() -> turn.world().player(character)).outlets())
            .orElseGet(caller::outlets),
        Kind.INFO,
        text,
        null);
  }

  /**
   * Sends a phrase to those of a room's players who pass {@code hears}, worded for each of them.
   */
  void narrate(Place place, Predicate<Player> hears, Kind kind, Phrase phrase) {
    for (Player viewer : place.players()) {
      if (hears.test(viewer)) {
        tell(viewer.outlets(), kind, phrase.seenBy(viewer), null);
      }
    }
  }

  void show(List<Outlet> outlets, String name, Object value) {
    Output event = new Output.Data(name, Json.write(value));
    outlets.forEach(outlet -> turn.outbox().send(outlet.connection(), event));
  }

  void showLatest(List<Outlet> outlets, String name, Object value) {
    outlets.forEach(outlet -> turn.outbox().unshow(outlet.connection(), name));
    show(outlets, name, value);
  }
}
