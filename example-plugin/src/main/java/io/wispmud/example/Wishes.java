package io.wispmud.example;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one character has wished for, oldest first. */
record Wishes(List<String> all) {
  static final RowType<Wishes> ROW = RowType.of("example-wishes", Wishes.class);
  private static final int MOST = 3;

  static Wishes of(Rows rows, Being wisher) {
    return rows.get(ROW.at(wisher.id())).orElseGet(() -> new Wishes(List.of()));
  }

  static void add(Turn turn, Being wisher, String wish) {
    List<String> before = of(turn.rows(), wisher).all;
    turn.require(before.size() < MOST, "Three wishes are enough, until one is granted.");
    turn.rows()
        .put(
            ROW.at(wisher.id()),
            new Wishes(Stream.concat(before.stream(), Stream.of(wish)).toList()));
  }

  static void grant(Turn turn, Player wisher, String wish) {
    List<String> left = new ArrayList<>(of(turn.rows(), wisher).all);
    if (left.removeIf(wish::equalsIgnoreCase)) {
      turn.rows().put(ROW.at(wisher.id()), new Wishes(left));
      turn.tell(wisher, Kind.ACTION, Text.of("Your wish for " + wish + " is granted."));
    }
  }

  List<String> last(int count) {
    return all.stream().skip(Math.max(0, (long) all.size() - count)).toList();
  }
}
