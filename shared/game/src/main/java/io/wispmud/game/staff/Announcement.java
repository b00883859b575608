package io.wispmud.game.staff;

import io.wispmud.engine.rows.Log;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;

/** News from the staff. The latest is on the login screen, until it is withdrawn. */
record Announcement(long number, Instant at, String by, Prose text, boolean withdrawn)
    implements Log.Entry {
  static final Log<Announcement> LOG = new Log<>("announcement", Announcement.class);
  static final String NAME = "game";

  /** Returns up to {@code count} announcements, oldest first, skipping the newest {@code back}. */
  static List<Announcement> latest(Turn turn, int back, int count) {
    long to = turn.rows().glancing(() -> LOG.last(turn.rows(), NAME)) - back;
    return LOG.between(turn.rows(), NAME, to - count, to);
  }

  static void onTheLoginScreen(Turn turn) {
    latest(turn, 0, 1).stream()
        .filter(news -> !news.withdrawn)
        .forEach(news -> turn.reply(Kind.SYSTEM, news.readBy(turn, Preferences.USUAL)));
  }

  Text readBy(Turn turn, Preferences reader) {
    return Text.of("News from " + by + ", " + reader.moment(at) + ": ")
        .in(Colour.YELLOW)
        .and(turn.recite(text).readBy(reader));
  }
}
