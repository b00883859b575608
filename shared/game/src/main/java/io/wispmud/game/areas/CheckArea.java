package io.wispmud.game.areas;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lists the problems found in the current area. */
final class CheckArea implements Command {
  @Override
  public Spec spec() {
    return Spec.named("area/check")
        .needs(Rank.BUILDER)
        .audited(false)
        .help(
            "Look over this area for rooms that cannot be reached, exits to nowhere, ids that are"
                + " gone and missing descriptions.")
        .example("area/check");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<AreaProblems.Finding> findings = new AreaProblems(turn, turn.here().area()).findings();
    turn.reply(
        findings.isEmpty()
            ? "Nothing is amiss."
            : findings.stream()
                    .limit(Folio.ROWS)
                    .map(finding -> finding.address() + ": " + finding.text() + "\n")
                    .collect(joining())
                + "That is "
                + English.tally(findings.size(), "finding")
                + " in all.");
  }
}
