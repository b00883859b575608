package io.wispmud.functions.aws;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.timers.Alarms;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchResponse;

/** Puts jobs on the SQS queue. An alarm is a delayed message. */
public final class JobQueue implements Alarms {
  private static final int BATCH = 10;

  /** Under SQS's limit for a batch, even at three bytes to a character. */
  private static final int BATCH_CHARS = 80_000;

  /** The longest delay that SQS allows. A timer that is woken early sets another alarm. */
  private static final long LONGEST_DELAY_SECONDS = 900;

  private final SqsClient sqs;
  private final String url;
  private final InstantSource clock;

  public JobQueue(SqsClient sqs, String url, InstantSource clock) {
    this.sqs = sqs;
    this.url = url;
    this.clock = clock;
  }

  @Override
  public void set(List<Alarm> alarms) {
    List<WorkerJob> lost = send(alarms.stream().<WorkerJob>map(WorkerJob.Wake::new).toList());
    if (!lost.isEmpty()) {
      throw new IllegalStateException("SQS did not take " + lost);
    }
  }

  /** Returns the jobs that SQS did not take: a batch can fail in part. */
  List<WorkerJob> send(List<WorkerJob> jobs) {
    List<WorkerJob> lost = new ArrayList<>();
    List<SendMessageBatchRequestEntry> batch = new ArrayList<>();
    int size = 0;
    for (int i = 0; i < jobs.size(); i++) {
      String body = Json.write(jobs.get(i));
      if (batch.size() == BATCH || size + body.length() > BATCH_CHARS) {
        flush(batch).forEach(index -> lost.add(jobs.get(index)));
        size = 0;
      }
      batch.add(
          SendMessageBatchRequestEntry.builder()
              .id(String.valueOf(i))
              .messageBody(body)
              .delaySeconds(delay(jobs.get(i)))
              .build());
      size += body.length();
    }
    flush(batch).forEach(index -> lost.add(jobs.get(index)));
    return lost;
  }

  /** Empties the batch, and returns the indexes of the jobs that failed. */
  private List<Integer> flush(List<SendMessageBatchRequestEntry> batch) {
    List<SendMessageBatchRequestEntry> entries = List.copyOf(batch);
    batch.clear();
    Set<String> taken = new HashSet<>();
    if (!entries.isEmpty()) {
      Turns.attempt(
          "queue jobs",
          () -> {
            SendMessageBatchResponse response =
                sqs.sendMessageBatch(request -> request.queueUrl(url).entries(entries));
            response.successful().forEach(entry -> taken.add(entry.id()));
          });
    }
    return entries.stream()
        .map(SendMessageBatchRequestEntry::id)
        .filter(id -> !taken.contains(id))
        .map(Integer::valueOf)
        .toList();
  }

  private int delay(WorkerJob job) {
    long millis =
        job instanceof WorkerJob.Wake wake
            ? Duration.between(clock.instant(), wake.alarm().due()).toMillis()
            : 0;
    return (int) Math.min(LONGEST_DELAY_SECONDS, Math.max(0, (millis + 999) / 1000));
  }
}
