package io.wispmud.game.channels;

import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a channel's log.
 *
 * @param speaker null for a notice of the server's
 * @param origin the session or the bridge's link that it came from, to which it is not sent back
 */
public record Post(long number, Instant at, @Nullable Speaker speaker, Words words, String origin)
    implements Log.Entry {
  Text line(Channel channel) {
    Text tag = Text.of("[" + channel.name() + "] ").in(Colour.BLUE);
    return speaker == null
        ? tag.and(words.text())
        : tag.and(speaker.mention()).and(words.shownAfterName());
  }

  Mark mark(Channel channel) {
    return new Mark(channel.log(), number);
  }
}
