package io.wispmud.game.professions;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Item;
import io.wispmud.game.rooms.Appraising;
import io.wispmud.game.rooms.Leaving;
import io.wispmud.game.vitals.Scoring;
import java.util.List;
import java.util.stream.Stream;

/**
 * Adds professions, gathering and crafting. If it is switched off, exits that require a profession
 * are open to all.
 */
public final class ProfessionsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "professions";
  }

  @Override
  public String title() {
    return "Trade and craft";
  }

  @Override
  public List<String> switches() {
    return List.of("professions");
  }

  @Override
  public void register(Registry registry) {
    registry.section(Profession.SECTION);
    registry.section(Recipe.SECTION);
    Stream.of(Profession.NEEDED, Profession.DIFFICULTY)
        .forEach(field -> registry.field(field, Sort.ITEM, Sort.EXIT));
    Gather.FIELDS.forEach(field -> registry.field(field, Sort.ITEM));
    Stream.of(new ListProfessions(), new Gather(), new ListRecipes(), new Craft())
        .forEach(registry::command);
    registry.on(Leaving.class, ProfessionExits::leaving);
    registry.on(
        Appraising.class,
        (turn, look) -> {
          Profession.of(turn, look.thing().traits())
              .ifPresent(
                  profession ->
                      look.add()
                          .accept(
                              "It takes "
                                  + profession.name()
                                  + ", at rank "
                                  + look.thing().get(Profession.DIFFICULTY)
                                  + "."));
          if (look.thing() instanceof Item item) {
            Gather.appraise(turn, item).ifPresent(look.add());
          }
        });
    registry.on(
        Scoring.class,
        (turn, sheet) ->
            sheet
                .add()
                .accept(
                    "Professions",
                    turn.definitions().all(Profession.TYPE).stream()
                        .filter(each -> each.rank(sheet.player()) > 0)
                        .map(each -> each.name() + " " + each.rank(sheet.player()))
                        .collect(joining(", "))));
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "skilled(profession, rank)",
                trial ->
                    trial.world().definitions().all(Profession.TYPE).stream()
                        .anyMatch(
                            each ->
                                trial.namesDefinition(each.id(), each.name())
                                    && trial.reaches(1, each.rank(trial.character())))));
  }
}
