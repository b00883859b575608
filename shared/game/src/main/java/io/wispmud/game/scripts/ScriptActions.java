package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.access.Rights;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers a script's {@code do.*} calls, which change the world or send text. Where a builder's
 * action does the same job, the call runs that action.
 */
record ScriptActions(ScriptRun run) {
  /**
   * The actions that {@code act} refuses. They parse their argument as markup or as a call, and a
   * script may have put a player's words into it.
   */
  private static final Set<String> NOT_ACTS =
      Set.of(Action.ECHO, Action.DO, "tell", "others", "refuse", "script");

  private static final int LONGEST_ACT = 1000;
  private static final int MOST_SPAWNED = 10;

  @Nullable Object answer(String name, JsonNode arguments) {
    JsonNode argument = arguments.path(1);
    List<Object> result = new ArrayList<>();
    run.change(
        () -> {
          switch (name) {
            case "do.act" -> act(run.scene(), arguments.path(0).asText());
            case "do.tell" -> tell(present(arguments.path(0)), argument, arguments.path(2));
            case "do.actOn" -> actOn(present(arguments.path(0)), argument.asText());
            case "do.type" -> result.add(type(present(arguments.path(0)), argument.asText()));
            case "do.spawn" ->
                result.add(spawn(present(arguments.path(0)), argument.asText(), arguments.path(2)));
            case "do.moveTo" -> move(present(arguments.path(0)), present(argument));
            case "do.destroy" -> destroy(present(arguments.path(0)));
            default -> throw ScriptRun.unknown(name);
          }
        });
    return result.isEmpty() ? null : result.get(0);
  }

  private void act(Performance scene, String line) {
    run.turn().require(line.length() <= LONGEST_ACT, "An action has at most 1,000 characters.");
    Action action = AuthorScope.of(run).action(line);
    run.turn()
        .require(
            !NOT_ACTS.contains(action.verb()),
            "act does not take " + action.verb() + ". Use tell, do, refuse or call.");
    scene.run(List.of(action));
  }

  /**
   * Runs an action on a thing. The action knows a character as {@code actor}, and anything else as
   * {@code this}.
   */
  private void actOn(ScriptHandles.Member member, String line) {
    mustControl(member);
    Thing thing = member.thing();
    act(
        new Performance(
            run.turn(),
            member.place(),
            thing instanceof Player ? member.place() : thing,
            thing instanceof Being being ? being : null),
        line);
  }

  private void tell(ScriptHandles.Member member, JsonNode given, JsonNode except) {
    mustReach(member.place());
    Function<Player, Text> text =
        new ScriptValueText(run.running(), run.scripted(), run.happening()).of(given);
    List<Player> hearers =
        member.thing() instanceof Place room
            ? room.players()
            : member.thing() instanceof Player player ? List.of(player) : List.of();
    run.turn()
        .require(
            member.thing() instanceof Place || member.thing() instanceof Being,
            "Only a room or a being can be told something.");
    int longest = 0;
    for (Player hearer : hearers) {
      if (!hearer.id().equals(except.path(ScriptHandles.KEY).asText())) {
        Text own = text.apply(hearer);
        longest = Math.max(longest, own.plain().length());
        run.turn().tell(hearer, run.happening().actor() == null ? Kind.AMBIENT : Kind.ACTION, own);
      }
    }
    run.running().spend(longest);
  }

  private boolean type(ScriptHandles.Member member, String line) {
    mustControl(member);
    if (!(member.thing() instanceof Npc npc)) {
      throw new Refusal("Only an NPC can be made to type a command.");
    }
    run.turn().require(line.length() <= LONGEST_ACT, "An NPC's line has at most 1,000 characters.");
    run.running().spend(line.length());
    return run.running().scripts().dispatcher().runAs(run.turn(), npc, Literals.oneLine(line));
  }

