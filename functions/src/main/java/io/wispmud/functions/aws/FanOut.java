package io.wispmud.functions.aws;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Sends output for a large audience through the worker's queue in chunks, so that the speaker does
 * not wait for it.
 */
public final class FanOut implements Sockets {
  /** The most recipients that one invocation posts to. */
  static final int DIRECT = 50;

  private final Sockets direct;
  private final JobQueue queue;

  public FanOut(Sockets direct, JobQueue queue) {
    this.direct = direct;
    this.queue = queue;
  }

  @Override
  public Set<String> post(List<Parcel> parcels) {
    if (parcels.size() <= DIRECT) {
      return direct.post(parcels);
    }
    List<Parcel> now = new ArrayList<>(parcels.subList(0, 1));
    Map<List<String>, List<String>> audiences = new LinkedHashMap<>();
    for (Parcel parcel : parcels.subList(1, parcels.size())) {
      if (parcel.closing()) {
        now.add(parcel);
      } else {
        audiences
            .computeIfAbsent(parcel.frames(), first -> new ArrayList<>())
            .add(parcel.connection());
      }
    }
    Set<String> gone = new HashSet<>(direct.post(now));

    List<WorkerJob> jobs = new ArrayList<>();
    audiences.forEach(
        (frames, audience) -> {
          for (int from = 0; from < audience.size(); from += DIRECT) {
            jobs.add(
                new WorkerJob.Broadcast(
                    UUID.randomUUID().toString(),
                    audience.subList(from, Math.min(audience.size(), from + DIRECT)),
                    frames));
          }
        });
    for (WorkerJob refused : queue.send(jobs)) {
      gone.addAll(direct.post(((WorkerJob.Broadcast) refused).parcels()));
    }
    return gone;
  }

  @Override
  public Set<String> gone(Collection<String> connections) {
    return direct.gone(connections);
  }
}
