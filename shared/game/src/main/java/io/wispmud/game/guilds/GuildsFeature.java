package io.wispmud.game.guilds;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.vitals.Gauging;
import io.wispmud.engine.vitals.Ladder;
import io.wispmud.game.experience.Earned;
import io.wispmud.game.vitals.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Registers guilds: their definitions, commands, bonuses and lock function. */
public final class GuildsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "guilds";
  }

  @Override
  public String title() {
    return "Character";
  }

  @Override
  public List<String> switches() {
    return List.of("combat", "guilds");
  }

  @Override
  public void register(Registry registry) {
    registry.section(Guild.SECTION);
    registry.setting(JoinGuild.MOST);
    Stream.of(new ShowGuilds(), new JoinGuild(), new LeaveGuild()).forEach(registry::command);
    registry.on(
        Gauging.class,
        (turn, event) ->
            GuildMemberships.of(event.being())
                .each(
                    turn,
                    (guild, progress) ->
                        Ladder.reached(guild.traits(), Math.min(event.level(), progress.level()))
                            .forEach(event.grant())));
    registry.on(
        Earned.class,
        (turn, event) -> GuildMemberships.train(turn, event.player(), event.points()));
    registry.on(
        Trained.class,
        (turn, event) -> GuildMemberships.train(turn, event.player(), event.points()));
    registry.on(
        Scoring.class,
        (turn, sheet) -> {
          List<String> all = new ArrayList<>();
          GuildMemberships.of(sheet.player())
              .each(
                  turn,
                  (guild, progress) ->
                      all.add(
                          guild.name()
                              + " "
                              + progress.level()
                              + " ("
                              + progress.points()
                              + " of "
                              + progress.needed()
                              + ")"));
          sheet
              .add()
              .accept("Guilds", all.isEmpty() ? "none yet (type guilds)" : String.join(", ", all));
        });
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "guild(name[, level])",
                trial ->
                    GuildMemberships.of(trial.character()).guilds().entrySet().stream()
                        .anyMatch(
                            each ->
                                trial
                                        .world()
                                        .definitions()
                                        .find(Guild.TYPE, each.getKey())
                                        .filter(
                                            guild ->
                                                trial.namesDefinition(guild.id(), guild.name()))
                                        .isPresent()
                                    && trial.reaches(1, each.getValue().level()))));
  }
}
