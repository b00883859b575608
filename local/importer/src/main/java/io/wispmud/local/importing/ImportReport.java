package io.wispmud.local.importing;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.worldfile.WorldProblem;
import io.wispmud.local.diku.AreaRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects an import's warnings, and counts the values that WispMUD has no equivalent for. */
public final class ImportReport {
  private final List<WorldProblem> warnings = new ArrayList<>();
  private final SortedMap<String, Integer> kept = new TreeMap<>();

  void warn(AreaRecord.Origin origin, String warning) {
    warn(origin, origin.line(), warning);
  }

  void warn(AreaRecord.Origin origin, int line, String warning) {
    warnings.add(new WorldProblem(origin.file(), line, "Warning: " + warning));
  }

  void count(String what, int howMany) {
    kept.merge(what, howMany, Integer::sum);
  }

  /** Returns the warnings, sorted by file and line. */
  public List<String> warnings() {
    return warnings.stream()
        .sorted(Comparator.comparing(WorldProblem::file).thenComparing(WorldProblem::line))
        .map(WorldProblem::toString)
        .toList();
  }

  /** A line for each kind of thing that was kept as an attribute. */
  public List<String> kept() {
    return kept.entrySet().stream()
        .map(each -> Literals.clean("%7d  %s".formatted(each.getValue(), each.getKey())))
        .toList();
  }
}
