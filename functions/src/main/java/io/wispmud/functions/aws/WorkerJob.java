package io.wispmud.functions.aws;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.timers.Alarm;
import java.util.List;

/** A message on the queue, for the worker. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "job")
@JsonSubTypes({
  @JsonSubTypes.Type(value = WorkerJob.Wake.class, name = "wake"),
  @JsonSubTypes.Type(value = WorkerJob.Broadcast.class, name = "broadcast")
})
public sealed interface WorkerJob {
  /** A timer is due. */
  record Wake(Alarm alarm) implements WorkerJob {}

  /**
   * Sends the same frames to several connections. The id lets the worker detect a repeated message.
   */
  record Broadcast(String id, List<String> connections, List<String> frames) implements WorkerJob {
    public List<Parcel> parcels() {
      return connections.stream().map(connection -> new Parcel(connection, frames, false)).toList();
    }
  }
}
