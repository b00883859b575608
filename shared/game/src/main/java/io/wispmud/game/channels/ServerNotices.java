package io.wispmud.game.channels;

import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Posts the server's notices on the channels mudinfo and logins. Each is posted from a timer, so
 * that it never delays a login.
 */
final class ServerNotices {
  static final TimerType<Line> TIMER = new TimerType<>(Notice.TIMER, Line.class);
  static final Setting<Boolean> LOGINS =
      Setting.flag(
          "channels.logins", false, "Whether the channel logins tells who comes and goes.");

  record Line(String channel, String text) {}

  private ServerNotices() {}

  static void ofServer(Turn turn, String text) {
    queue(turn, new Line("mudinfo", text));
  }

  static void ofLogin(Turn turn, Online seat, String way) {
    if (turn.settings().get(LOGINS) && !seat.isSimulated()) {
      queue(turn, new Line("logins", seat.account().name() + " has logged " + way + "."));
    }
  }

  static void post(Turn turn, Line line) {
    Channel.all(turn).stream()
        .filter(channel -> channel.words().contains(line.channel()))
        .findFirst()
        .ifPresent(channel -> ChannelLog.announce(turn, channel, line.text()));
  }

  /** The server's latest notices, newest first, if the caller may listen to them. */
  static Folio latest(Turn turn) {
    List<Post> posts =
        new ArrayList<>(
            Channel.all(turn).stream()
                .filter(
                    channel ->
                        channel.words().contains("mudinfo")
                            && ChannelUser.calling(turn).may(Channel.LISTEN, channel))
                .limit(1)
                .flatMap(
                    channel -> {
                      long last = ChannelLog.last(turn, channel.id());
                      return ChannelLog.between(turn, channel, last - 10, last).stream();
                    })
                .toList());
    Collections.reverse(posts);
    return Folio.whole(
        posts.stream()
            .map(post -> Map.of("at", post.at(), "text", Literals.crop(post.words().text(), 500)))
            .toList());
  }

  private static void queue(Turn turn, Line line) {
    turn.timers().set(TIMER, turn.newId(), turn.now(), line);
  }
}
