package io.wispmud.game.professions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** A way to make things out of others. */
record Recipe(String id, Traits traits) {
  static final DefinitionType<Recipe> TYPE = DefinitionType.of("recipe", Recipe.class);
  static final Field<List<Stock>> NEEDS = Stock.field("needs", "What it uses up.").required();
  static final Field<List<Stock>> MAKES = Stock.field("makes", "What it makes.").required();
  static final Field<String> STATION =
      Field.of(
          "station",
          Prototype.REFERENCE,
          "",
          "The prototype of something that must be in the room, such as a forge.");
  static final Section<Recipe> SECTION =
      Section.of(
          "recipes",
          TYPE,
          List.of(
              Fields.NAME.required(),
              Profession.NEEDED,
              Profession.DIFFICULTY,
              NEEDS,
              MAKES,
              CraftingSupplies.TOOLS,
              STATION),
          Recipe::checked,
          Recipe::id,
          Recipe::traits);
  static final Arg<Recipe> ARG =
      Arg.of(
          "recipe",
          (turn, typed) ->
              Choices.one(
                  published(turn),
                  Recipe::name,
                  typed,
                  "There is no recipe %s. Type recipes for the list."));

  /**
   * The recipes that the actor can use. Those of a draft area are available only within that area.
   */
  static List<Recipe> published(Turn turn) {
    return turn.definitions().all(TYPE).stream()
        .filter(
            recipe ->
                Ids.area(recipe.id).equals(turn.here().area())
                    || turn.world()
                        .area(Ids.area(recipe.id))
                        .filter(area -> area.traits().get(Area.DRAFT))
                        .isEmpty())
        .toList();
  }

  private static Recipe checked(String id, Traits traits) {
    if (traits.get(MAKES).stream()
        .anyMatch(stock -> stock.count() > CraftingSupplies.MOST_OF_ONE)) {
      throw new Refusal(
          "A recipe makes at most " + CraftingSupplies.MOST_OF_ONE + " of one thing.");
    }
    return new Recipe(id, traits);
  }

  String name() {
    return traits.get(Fields.NAME);
  }

  Optional<Stock> station() {
    return traits.find(STATION).map(prototype -> new Stock(prototype, 1));
  }
}
