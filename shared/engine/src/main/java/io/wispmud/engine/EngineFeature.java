package io.wispmud.engine;

import io.wispmud.engine.events.AccountDeleted;
import io.wispmud.engine.events.CharacterDeleted;
import io.wispmud.engine.events.ListenerOrder;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.modes.Pager;
import io.wispmud.engine.schedule.RoomTicker;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.storage.Holding;
import io.wispmud.engine.storage.OwnedRowErasure;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Accounts;
import io.wispmud.engine.turn.Revisions;
import io.wispmud.engine.turn.SessionMode;
import io.wispmud.engine.turn.Sweeper;
import java.util.stream.Stream;

/**
 * The settings, timers and modes that every game has, whatever its features. No plugin can replace
 * it.
 */
final class EngineFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "";
  }

  @Override
  public String title() {
    return "";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            Limits.COMMANDS_PER_SECOND,
            Limits.CARRIED_KILOGRAMS,
            Limits.RESET_MINUTES,
            Limits.DISCONNECT_TIMEOUT,
            Limits.IDLE_TIMEOUT,
            Limits.DURATIONS,
            SessionMode.SETTING)
        .forEach(registry::setting);
    registry.timer(Sweeper.TIMER, Sweeper::step);
    registry.errand(RoomTicker.SHARE, RoomTicker::take);
    registry.timer(Accounts.ERASURE, (turn, account) -> turn.accounts().clearUp(account));
    registry.mode(Pager.QUESTION, Pager::accept);
    registry.on(Redefined.class, ListenerOrder.EARLY, registry.clashes()::guard);
    registry.timer(OwnedRowErasure.TIMER, OwnedRowErasure::resume);
    registry.on(
        AccountDeleted.class,
        ListenerOrder.LATE,
        (turn, event) ->
            OwnedRowErasure.eraseAbandoned(
                turn, registry.storage(), Holding.Owner.ACCOUNT, event.account().id()));
    registry.on(
        CharacterDeleted.class,
        ListenerOrder.LATE,
        (turn, event) ->
            OwnedRowErasure.eraseAbandoned(
                turn, registry.storage(), Holding.Owner.CHARACTER, event.character()));
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(Account.ROW).row(Revisions.WORK);
    data.ofCharacter().found((turn, character) -> Player.allRowsOf(character).stream());
  }
}
