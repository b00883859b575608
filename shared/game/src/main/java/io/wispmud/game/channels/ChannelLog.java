package io.wispmud.game.channels;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes to and reads from channels' logs. A reader's cursor is the number of a post. */
public final class ChannelLog {
  private static final RowType<Head> HEAD = RowType.of("channel-head", Head.class);
  private static final RowType<Post> POST = RowType.of("post", Post.class);
  private static final Duration KEPT = Duration.ofDays(30);
  private static final Duration SETTLED = Duration.ofSeconds(30);

  /** Speakers take their numbers from this row, which is what orders the log. */
  record Head(long last) {}

  private ChannelLog() {}

  /** Logs a line and tells everyone. The name and the words are cleaned here, whoever sent them. */
  public static void post(
      Turn turn, Channel channel, String speaker, @Nullable String bridge, String words) {
    Post post =
        new Post(
            last(turn, channel.name()) + 1,
            turn.now(),
            Literals.oneLine(speaker),
            bridge,
            Literals.crop(Literals.oneLine(words), Limits.LINE_CHARACTERS));
    turn.rows().put(HEAD.at(channel.name()), new Head(post.number()));
    turn.rows()
        .put(
            turn.rows().unused(POST.in(partition(channel.name()), position(post.number()))),
            post,
            turn.now().plus(KEPT));
    Text line = render(channel, post);
    turn.presence()
        .everyone()
        .forEach(listener -> turn.tell(listener.connections(), Kind.CHANNEL, line));
    turn.publish(new Posted(channel, post));
  }

  /** The number of the latest post. The turn will conflict with any that adds one. */
  public static long last(Turn turn, String channel) {
    return turn.rows().get(HEAD.at(channel)).map(Head::last).orElse(0L);
  }

  /** The posts after a cursor, oldest first. Those older than 30 days are gone. */
  public static List<Post> after(Turn turn, String channel, long cursor, int limit) {
    List<Post> posts = new ArrayList<>();
    long expected = cursor + 1;
    for (Post post : turn.rows().listAfter(POST, partition(channel), position(cursor), limit)) {
      // A gap before a fresh post is one that is half committed, and a cursor must not pass it.
      if (post.number() != expected && post.at().plus(SETTLED).isAfter(turn.now())) {
        break;
      }
      posts.add(post);
      expected = post.number() + 1;
    }
    return posts;
  }

  /** A bridge's name goes before the speaker's, where no name that they choose can forge it. */
  private static Text render(Channel channel, Post post) {
    Text tag = Text.of("[" + channel.name() + "] ").in(Colour.BLUE);
    Text speaker =
        post.bridge() == null
            ? Text.of(post.speaker()).in(Colour.CYAN)
            : Text.of("(" + post.bridge() + ") ")
                .in(Colour.GREY)
                .and(Text.of(post.speaker()).in(Colour.MAGENTA));
    return tag.and(speaker).and(": " + post.words());
  }

  private static String partition(String channel) {
    return "channel#" + channel;
  }

  private static String position(long number) {
    return String.format(Locale.ROOT, "%012d", number);
  }
}
