package io.wispmud.game.professions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Gathers from a node: an item that yields materials, such as a seam of ore. Regrowth is computed
 * from the clock, and needs no timer.
 */
final class Gather implements Command {
  private static final Field<List<Stock>> YIELDS =
      Stock.field("yields", "What gathering from it gives. With any, it is a node.");
  private static final Field<Integer> CHARGES =
      Field.of("charges", Formats.whole(1, 1000), 3, "How many yields a node holds.");
  private static final Field<Duration> REGROWS =
      Field.of(
          "regrows",
          Formats.duration(Duration.ofSeconds(1), Duration.ofDays(30)),
          Duration.ofMinutes(2),
          "The time in which one yield returns.");
  static final List<Field<?>> FIELDS = List.of(YIELDS, CHARGES, REGROWS, CraftingSupplies.TOOLS);

  /** When a node will be full again. */
  private static final Field<Instant> FULL = Field.memory("full", Instant.class, Instant.EPOCH);

  private static final Arg<Item> NODE =
      Arg.of(
          "place",
          (turn, typed) -> new Finder<>(nodes(turn), "You see no %s to gather from.").one(typed));

  @Override
  public Spec spec() {
    return Spec.named("gather")
        .also("mine", "fish", "forage", "harvest")
        .forCharacters()
        .form()
        .form("from", NODE)
        .form(NODE)
        .help(
            "Gather from a seam, a shoal or a bed of herbs. It may need a tool, and can fail. What"
                + " is taken returns in time.")
        .example("gather nettles");
  }

  @Override
  public void run(Turn turn, Args args) {
    Item node =
        args.find(NODE)
            .or(() -> nodes(turn).stream().max(Comparator.comparingLong(each -> left(turn, each))))
            .orElseThrow(() -> new Refusal("There is nothing to gather here."));
    turn.require(
        left(turn, node) > 0,
        "That is spent for now. Some will be back in "
            + turn.durations()
                .format(
                    Duration.ofSeconds(
                        1
                            + Duration.between(turn.now(), node.get(FULL))
                                .minus(node.get(REGROWS).multipliedBy(node.get(CHARGES) - 1L))
                                .toSeconds()))
            + ".");
    CraftingSupplies.mustHaveTools(turn, node.traits());
    boolean succeeded = Profession.attempt(turn, node.traits());
    if (succeeded) {
      node.set(FULL, Collections.max(List.of(turn.now(), node.get(FULL))).plus(node.get(REGROWS)));
      CraftingSupplies.make(
          turn,
          node.get(YIELDS),
          Phrase.of("{Actor} gather{s} {things} from {node}.").with("node", new Definite(node)));
    } else {
      turn.narrate(
          Phrase.of("{Actor} work{s} at {node}, for nothing.").with("node", new Definite(node)));
    }
    Profession.learn(turn, node.traits(), succeeded);
  }

  static Optional<String> appraise(Turn turn, Item item) {
    return Optional.of(item)
        .filter(node -> !node.get(YIELDS).isEmpty())
        .map(
            node ->
                left(turn, node) == 0
                    ? "It is spent for now."
                    : "You can gather "
                        + CraftingSupplies.names(turn, node.get(YIELDS))
                        + " from it"
                        + (node.get(CraftingSupplies.TOOLS).isEmpty()
                            ? "."
                            : ", with "
                                + CraftingSupplies.names(
                                    turn, CraftingSupplies.tools(node.traits()))
                                + "."));
  }

  private static List<Item> nodes(Turn turn) {
    return turn.sight(turn.actor()).items().stream()
        .filter(item -> !item.get(YIELDS).isEmpty())
        .toList();
  }

  private static long left(Turn turn, Item node) {
    long each = node.get(REGROWS).toMillis();
    return Math.max(
        0,
        node.get(CHARGES)
            - Math.max(
                0, (Duration.between(turn.now(), node.get(FULL)).toMillis() + each - 1) / each));
  }
}
