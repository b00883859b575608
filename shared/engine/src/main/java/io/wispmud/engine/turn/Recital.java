package io.wispmud.engine.turn;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Calling;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Noun;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Stage;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a builder's text ({@link Prose}) for its viewers. Get one from {@link Turn#recite}, set
 * its context with {@link #of} and {@link #about}, and then call {@code readBy} or {@link #tell}.
 * All viewers of one recital see the same random choices.
 */
@PluginApi
public final class Recital {
  private final Turn turn;
  private final Prose prose;
  private final long seed;
  private final Map<String, Thing> roles = new HashMap<>();
  private @Nullable Place place;
  private Map<String, Text> parts = Map.of();

  Recital(Turn turn, Prose prose) {
    this.turn = turn;
    this.prose = prose;
    seed = prose.source().contains("$") ? turn.random().nextLong() : 0;
  }

  /**
   * Sets the thing that the text belongs to ({@code this}), and the room that it is in ({@code
   * here}).
   */
  public Recital of(Thing thing, Place in) {
    roles.put("this", thing);
    roles.put("here", in);
    place = in;
    return this;
  }

  /** Sets whom the text is about ({@code actor}). By default that is each viewer. */
  public Recital about(Being actor) {
    roles.put("actor", actor);
    return this;
  }

  /** Supplies the named parts that an appearance template, such as a room's, can insert. */
  public Recital from(Map<String, Text> all) {
    parts = all;
    return this;
  }

  /** Evaluates the text for one player. */
  public Text readBy(Player viewer) {
    Map<String, Thing> cast = new HashMap<>(roles);
    cast.putIfAbsent("actor", viewer);
    return read(viewer, cast, viewer.preferences());
  }

  /** Evaluates the text with no things in its roles, for a reader who may have no character. */
  public Text readBy(Preferences reader) {
    return read(Stage.ONLOOKER, Map.of(), reader);
  }

  /** Evaluates the text as one line without styles, such as a command for an NPC to type. */
  public String plain() {
    return Literals.oneLine(read(Stage.ONLOOKER, roles, Preferences.USUAL).plain());
  }

  /** Sends the text to every player in a room, evaluated for each. */
  public void tell(Place room, Kind kind) {
    room.players().forEach(viewer -> turn.tell(viewer, kind, readBy(viewer)));
  }

  private Text read(Noun viewer, Map<String, Thing> cast, Preferences preferences) {
    Map<String, Noun> nouns = new HashMap<>(cast);
    nouns.putIfAbsent("actor", viewer);
    return turn.rows()
        .glancing(
            () ->
                prose.on(
                    new Stage(
                        viewer, nouns, preferences, seed, new Facts(cast), turn.rules().links())));
  }

  /**
   * Answers the inline functions' queries about the game while the text is evaluated for one
   * viewer.
   */
  private final class Facts implements Stage.Facts {
    private final Map<String, Thing> cast;

    Facts(Map<String, Thing> cast) {
      this.cast = cast;
    }

    @Override
    public Optional<String> attribute(String role, String name) {
      return Optional.ofNullable(cast.get(role))
          .flatMap(
              thing ->
                  thing
                      .attribute(name)
                      .filter(
                          value ->
                              new Authority(turn, prose.author())
                                  .mayRead(value, thing, place, role.equals("this"))))
          .flatMap(value -> value.shown(turn.world()));
    }

    @Override
    public boolean holds(String condition) {
      Being actor = cast.get("actor") instanceof Being being ? being : null;
      return turn.access()
          .holds(
              turn.access().situation(actor, place, cast.get("this")), Condition.parse(condition));
    }

    @Override
    public Optional<String> call(String address, List<String> arguments) {
      List<Calling.Answer> answers = new ArrayList<>();
      Being actor = cast.get("actor") instanceof Being being ? being : null;
      Place room = place != null || actor == null ? place : actor.place();
      if (room != null) {
        turn.publish(
            new Calling(
                address, arguments, room, cast.getOrDefault("this", room), actor, answers::add));
      }
      return answers.stream().findFirst().map(Calling.Answer::text);
    }

    @Override
    public List<Noun> occupants() {
      return place == null
          ? List.of()
          : Stream.<Noun>concat(
                  place.players().stream(), place.npcs().stream().filter(Sight::isPlain))
              .toList();
    }

    @Override
    public List<String> exits() {
      Place room = place;
      return room == null
          ? List.of()
          : room.exits().stream()
              .filter(
                  exit ->
                      Sight.isPlain(exit)
                          && !exit.to().isEmpty()
                          && !room.beyond(exit).get(Area.DRAFT))
              .map(Exit::name)
              .toList();
    }

    @Override
    public String time(String part) {
      return turn.world().moment().part(part);
    }

    @Override
    public Text part(String name) {
      return parts.getOrDefault(name, Text.EMPTY);
    }
  }
}
