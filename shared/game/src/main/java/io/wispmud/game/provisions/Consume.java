package io.wispmud.game.provisions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The {@code eat} command or, without {@code eating}, the {@code drink} command. */
record Consume(boolean eating) implements Command {
  static final Field<List<Action>> EATEN =
      Action.field("eaten", "Actions when it is eaten, such as heal 10. With any, it is food.");
  static final Field<List<Action>> DRUNK =
      Action.field("drunk", "The same, for a drink or a potion.");
  static final Field<Integer> SERVINGS =
      Field.of(
          "servings",
          Formats.whole(0, 100),
          1,
          "How often it can be eaten or drunk, unless it stacks. With 0 it never runs out, as a"
              + " well.");
  private static final Duration BETWEEN_DRINKS_IN_A_FIGHT = Duration.ofSeconds(15);

  private static final Arg<Item> THING =
      Arg.of(
          "thing",
          (turn, typed) ->
              Reach.carried(turn).knows(typed) || !Reach.lying(turn).knows(typed)
                  ? carried(turn, typed)
                  : Reach.lying(turn).one(typed));

  @Override
  public Spec spec() {
    return eating
        ? Spec.named("eat")
            .form(THING)
            .help("Eat something. It cannot be done while you are being hit.")
            .example("eat apple")
        : Spec.named("drink")
            .also("quaff", "sip")
            .form("from", THING)
            .form(THING)
            .help(
                "Drink something. While you are being hit, you can manage one drink every 15"
                    + " seconds.")
            .example("drink tonic");
  }

  @Override
  public void run(Turn turn, Args args) {
    Item item = args.get(THING).some(1);
    List<Action> actions = item.get(eating ? EATEN : DRUNK);
    turn.require(!actions.isEmpty(), "You cannot " + spec().name() + " that.");
    int servings = item.get(Item.STACKS) ? 1 : item.get(SERVINGS);
    turn.require(
        servings == 0 || item.holder().carrier().isPresent() || turn.caller().may("get", item),
        "That is not yours to take.");
    turn.require(
        servings != 1 || item.inside().things().isEmpty(), "Take out what it holds first.");
    Fitness fitness = Fitness.of(turn, turn.actor());
    turn.require(!fitness.isStunned(), "You are stunned.");
    if (fitness.isShaken()) {
      turn.require(!eating, "You are too shaken to eat. Wait a few seconds, out of harm's way.");
      fitness.pace("drink", BETWEEN_DRINKS_IN_A_FIGHT, "You have only just drunk.");
    }
    turn.narrate(
        Phrase.of(
                "{Actor} {~"
                    + spec().name()
                    + "} "
                    + (servings == 1 ? "" : eating ? "some of " : "from ")
                    + "{thing}.")
            .with("thing", item));
    if (servings == 1) {
      item.destroy();
    } else if (servings > 1) {
      item.set(SERVINGS, servings - 1);
    }
    new Performance(turn, turn.here(), item, turn.actor()).run(actions);
    turn.publish(new Consumed(turn.actor(), item));
  }

  /**
   * Finds a carried item by name. Of several with one name, it picks the one with the fewest
   * servings left.
   */
  private static Item carried(Turn turn, String typed) {
    List<Item> fitting =
        Reach.carried(turn).knows(typed) ? Reach.carried(turn).all(typed) : List.of();
    return fitting.size() > 1 && fitting.stream().map(Item::name).distinct().count() == 1
        ? Collections.min(fitting, Comparator.comparing(item -> item.get(SERVINGS)))
        : Reach.carried(turn).one(typed);
  }
}
