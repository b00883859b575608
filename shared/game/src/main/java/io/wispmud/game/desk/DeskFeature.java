package io.wispmud.game.desk;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.sessions.Rank;
import java.util.List;

/**
 * Registers the commands and the basic reports that the web admin uses. Other features add their
 * own reports.
 */
public final class DeskFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "desk";
  }

  @Override
  public String title() {
    return "Staff";
  }

  @Override
  public void register(Registry registry) {
    registry.command(new ReadReport(registry.reports()));
    registry.command(new SaveForm());
    registry.report(new Report("areas", Rank.BUILDER, DefinitionReports::areas));
    registry.report(new Report("definitions", Rank.BUILDER, DefinitionReports::definitions));
    registry.report(new Report("search", Rank.BUILDER, DefinitionReports::search));
    registry.report(
        new Report(
            "form",
            Rank.BUILDER,
            (turn, query) -> Folio.whole(List.of(AdminForm.of(turn, query.of()).sheet()))));
  }
}
