package io.wispmud.local;

import io.wispmud.engine.text.English;
import io.wispmud.local.importing.ImportReport;
import io.wispmud.local.importing.Importer;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.Subcommand;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** {@code mud world import}: converts Diku-family area files into world files. */
@CommandLine.Command(
    name = "import",
    description = "Turn ROM, Merc, CircleMUD, tbaMUD and DikuMUD areas into world files.")
final class WorldImportCommand extends Subcommand implements Runnable {
  private static final int WARNINGS_SHOWN = 10;

  @CommandLine.Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Area files, or folders of them.")
  List<Path> paths = List.of();

  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or a world to add them to.")
  Path out = Path.of("");

  @Override
  public void run() {
    say("Importing…");
    Importer.Outcome outcome = Importer.run(paths, out);
    if (outcome.read() > 0) {
      tell(outcome);
    }
    outcome.faults().forEach(fault -> say(fault.toString()));
    if (outcome.read() == 0) {
      throw new CliFailure(
          "Nothing was imported. Name .are, .wld, .mob, .obj, .zon or .shp files, or a folder that"
              + " has some.");
    }
    print(outcome.summary());
    if (!outcome.faults().isEmpty()) {
      throw new CliFailure(
          English.tally(outcome.faults().size(), "file")
              + " could not be read. The rest are imported: mend what is named above, and import it"
              + " again.");
    }
  }

  private void tell(Importer.Outcome outcome) {
    ImportReport report = outcome.report();
    List<String> warnings = report.warnings();
    warnings.stream().limit(WARNINGS_SHOWN).forEach(this::say);
    if (warnings.size() > WARNINGS_SHOWN) {
      say("… and " + (warnings.size() - WARNINGS_SHOWN) + " more.");
    }
    if (!report.kept().isEmpty()) {
      say("Kept as attributes, since the game has no equivalent:");
      report.kept().forEach(this::say);
    }
    outcome.notes().forEach(this::say);
    say(
        "Read "
            + English.tally(outcome.read(), "file")
            + ", and passed over "
            + outcome.passedOver().size()
            + ". The whole report is "
            + out.resolve(Importer.REPORT)
            + ".");
    say(
        "The areas' own licences still apply. To walk through them: mud --world "
            + out
            + " --data NEW-FOLDER");
  }
}
