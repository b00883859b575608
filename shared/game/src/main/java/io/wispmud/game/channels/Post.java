package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a channel's log: a line from a player, a bridge or the server.
 *
 * @param number its position in the log, which readers use as a cursor
 * @param at when it was posted
 * @param speaker who said it, or null for a notice from the server
 * @param words what was said
 * @param origin the id of the session or the bridge's link that it came from, to which it is not
 *     sent back; empty if there is none
 */
@PluginApi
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
