package io.wispmud.game.races;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.vitals.Gauging;
import io.wispmud.engine.vitals.Ladder;
import io.wispmud.game.accounts.Guided;
import io.wispmud.game.experience.Levelled;
import io.wispmud.game.vitals.Scoring;
import java.util.List;

/** Registers races, their commands, and their effects on stats and the character sheet. */
public final class RacesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "races";
  }

  @Override
  public String title() {
    return "Character";
  }

  @Override
  public List<String> switches() {
    return List.of("races");
  }

  @Override
  public void register(Registry registry) {
    registry.section(Race.SECTION);
    registry.command(new ShowRaces());
    registry.command(new ChooseRace());
    registry.mode(ChooseRace.QUESTION, ChooseRace::answer);
    registry.on(Guided.class, (turn, event) -> ChooseRace.offer(turn));
    registry.on(
        Gauging.class,
        (turn, event) ->
            Race.of(turn.definitions(), event.being())
                .ifPresent(
                    race -> Ladder.reached(race.traits(), event.level()).forEach(event.grant())));
    registry.on(
        Appeared.class,
        (turn, event) ->
            Race.of(turn.definitions(), event.player())
                .ifPresent(race -> race.lendSight(event.player())));
    registry.on(
        Scoring.class,
        (turn, sheet) ->
            Race.of(turn.definitions(), sheet.player())
                .ifPresent(
                    race ->
                        sheet
                            .add()
                            .accept(
                                "Race",
                                race.name()
                                    + (Race.hasChosen(turn, sheet.player())
                                        ? ""
                                        : " (you can choose another once: type races)"))));
    registry.on(
        Levelled.class,
        (turn, event) ->
            Race.of(turn.definitions(), event.player())
                .map(race -> Ladder.rungs(race.traits()).get(event.level()))
                .ifPresent(
                    rung ->
                        turn.tell(
                            event.player(),
                            Kind.INFO,
                            Text.of(
                                "Something wakes in your blood: "
                                    + Ladder.show(turn, rung)
                                    + "."))));
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "race(name)",
                trial ->
                    Race.of(trial.world().definitions(), trial.character())
                        .filter(race -> trial.namesDefinition(race.id(), race.name()))
                        .isPresent()));
  }
}
