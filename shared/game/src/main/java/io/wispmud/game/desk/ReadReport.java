package io.wispmud.game.desk;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Query;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.Map;
import java.util.Optional;

/** The command {@code desk}, which sends the web admin one page of a report as a data event. */
record ReadReport(Map<String, Report> reports) implements Command {
  private static final Arg<String> NAME = Arg.word("report");
  private static final Arg<Query> QUERY = Arg.text("JSON").map(Query::parse);

  @Override
  public Spec spec() {
    return Spec.named("desk")
        .needs(Rank.BUILDER)
        .audited(false)
        .forAccounts()
        .form()
        .form(NAME, "=", QUERY)
        .form(NAME)
        .help(
            "What the web admin, at /admin, types to read a list. The answer is data for that page,"
                + " and no text.")
        .example("desk areas");
  }

  @Override
  public void run(Turn turn, Args args) {
    Rank rank = turn.caller().account().rank();
    String open =
        "Your reports are: "
            + reports.values().stream()
                .filter(report -> rank.atLeast(report.rank()))
                .map(Report::name)
                .collect(joining(", "))
            + ".";
    if (args.find(NAME).isEmpty()) {
      turn.reply("Open /admin in the web client. " + open);
      return;
    }
    Report report =
        Optional.ofNullable(reports.get(args.get(NAME)))
            .filter(found -> rank.atLeast(found.rank()))
            .orElseThrow(() -> new Refusal("There is no such report. " + open));
    Folio page =
        turn.rows()
            .glancing(
                () -> report.page().apply(turn, args.find(QUERY).orElse(new Query("", "", ""))));
    turn.require(
        Folio.size(page) < Folio.BYTES + 2000,
        "That is too large for the web admin. Use the commands, or world files.");
    turn.caller().show("desk", page);
  }
}
