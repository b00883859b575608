package io.wispmud.bridges.links;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A link's cursor in its channel's log, and the messages that wait to be sent. Messages are stored
 * here first, so every attempt at one sends the same text.
 *
 * @param post the last post that has been sent, or is in {@code pending}
 * @param previous the network's id for the last message that it accepted
 * @param doubt when an attempt at the first pending message began; null if there has been none, or
 *     it is known to have failed
 */
record LinkSendQueue(long post, List<Bundle> pending, String previous, @Nullable Instant doubt) {
  private static final RowType<LinkSendQueue> ROW = RowType.of("link-sending", LinkSendQueue.class);

  /** One unsent message, with a key that stays the same across attempts. */
  record Bundle(String key, List<Line> lines) {}

  static Ref<LinkSendQueue> ref(Link link) {
    return ROW.at(link.id());
  }

  LinkSendQueue adding(long through, List<Bundle> more) {
    return new LinkSendQueue(
        through, Stream.concat(pending.stream(), more.stream()).toList(), previous, doubt);
  }

  /** Puts other messages, or none, in the place of the first. */
  LinkSendQueue replacingFirst(List<Bundle> others, String receipt) {
    return new LinkSendQueue(
        post, Stream.concat(others.stream(), pending.stream().skip(1)).toList(), receipt, null);
  }

  LinkSendQueue doubting(@Nullable Instant since) {
    return new LinkSendQueue(post, pending, previous, pending.isEmpty() ? null : since);
  }
}
