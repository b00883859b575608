package io.wispmud.game.professions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists the recipes. */
final class ListRecipes implements Command {
  private static final Arg<Profession> PROFESSION =
      Choices.of(Profession.TYPE, Profession::name, "professions");

  @Override
  public Spec spec() {
    return Spec.named("recipes")
        .form()
        .form(PROFESSION)
        .help("List the recipes, or those of one profession, with what each needs.")
        .example("recipes")
        .example("recipes cooking");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Recipe> recipes =
        Recipe.published(turn).stream()
            .filter(
                recipe ->
                    args.find(PROFESSION)
                        .map(wanted -> wanted.id().equals(recipe.traits().get(Profession.NEEDED)))
                        .orElse(true))
            .sorted(
                Comparator.comparing((Recipe recipe) -> recipe.traits().get(Profession.NEEDED))
                    .thenComparing(recipe -> recipe.traits().get(Profession.DIFFICULTY)))
            .toList();
    if (recipes.isEmpty()) {
      turn.reply("There are no recipes.");
      return;
    }
    Table table = new Table("Recipe", "Rank", "From", "With");
    recipes.forEach(
        recipe ->
            table.add(
                Text.of(recipe.name()).in(Colour.GREEN).sending("craft " + recipe.name()),
                Text.of(
                    Profession.of(turn, recipe.traits())
                        .map(
                            profession ->
                                profession.name()
                                    + " "
                                    + recipe.traits().get(Profession.DIFFICULTY))
                        .orElse("")),
                Text.of(CraftingSupplies.names(turn, recipe.traits().get(Recipe.NEEDS))),
                Text.of(
                    CraftingSupplies.names(
                        turn,
                        Stream.concat(
                                CraftingSupplies.tools(recipe.traits()).stream(),
                                recipe.station().stream())
                            .toList()))));
    turn.reply(table);
  }
}
