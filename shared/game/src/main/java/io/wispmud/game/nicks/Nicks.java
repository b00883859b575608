package io.wispmud.game.nicks;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One account's nicks, in the order in which they are tried. */
record Nicks(List<Nick> all) {
  static final RowType<Nicks> ROW = RowType.of("nicks", Nicks.class);

  private static final int MOST_IN_A_CHAIN = 10;
  private static final int MOST_TRIED = 60;

  /** These lines are left alone, so that no nick can keep its owner from removing it. */
  private static final Pattern OWN_COMMANDS = Pattern.compile("(?i)@?(un)?nicks?([ /].*)?");

  static List<Nick> of(Turn turn) {
    return turn.rows().peek(ref(turn)).map(Nicks::all).orElse(List.of());
  }

  static void save(Turn turn, List<Nick> nicks) {
    turn.rows().put(ref(turn), new Nicks(nicks));
  }

  /**
   * Applies the caller's nicks to a line. One nick may lead to another, but each is used at most
   * once, so {@code look = look me} works.
   */
  static String expand(Turn turn, String typed) {
    List<Nick> unused = new ArrayList<>(of(turn));
    String line = typed;
    int tried = 0;
    for (int used = 0, next = 0;
        next < unused.size() && !OWN_COMMANDS.matcher(line).matches();
        next++) {
      if (!unused.get(next).mayApplyTo(line)) {
        continue;
      }
      turn.require(
          ++tried <= MOST_TRIED,
          "Too many of your nicks begin like that line. Remove some with nick/del.");
      Optional<String> expanded = unused.get(next).expand(line);
      if (expanded.isPresent()) {
        line = expanded.get().strip();
        turn.require(
            ++used <= MOST_IN_A_CHAIN && Literals.length(line) <= Limits.LINE_CHARACTERS,
            "Your nicks make too much of that line: the limits are "
                + MOST_IN_A_CHAIN
                + " nicks and 4,000 characters.");
        unused.remove(next);
        next = -1;
      }
    }
    return line;
  }

  private static Ref<Nicks> ref(Turn turn) {
    return ROW.at(turn.caller().login().orElseThrow().account());
  }
}
