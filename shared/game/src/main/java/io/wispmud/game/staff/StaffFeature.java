package io.wispmud.game.staff;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Admitting;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.SessionEnded;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.events.StandingChanged;
import io.wispmud.engine.events.Ticked;
import io.wispmud.game.accounts.Welcoming;
import java.util.stream.Stream;

/** Registers the staff's commands. None can be used against an equal or a higher rank. */
public final class StaffFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "staff";
  }

  @Override
  public String title() {
    return "Staff";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            new SetRank(),
            new GrantArea(),
            new Quell(true),
            new Quell(false),
            new BootPlayer(),
            new BanFromGame(),
            new UnbanFromGame(),
            new MutePlayer(),
            new UnmutePlayer(),
            new Force(registry.dispatcher()),
            new Snoop(),
            new Wall(),
            new Announce(),
            new ListAnnouncements(),
            new SearchAuditLog(),
            new ShowServer())
        .forEach(registry::command);
    registry.setting(AuditEntry.KEPT_DAYS);
    StaffReports.all().forEach(registry::report);
    registry.on(StaffActed.class, AuditEntry::record);
    registry.on(Welcoming.class, (turn, event) -> Announcement.onTheLoginScreen(turn));
    registry.on(Admitting.class, Bans::admit);
    registry.on(Resumed.class, (turn, event) -> Bans.resumed(turn, event.seat()));
    registry.on(Ticked.class, (turn, event) -> Bans.enforce(turn));
    registry.on(Resumed.class, (turn, event) -> Snooping.resumed(turn, event.seat()));
    registry.on(
        StandingChanged.class, (turn, event) -> Snooping.review(turn, event.account().id()));
    registry.on(SessionEnded.class, (turn, event) -> Snooping.stop(turn, event.seat().session()));
  }
}
