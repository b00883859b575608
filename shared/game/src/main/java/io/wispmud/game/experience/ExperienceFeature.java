package io.wispmud.game.experience;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Progress;
import io.wispmud.engine.vitals.Prowess;
import io.wispmud.game.combat.Credited;
import io.wispmud.game.vitals.Scoring;
import java.util.List;

/** Experience and levels. */
public final class ExperienceFeature implements BuiltInFeature {
  private static final Setting<Integer> HIGHEST =
      Setting.whole(
          "experience.highestLevel", 50, 1, 100, "The highest level that experience can bring.");
  private static final Field<Integer> POINTS = Field.memory("experience", Integer.class, 0);
  private static final Field<Integer> WORTH =
      Field.of(
          "experience",
          Formats.whole(0, 1_000_000),
          0,
          "The experience for killing it. Without this, its level decides.");

  @Override
  public String name() {
    return "experience";
  }

  @Override
  public String title() {
    return "Character";
  }

  @Override
  public List<String> switches() {
    return List.of("combat", "experience");
  }

  @Override
  public void register(Registry registry) {
    registry.setting(HIGHEST);
    registry.field(WORTH, Sort.NPC);
    registry.verb(
        new Verb(
            "reward",
            Formats.whole(1, 1_000_000)
                .as(String.class, (yaml, points) -> points.toString(), Integer::valueOf),
            (scene, action) ->
                scene
                    .player()
                    .filter(any -> scene.hasTheRoom(action))
                    .ifPresent(
                        player ->
                            scene
                                .turn()
                                .publish(
                                    new Earned(player, Integer.parseInt(action.argument()))))));
    registry.on(Credited.class, ExperienceFeature::credit);
    registry.on(Earned.class, ExperienceFeature::earn);
    registry.on(
        Scoring.class,
        (turn, sheet) -> {
          Progress progress = progress(sheet.player());
          sheet
              .add()
              .accept(
                  "Level",
                  progress.level()
                      + ", with "
                      + progress.points()
                      + " of "
                      + progress.needed()
                      + " experience for the next");
        });
  }

  private static Progress progress(Player player) {
    return new Progress(Prowess.levelOf(player), player.get(POINTS));
  }

  /**
   * Gives experience for a kill. Unless the NPC sets its own worth, that changes by a seventh for
   * each level of difference, and is at most half a level's experience.
   */
  private static void credit(Turn turn, Credited credit) {
    Traits slain = turn.world().prototypes().traits(credit.slain());
    Progress own = progress(credit.player());
    int level = slain.get(Prowess.LEVEL);
    double worth =
        slain
            .find(WORTH)
            .map(Integer::doubleValue)
            .orElseGet(
                () ->
                    Math.min(
                        own.needed() / 2.0,
                        (10 + 15.0 * level) * Math.max(0, 1 + (level - own.level()) / 7.0)));
    if (worth > 0) {
      turn.publish(
          new Earned(credit.player(), (int) Math.max(1, Math.round(worth * credit.share()))));
    }
  }

  private static void earn(Turn turn, Earned earned) {
    Player player = earned.player();
    Progress before = progress(player);
    Progress after = before.plus(earned.points(), turn.settings().get(HIGHEST));
    player.alter(own -> own.with(Prowess.LEVEL, after.level()).noting(POINTS, after.points()));
    turn.tell(player, Kind.COMBAT, Text.of("You gain " + earned.points() + " experience."));
    for (int level = before.level() + 1; level <= after.level(); level++) {
      turn.tell(
          player, Kind.INFO, Text.of("You reach level " + level + "!").in(Colour.GREEN).bold());
      turn.publish(new Levelled(player, level));
    }
    if (after.level() > before.level()) {
      Fitness fitness = Fitness.of(turn, player);
      fitness.heal(fitness.prowess().wholeHealth());
    }
  }
}
