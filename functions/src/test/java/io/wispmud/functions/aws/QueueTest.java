package io.wispmud.functions.aws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.timers.Alarm;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

@Tag("process")
class QueueTest {
  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private final SqsClient sqs = TestAws.sqs();
  private final String url =
      sqs.createQueue(queue -> queue.queueName("test-" + UUID.randomUUID())).queueUrl();
  private final JobQueue queue = new JobQueue(sqs, url, () -> NOW);
  private final List<String> postedDirectly = new ArrayList<>();

  private final Sockets direct =
      new Sockets() {
        @Override
        public Set<String> post(List<Parcel> parcels) {
          parcels.forEach(parcel -> postedDirectly.add(parcel.connection()));
          return Set.of();
        }

        @Override
        public Set<String> gone(Collection<String> connections) {
          return Set.of();
        }
      };

  private List<WorkerJob> receive(int count) {
    List<WorkerJob> jobs = new ArrayList<>();
    await()
        .until(
            () -> {
              sqs.receiveMessage(request -> request.queueUrl(url).maxNumberOfMessages(10))
                  .messages()
                  .forEach(message -> jobs.add(Json.read(message.body(), WorkerJob.class)));
              return jobs.size() >= count;
            });
    return jobs;
  }

  private static List<Parcel> audience(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> new Parcel("c" + i, List.of("{\"events\":[]}"), false))
        .toList();
  }

  @Test
  void alarmsThatAreDueArriveAndOneBeyondTheLongestDelayWaits() {
    List<Alarm> due =
        IntStream.range(0, 12).mapToObj(i -> new Alarm("t" + i, NOW.minusSeconds(i))).toList();
    queue.set(due);
    queue.set(List.of(new Alarm("far", NOW.plus(Duration.ofDays(1)))));

    assertThat(receive(12))
        .containsExactlyInAnyOrderElementsOf(due.stream().map(WorkerJob.Wake::new).toList());
    QueueAttributeName delayed = QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES_DELAYED;
    assertThat(
            sqs.getQueueAttributes(request -> request.queueUrl(url).attributeNames(delayed))
                .attributes())
        .containsEntry(delayed, "1");
  }

  @Test
  void aSmallAudienceIsPostedToDirectly() {
    new FanOut(direct, queue).post(audience(50));

    assertThat(postedDirectly).hasSize(50);
  }

  @Test
  void ofALargeAudienceOnlyTheSpeakerIsPostedToDirectly() {
    new FanOut(direct, queue).post(audience(121));

    assertThat(postedDirectly).containsExactly("c0");
    assertThat(receive(3).stream().flatMap(job -> ((WorkerJob.Broadcast) job).parcels().stream()))
        .containsExactlyInAnyOrderElementsOf(audience(121).subList(1, 121));
  }

  @Test
  void whatTheQueueDoesNotTakeIsPostedDirectly() {
    sqs.deleteQueue(request -> request.queueUrl(url));
    new FanOut(direct, queue).post(audience(121));

    assertThat(postedDirectly).hasSize(121).doesNotHaveDuplicates();
  }
}
