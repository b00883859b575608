package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Describes another chat network to {@link Links}. A bridge implements this, sends with a {@link
 * Courier}, and passes incoming lines to {@link Link#relay}.
 */
@PluginApi
public interface Network {
  /**
   * The network's name, in one word. It is shown before its speakers' names, and is part of each
   * stored link's id.
   */
  String title();

  /** Whether the bridge is switched on. While it is not, outgoing lines wait. */
  boolean isActive(Turn turn);

  /** Cuts and merges lines, keeping their order, so that each group fits one message. */
  List<List<Line>> pack(List<Line> lines);

  /**
   * How old a line may be and still be sent. If this is empty, a line is sent for as long as the
   * channel's log keeps it.
   */
  default Optional<Duration> patience() {
    return Optional.empty();
  }

  /**
   * Called in the turn in which a link starts to receive: it is new, enabled, or has a new
   * direction.
   */
  default void startReceiving(Turn turn, Link link) {}

  /**
   * Called in the turn in which a link stops receiving or is removed. Delete its read cursor here.
   */
  default void stopReceiving(Turn turn, Link link) {}

  /**
   * One message for a {@link Courier} to send.
   *
   * @param link the link to send it over
   * @param key the same for every attempt at this message, so it can serve as an idempotency key
   * @param lines one of the groups that {@link Network#pack} made, or part of one that was refused
   * @param previous the id in the link's last receipt, or empty
   * @param doubt when an earlier attempt began, if its outcome is unknown; the message may have
   *     arrived already
   */
  record Dispatch(
      Link link, String key, List<Line> lines, String previous, Optional<Instant> doubt) {}

  /**
   * Confirms that the network has accepted a message.
   *
   * @param id the network's id for the message, or empty; the next dispatch has it as {@code
   *     previous}
   * @param pause how long to wait before the next message
   */
  record Receipt(String id, Duration pause) {}
}
