package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.worldfile.LoadPlan;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldLoader;
import io.wispmud.engine.worldfile.WorldProblem;
import io.wispmud.engine.worldfile.WorldSnapshot;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;

/** {@code mud world load}: compares world files with a game, and applies the differences. */
@CommandLine.Command(
    name = "load",
    description =
        "Show what a world's files would change in a game, and change it. The game may be running.")
final class WorldLoadCommand extends Subcommand implements Runnable {
  private static final int MOST_SHOWN = 200;
  private static final int STEPS_BETWEEN_REPORTS = 5000;

  @CommandLine.Parameters(paramLabel = "DIR", description = WorldCommand.FOLDER)
  Path folder = Path.of("");

  @CommandLine.Option(names = "--dry-run", description = "Only show what would change.")
  boolean dryRun;

  @CommandLine.Option(
      names = "--force",
      description = "Write over edits that were made in the game. They stay among the revisions.")
  boolean force;

  @CommandLine.Option(
      names = "--prune",
      description =
          "Remove all that the files lack, even other areas and what was built in the game.")
  boolean prune;

  @CommandLine.Mixin TargetGameOptions target = new TargetGameOptions();

  @Override
  public void run() {
    expect(
        !folder.toString().endsWith(".ev") || Files.isDirectory(folder),
        "That is a batch file. Run it with: ./mud world batch FILE");
    Registry registry = BridgedGame.registry(Map.of());
    WorldContent files = InstallFolder.find().readWorld(folder, registry);
    WorldProblem.lines(files.warnings()).forEach(this::say);
    try (ResourceScope lifetime = new ResourceScope()) {
      OpenGame game =
          dryRun && target.isVacant()
              ? target.over(new MemoryStore(), registry)
              : target.open(lifetime, registry, true);
      Turns turns = game.engine().turns();
      LoadPlan plan =
          LoadPlan.of(WorldSnapshot.of(turns), files, WorldCommand.identity(folder), prune);
      show(plan);
      if (!plan.conflicts().isEmpty() && !force) {
        throw new CliFailure(
            "Nothing was loaded: that would undo "
                + English.tally(plan.conflicts().size(), "edit")
                + " made in the game. To keep both, export the game to another folder and merge. To"
                + " drop those edits, add --force.");
      } else if (!dryRun) {
        AtomicInteger reports = new AtomicInteger();
        new WorldLoader(
                turns,
                plan,
                done -> {
                  if (reports.getAndSet(done / STEPS_BETWEEN_REPORTS) < reports.get()) {
                    say(done + " of " + plan.steps().size() + " changes made");
                  }
                })
            .run();
        game.upgrade(this::say).noteLoaded(files);
      }
      print(
          plan.steps().isEmpty()
              ? "Nothing to change: " + plan.summary()
              : (dryRun ? "Would be: " : "Loaded: ") + plan.summary());
    }
  }

  /**
   * Prints the planned changes: first those that undo an in-game edit, then removals, updates and
   * additions.
   */
  private void show(LoadPlan plan) {
    plan.steps().stream()
        .sorted(
            Comparator.comparing((LoadPlan.Step step) -> step.overrules() == null)
                .thenComparing(step -> step.after() != null)
                .thenComparing(step -> step.before() == null))
        .limit(MOST_SHOWN)
        .forEach(step -> print(step.toString()));
    if (plan.steps().size() > MOST_SHOWN) {
      print("… and " + (plan.steps().size() - MOST_SHOWN) + " more");
    }
    if (plan.left() > 0) {
      say(
          "The game keeps "
              + English.tally(plan.left(), "definition")
              + " that these files lack. See --prune.");
    }
  }
}