  /**
   * Creates copies of a prototype, and returns the last one's handle. What a being has no space for
   * is put on the floor.
   */
  private Object spawn(ScriptHandles.Member member, String prototype, JsonNode count) {
    Turn turn = run.turn();
    mustControl(member, member.thing() instanceof Place);
    turn.require(
        count.isMissingNode()
            || (count.isInt() && count.asInt() >= 1 && count.asInt() <= Item.LARGEST_STACK),
        "spawn takes a whole number, from 1.");
    AuthorScope ids = AuthorScope.of(run);
    List<Design> designs =
        Making.designs(
            turn.world(),
            new Stock(ids.resolve(Prototype.TYPE, ids.area(), prototype), count.asInt(1)));
    turn.require(
        designs.size() <= MOST_SPAWNED,
        "spawn makes at most " + MOST_SPAWNED + " at once, unless they stack.");
    Holder holder = holder(member.thing());
    turn.require(
        member.thing() instanceof Place
            || turn.world().prototypes().sort(designs.get(0)) == Sort.ITEM,
        "An NPC is spawned into a room.");
    List<Portable> made =
        designs.stream()
            .map(
                design ->
                    (member.thing() instanceof Being && !holder.hasSpaceFor(design)
                            ? member.place().floor()
                            : holder)
                        .create(design))
            .toList();
    return run.running().cast().handed(made.get(made.size() - 1), member.place());
  }

  private static Holder holder(Thing thing) {
    return thing instanceof Place room
        ? room.floor()
        : thing instanceof Being being
            ? being.inventory()
            : Optional.of(thing)
                .filter(Item.class::isInstance)
                .flatMap(shell -> ((Item) shell).contents())
                .orElseThrow(() -> new Refusal("That holds nothing."));
  }

  private void move(ScriptHandles.Member member, ScriptHandles.Member target) {
    Turn turn = run.turn();
    mustControl(member);
    if (member.thing() instanceof Being being && target.thing() instanceof Place room) {
      turn.require(
          run.authority().hasRoom(being instanceof Player ? member.place() : room), Rights.REFUSAL);
      turn.require(
          turn.access().mayBeIn(being, room) && turn.access().lets("enter", room, being, room),
          being.name() + " is not let into that room.");
      if (!room.isLike(member.place())) {
        turn.move(
            being instanceof Npc npc ? turn.world().animate(npc) : (Player) being, room, null);
      }
    } else if (member.thing() instanceof Item item) {
      mustControl(target, target.thing() instanceof Place);
      turn.move(item, holder(target.thing()));
    } else {
      throw new Refusal("An item can be moved anywhere, and a being to a room.");
    }
  }

  private void destroy(ScriptHandles.Member member) {
    mustControl(member);
    if (!(member.thing() instanceof Portable portable)) {
      throw new Refusal("Only an item or an NPC can be destroyed.");
    }
    portable.destroy();
  }

  private void mustControl(ScriptHandles.Member member) {
    mustControl(member, false);
  }

  /**
   * Refuses unless the script may change a thing.
   *
   * @param visiting whether to skip the check of the author's right to the thing itself, as for a
   *     room into which something is only put
   */
  private void mustControl(ScriptHandles.Member member, boolean visiting) {
    mustReach(member.place());
    run.turn()
        .require(
            !(member.thing() instanceof Player player)
                || isInvolved(player)
                || run.authority().hasRoom(member.place()),
            Rights.REFUSAL);
    run.turn()
        .require(
            visiting
                || new Performance(run.turn(), member.place(), run.scripted().self(), null)
                    .allows(run.scripted().script().author(), member.thing()),
            Rights.REFUSAL);
  }

  /**
   * Whether a player is the event's actor or carries the scripted thing. Outside its author's
   * rooms, a script may affect no other players.
   */
  private boolean isInvolved(Player player) {
    return Stream.concat(
            Stream.ofNullable(run.happening().actor()),
            run.scene().source() instanceof Portable self
                ? self.holder().carrier().stream()
                : Stream.<Being>of())
        .anyMatch(player::isLike);
  }

  /** Refuses unless a room is the script's own, or one that its author may change. */
  private void mustReach(Place room) {
    run.turn()
        .require(
            run.visiting(room).isLike(run.scripted().place())
                || room.isLike(run.scene().place())
                || run.authority().hasRoom(room),
            Rights.REFUSAL);
  }

  private ScriptHandles.Member present(JsonNode handle) {
    ScriptHandles.Member member = run.running().cast().member(handle, run.scripted().place());
    run.turn().require(!member.gone(), Literals.quote(member.thing().name()) + " is gone.");
    return member;
  }
}
