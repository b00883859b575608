package io.wispmud.game.channels;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.events.Disconnected;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Missed;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.SessionEnded;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.storage.StoredData;
import java.util.stream.Stream;

/**
 * Registers chat channels: their commands and settings, replay after a reconnection, and the
 * server's notices. Plugins use channels through {@link Channel}, {@link ChannelLog} and this
 * package's events.
 */
@PluginApi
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
  public void declare(StoredData data) {
    data.ofAccount().row(ChannelChoices.PROFILE.type()).found(ChannelMembership::entriesOf);
  }

  @Override
  public void register(Registry registry) {
    registry.section(ChannelSection.SECTION);
    registry.on(Redefined.class, ChannelSection::redefined);
    Stream.of(
            new SpeakOnChannel(),
            new ListAllChannels(),
            new ListChannelMembers(),
            new Subscribe(),
            new Unsubscribe(),
            new MuteChannel(true),
            new MuteChannel(false),
            new AddChannelAlias(registry.commands()),
            new RemoveChannelAlias(),
            new ShowChannelHistory(),
            new CreateChannel(registry.commands()),
            new DestroyChannel(),
            new DescribeChannel(),
            new BootFromChannel(),
            new BanFromChannel(),
            new UnbanFromChannel(),
            new LockChannel(),
            new UnlockChannel())
        .forEach(registry::command);
    registry.interpreter(Layer.LAST, ChannelShortcuts::run);
    registry.clashes().addNames("channel", Channel.class, channel -> channel.words().stream());
    Stream.of(ChannelLog.KEPT_DAYS, CreateChannel.PER_PLAYER, ServerNotices.LOGINS)
        .forEach(registry::setting);
    registry.profile(ChannelChoices.PROFILE);
    registry.report(new Report("notices", Rank.ADMIN, (turn, query) -> ServerNotices.latest(turn)));
    registry.timer(ServerNotices.TIMER, ServerNotices::post);

    registry.on(LoggedIn.class, (turn, event) -> MissedPosts.loggedIn(turn));
    registry.on(Disconnected.class, (turn, event) -> MissedPosts.disconnected(turn, event.seat()));
    registry.on(
        Missed.class, (turn, event) -> MissedPosts.missed(turn, event.seat(), event.mark()));
    registry.on(Resumed.class, (turn, event) -> MissedPosts.resumed(turn, event.seen()));
    registry.on(SessionEnded.class, (turn, event) -> MissedPosts.forget(turn, event.seat()));

    registry.on(Notice.class, (turn, event) -> ServerNotices.ofServer(turn, event.text()));
    registry.on(
        LoggedIn.class, (turn, event) -> ServerNotices.ofLogin(turn, turn.caller().seat(), "in"));
    registry.on(
        SessionEnded.class, (turn, event) -> ServerNotices.ofLogin(turn, event.seat(), "out"));
  }
}
