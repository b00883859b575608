package io.wispmud.game.professions;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;

/** Makes items from a recipe and the materials that the actor carries. */
final class Craft implements Command {
  @Override
  public Spec spec() {
    return Spec.named("craft")
        .also("cook", "brew", "forge")
        .forCharacters()
        .form(Recipe.ARG)
        .help(
            "Make something by a recipe, from what you carry. If you fail, you keep the materials.")
        .example("craft nettle soup");
  }

  @Override
  public void run(Turn turn, Args args) {
    Recipe recipe = args.get(Recipe.ARG);
    CraftingSupplies.mustHaveTools(turn, recipe.traits());
    recipe
        .station()
        .ifPresent(
            station ->
                turn.require(
                    turn.sight(turn.actor()).items().stream()
                        .anyMatch(item -> item.isA(station.prototype())),
                    "For that you need to be at " + CraftingSupplies.name(turn, station) + "."));
    Runnable keepMaterials = turn.mark();
    recipe.traits().get(Recipe.NEEDS).forEach(stock -> useUp(turn, recipe, stock));
    keepMaterials.run();
    boolean succeeded = Profession.attempt(turn, recipe.traits());
    if (succeeded) {
      recipe.traits().get(Recipe.NEEDS).forEach(stock -> useUp(turn, recipe, stock));
      CraftingSupplies.make(
          turn, recipe.traits().get(Recipe.MAKES), Phrase.of("{Actor} make{s} {things}."));
    } else {
      turn.narrate(Phrase.of("{Actor} fumble{s} the work, and save{s} the materials."));
    }
    Profession.learn(turn, recipe.traits(), succeeded);
  }

  /**
   * Destroys the materials, cheapest first, or refuses if there are too few. Items that are in use
   * or contain something do not count.
   */
  private static void useUp(Turn turn, Recipe recipe, Stock stock) {
    int left = stock.count();
    for (Item item :
        turn.actor().inventory().items().stream()
            .sorted(Comparator.comparing(each -> each.get(Item.VALUE)))
            .toList()) {
      if (left > 0
          && item.isA(stock.prototype())
          && !item.get(Item.WORN)
          && item.inside().things().isEmpty()) {
        Item some = item.some(left);
        some.destroy();
        left -= some.count();
      }
    }
    turn.require(
        left == 0,
        "For that you need "
            + CraftingSupplies.names(turn, recipe.traits().get(Recipe.NEEDS))
            + " in hand.");
  }
}
