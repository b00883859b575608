package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/**
 * The stored reason why one direction of a link is failing, which the status commands show. Sending
 * is reported automatically; a bridge calls {@link #report} for reading.
 *
 * @param advice what to tell an operator
 * @param passing whether it is a temporary outage, which needs no fix
 */
@PluginApi
public record Trouble(String advice, boolean passing) {
  private static final RowType<Trouble> ROW = RowType.of("link-trouble", Trouble.class);

  /** The two directions of a link, which can fail independently. */
  public enum Way {
    SENDING,
    READING
  }

  /** The current failure of one direction, or empty if it is working. */
  public static Optional<Trouble> of(Turn turn, Link link, Way way) {
    return turn.rows().peek(ref(link, way));
  }

  /**
   * Records a failure, or clears it if {@code setback} is empty. Staff get a notice of a new
   * failure that needs a fix. Rate limits are ignored.
   */
  public static void report(Turn turn, Link link, Way way, Optional<Setback> setback) {
    Optional<Trouble> before = of(turn, link, way);
    Optional<Trouble> now = setback.map(found -> new Trouble(found.advice(), found.isPassing()));
    if (before.equals(now)
        || setback.filter(found -> found.is(Setback.Cause.RATE_LIMIT)).isPresent()
        || !link.stands(turn)) {
      return;
    }
    now.ifPresentOrElse(
        trouble -> turn.rows().put(ref(link, way), trouble),
        () -> turn.rows().delete(ref(link, way)));
    now.filter(trouble -> !trouble.passing)
        .ifPresent(
            trouble ->
                turn.publish(
                    new Notice(
                        "Trouble "
                            + Setting.show(way)
                            + " on "
                            + link.describe(turn)
                            + ": "
                            + trouble.advice)));
  }

  static void forget(Turn turn, Link link, Way way) {
    turn.rows().delete(ref(link, way));
  }

  private static Ref<Trouble> ref(Link link, Way way) {
    return ROW.at(link.id() + "/" + way);
  }
}
