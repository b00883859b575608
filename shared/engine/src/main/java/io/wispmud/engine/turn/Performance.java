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
 * Runs a builder's {@link Action}s, and gives each {@link Verb} and {@link ScriptFunction} its
 * context: where it runs, for which thing, and who triggered it.
 *
 * @param source the thing that the actions belong to, which they call {@code this}
 * @param actor who triggered them, if anyone did
 */
@PluginApi
public record Performance(Turn turn, Place place, Thing source, @Nullable Being actor) {
  /**
   * Runs the actions whose conditions hold. All conditions are evaluated before any action runs, so
   * two actions with opposite conditions can toggle something.
   */
  public void run(List<Action> actions) {
    for (Action action : actions.stream().filter(this::applies).toList()) {
      Performance now = refreshed();
      turn.lexicon().verb(action.verb()).ifPresent(verb -> verb.deed().accept(now, action));
    }
  }

  /**
   * Like {@link #run}, for actions whose refusal should reach no player. If one refuses, all are
   * undone and this returns false.
   */
  public boolean attempt(List<Action> actions) {
    return actions.isEmpty() || turn.attempt(() -> run(actions)).isEmpty();
  }

  /**
   * The indexes of the cues that have an action whose condition holds now, or that has no
   * condition. These reads are not conditions of the commit.
   */
  public List<Integer> open(List<Cue> cues) {
    return IntStream.range(0, cues.size())
        .filter(
            index ->
                turn.rows()
                    .glancing(() -> cues.get(index).actions().stream().anyMatch(this::applies)))
        .boxed()
        .toList();
  }

  /**
   * Picks one of the indexes from {@link #open} at random, avoiding {@code last} unless it is the
   * only one.
   */
  public Optional<Integer> pick(List<Cue> cues, int last) {
    List<Integer> open = open(cues);
    List<Integer> fresh = open.stream().filter(index -> index != last || open.size() == 1).toList();
    return fresh.isEmpty()
        ? Optional.empty()
        : Optional.of(fresh.get(turn.random().nextInt(fresh.size())));
  }

  /** Picks a cue with {@link #pick}, and runs it with {@link #attempt}. */
  public void any(List<Cue> cues) {
    pick(cues, -1).ifPresent(index -> attempt(cues.get(index).actions()));
  }

  /** Whether an action's author may change the room in which it runs. */
  public boolean hasTheRoom(Action action) {
    return new Authority(turn, action.author()).hasRoom(place);
  }

  /** The actor, if an account plays it. */
  public Optional<Player> player() {
    return actor instanceof Player player && player.isPlayed()
        ? Optional.of(player)
        : Optional.empty();
  }

  /** Prepares a builder's text for evaluation, with this source, place and actor. */
  public Recital recite(Prose text) {
    Recital recital = turn.recite(text).of(source, place);
    return actor == null ? recital : recital.about(actor);
  }

  /**
   * Like {@link #find}, but empty unless {@link #allows} lets the action's author change the thing.
   */
  public Optional<Thing> target(Action action, String name) {
    return find(name).filter(thing -> allows(action, thing));
  }

  /**
   * Whether an action may act on a thing. It may act on its source, on any player, and on what its
   * author may edit. An author who may edit the room may also act on any item or NPC there that is
   * not an original and has no {@code edit} lock. An action from a world file may act on anything.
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
   * Finds the thing that an action names: {@code this}, {@code here}, {@code actor}, or the whole
   * name of something in the actor's inventory or in the room.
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

  /**
   * Reads the source and the actor again, since an earlier action may have changed or moved them.
   */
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
