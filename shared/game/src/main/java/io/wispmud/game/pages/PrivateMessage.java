package io.wispmud.game.pages;

import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import java.time.Instant;
import java.util.List;

/**
 * One page (a private message), as stored in the log of its sender or of a recipient.
 *
 * @param to the names of all its recipients
 * @param sent whether this is the sender's copy
 */
record PrivateMessage(
    long number, Instant at, Speaker from, List<String> to, Words words, boolean sent)
    implements Log.Entry {
  static final String MEDIUM = "page";

  Text line() {
    Text names =
        Text.series(to.stream().map(name -> Text.of(name).in(Colour.CYAN)).toList(), "and");
    if (words.pose()) {
      Text tag =
          sent || to.size() > 1
              ? Text.of("To ").and(names).and(", from afar: ")
              : Text.of("From afar: ");
      return tag.and(from.mention()).and(words.afterName());
    }
    return (sent
            ? Text.of("You page ").and(names)
            : from.mention()
                .and(to.size() > 1 ? Text.of(" pages ").and(names) : Text.of(" pages you")))
        .and(words.afterName());
  }

  Mark mark() {
    return new Mark(MEDIUM, number);
  }
}
