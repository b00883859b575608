package io.wispmud.game.staff;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** One entry of the audit log. Its id sorts the newest first, so entries need no shared counter. */
record AuditEntry(String id, Instant at, String by, String what) {
  static final Setting<Integer> KEPT_DAYS =
      Setting.whole("audit.keepDays", 365, 1, 3650, "Days for which the audit log keeps an entry.")
          .changedBy(Rank.OWNER);

  private static final RowType<AuditEntry> ROW = RowType.of("deed", AuditEntry.class);
  private static final String PARTITION = "audit";
  private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

  static void record(Turn turn, StaffActed event) {
    String id =
        turn.newId()
            .chars()
            .mapToObj(
                digit -> String.valueOf(DIGITS.charAt(DIGITS.length() - 1 - DIGITS.indexOf(digit))))
            .collect(joining());
    turn.rows()
        .put(
            turn.rows().unused(ROW.in(PARTITION, id)),
            new AuditEntry(
                id,
                turn.now(),
                event.account().name(),
                Literals.crop(event.what().replaceAll(" +", " "), Limits.LINE_CHARACTERS)),
            turn.now().plus(Duration.ofDays(turn.settings().get(KEPT_DAYS))));
  }

  /**
   * Returns the entries before the one with an id, or the latest if the id is empty; newest first.
   */
  static List<AuditEntry> before(Turn turn, String id, int limit) {
    return turn.rows().listAfter(ROW, PARTITION, id, limit);
  }
}
