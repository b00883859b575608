package io.wispmud.game.channels;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.events.AccountDeleted;
import io.wispmud.engine.events.Disconnected;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Missed;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.SessionEnded;
import io.wispmud.engine.sessions.Rank;
import java.util.stream.Stream;

/**
 * Registers chat channels: their commands and settings, replay after a reconnection, and the
 * server's notices. Plugins use channels through {@link Channel}, {@link ChannelLog} and this
 * package's events.
 */
public final class ChannelsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "channels";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void register(Registry registry) {
    registry.section(ChannelSection.SECTION);
    registry.on(Redefined.class, ChannelSection::redefined);
    Stream.of(
            new Speak(),
            new ListAll(),
            new ListMembers(),
            new Subscribe(),
            new Unsubscribe(),
            new Mute(true),
            new Mute(false),
            new Alias(registry.commands()),
            new Unalias(),
            new History(),
            new CreateChannel(registry.commands()),
            new DestroyChannel(),
            new DescribeChannel(),
            new Boot(),
            new Ban(),
            new Unban(),
            new LockChannel(),
            new UnlockChannel())
        .forEach(registry::command);
    registry.interpreter(Layer.LAST, Shortcuts::run);
    Stream.of(ChannelLog.KEPT_DAYS, CreateChannel.PER_PLAYER, Notices.LOGINS)
        .forEach(registry::setting);
    registry.profile(Tuning.PROFILE);
    registry.report(new Report("notices", Rank.ADMIN, (turn, query) -> Notices.latest(turn)));
    registry.on(AccountDeleted.class, (turn, event) -> Roll.forget(turn, event.account()));
    registry.timer(Notices.TIMER, Notices::post);

    registry.on(LoggedIn.class, (turn, event) -> Catchup.loggedIn(turn));
    registry.on(Disconnected.class, (turn, event) -> Catchup.disconnected(turn, event.seat()));
    registry.on(Missed.class, (turn, event) -> Catchup.missed(turn, event.seat(), event.mark()));
    registry.on(Resumed.class, (turn, event) -> Catchup.resumed(turn, event.seen()));
    registry.on(SessionEnded.class, (turn, event) -> Catchup.forget(turn, event.seat()));

    registry.on(Notice.class, (turn, event) -> Notices.ofServer(turn, event.text()));
    registry.on(LoggedIn.class, (turn, event) -> Notices.ofLogin(turn, turn.caller().seat(), "in"));
    registry.on(SessionEnded.class, (turn, event) -> Notices.ofLogin(turn, event.seat(), "out"));
  }
}
