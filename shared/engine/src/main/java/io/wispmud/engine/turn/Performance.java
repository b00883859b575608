package io.wispmud.engine.turn;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.access.Sight;
import io.wispmud.engine.access.Trial;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a builder's actions.
 *
 * @param source what they belong to
 * @param actor who set them off, if anyone did
 */
@PluginApi
public record Performance(Turn turn, Place place, Thing source, @Nullable Being actor) {
  /** Every condition is tried before any action runs, so that two lines can make a switch. */
  public void run(List<Action> actions) {
    for (Action action : actions.stream().filter(this::applies).toList()) {
      Performance now = refreshed();
      turn.lexicon().verb(action.verb()).ifPresent(verb -> verb.deed().accept(now, action));
    }
  }

  /**
   * Like {@link #run}, for what nobody is waiting on. Returns false if an action refused, which
   * undoes them all.
   */
  public boolean attempt(List<Action> actions) {
    return actions.isEmpty() || turn.attempt(() -> run(actions)).isEmpty();
  }

  /** The indexes of those cues of which something applies now. */
  public List<Integer> open(List<Cue> cues) {
    return IntStream.range(0, cues.size())
        .filter(
            index ->
                turn.rows()
                    .glancing(() -> cues.get(index).actions().stream().anyMatch(this::applies)))
        .boxed()
        .toList();
  }

  /** One of {@link #open} at random, and not {@code last} while there is another. */
  public Optional<Integer> pick(List<Cue> cues, int last) {
    List<Integer> open = open(cues);
    List<Integer> fresh = open.stream().filter(index -> index != last || open.size() == 1).toList();
    return fresh.isEmpty()
        ? Optional.empty()
        : Optional.of(fresh.get(turn.random().nextInt(fresh.size())));
  }

  /** Attempts one of some cues, at random. */
  public void any(List<Cue> cues) {
    pick(cues, -1).ifPresent(index -> attempt(cues.get(index).actions()));
  }

  /** Whether an action's author may change the room in which it runs. */
  public boolean hasTheRoom(Action action) {
    return new Authority(turn, action.author()).hasRoom(place);
  }

  public Optional<Player> player() {
    return actor instanceof Player player && player.isPlayed()
        ? Optional.of(player)
        : Optional.empty();
  }

  public Recital recite(Prose text) {
    Recital recital = turn.recite(text).of(source, place);
    return actor == null ? recital : recital.about(actor);
  }

  /** What an action names, if its author may change that. */
  public Optional<Thing> target(Action action, String name) {
    return find(name).filter(thing -> allows(action, thing));
  }

  /**
   * A room's builder has a say over what is brought into it, unless that is one of a kind or
   * locked.
   */
  public boolean allows(Action action, Thing thing) {
    return allows(action.author(), thing);
  }

  public boolean allows(@Nullable String author, Thing thing) {
    return author == null
        || thing.isLike(source)
        || thing instanceof Player
        || turn.accounts()
            .rightsOf(author)
            .filter(
                rights ->
                    rights.mayEdit(thing, place)
                        || (thing instanceof Portable copy
                            && !copy.design().original()
                            && copy.get(Fields.LOCKS).get(Rights.EDIT).isEmpty()
                            && rights.mayEdit(place, place)))
            .isPresent();
  }

  /**
   * {@code this}, {@code here}, {@code actor}, or what has this whole name in the actor's hands or
   * the room.
   */
  public Optional<Thing> find(String name) {
    String wanted = Literals.fold(name);
    return switch (wanted) {
      case "this" ->
          source instanceof Npc npc
              ? npc.now().map(found -> found)
              : source instanceof Portable thing
                  ? thing.again().map(found -> found)
                  : Optional.of(source);
      case "here" -> Optional.of(place);
      case "actor" -> Optional.ofNullable(actor);
      default ->
          Stream.concat(
                  Stream.ofNullable(actor).flatMap(being -> being.inventory().things().stream()),
                  Sight.everything(place))
              .filter(thing -> Trial.isCalled(thing, wanted))
              .findFirst();
    };
  }

  private boolean applies(Action action) {
    return action.condition() == null
        || turn.access()
            .holds(
                turn.access().situation(actor, place, source), Condition.parse(action.condition()));
  }

  /** An earlier action may have changed or moved the source, or moved the actor. */
  private Performance refreshed() {
    Thing now = find("this").orElse(source);
    return new Performance(
        turn,
        now instanceof Npc npc ? npc.place() : place,
        now,
        actor instanceof Player player
            ? turn.world().player(player.id())
            : actor instanceof Npc npc ? npc.now().orElse(npc) : actor);
  }
}
