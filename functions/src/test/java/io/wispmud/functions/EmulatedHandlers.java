package io.wispmud.functions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.DynamoStore;
import io.wispmud.functions.aws.TestAws;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * The real handlers and adapters, in two instances, on the emulator and an {@link
 * FaultyAwsHttpClient}.
 */
final class EmulatedHandlers {
  final FaultyAwsHttpClient cloud = new FaultyAwsHttpClient();
  final Deployment deployment;
  private final List<Wiring> instances;
  private final AtomicInteger calls = new AtomicInteger();
  private volatile Instant now = Instant.parse("2100-01-01T00:00:01Z");

  EmulatedHandlers() {
    String name = "test-" + UUID.randomUUID();
    new DynamoStore(TestAws.dynamo(), name).createTable();
    try (SqsClient sqs = TestAws.sqs()) {
      deployment =
          new Deployment(
              name,
              sqs.createQueue(queue -> queue.queueName(name)).queueUrl(),
              URI.create("http://127.0.0.1:1"),
              TestAws.AWS.over(cloud));
    }
    instances =
        Stream.generate(() -> new LiveWiring(() -> deployment, Map.of(), () -> now).get())
            .limit(2)
            .toList();
    WorldReader.read(
            Rig.home().resolve("shared/game/src/test/worlds/yard"),
            Rig.home().resolve("worlds/common"),
            BridgedGame.registry(Map.of()).lexicon())
        .load(turns());
  }

  Turns turns() {
    return instance().engine().turns();
  }

  void skip(Duration time) {
    now = now.plus(time);
  }

  Client join(String name) {
    Client client = new Client();
    client.connect();
    client.types("create " + name + " four quiet herons");
    return client;
  }

  void tick() {
    new TickHandler(instance(), line -> {}).handle(Json.tree("{}"), instance());
  }

  /** Takes the jobs that have been queued, so that a test can deliver, repeat or lose them. */
  List<String> takeJobs() {
    List<String> taken = List.copyOf(cloud.jobs);
    cloud.jobs.clear();
    return taken;
  }

  void work(String job) {
    JsonNode event = Json.treeOf(Map.of("Records", List.of(Map.of("messageId", "m", "body", job))));
    assertThat(new WorkerHandler(instance()).handle(event, instance()))
        .isEqualTo(Map.of("batchItemFailures", List.of()));
  }

  void socket(String type, String connection, String body) {
    Map<String, Object> request =
        Map.of(
            "eventType",
            type,
            "connectionId",
            connection,
            "requestTimeEpoch",
            now.toEpochMilli(),
            "identity",
            Map.of("sourceIp", connection));
    Wiring wiring = instance();
    new SocketHandler(wiring)
        .handle(Json.treeOf(Map.of("requestContext", request, "body", body)), wiring);
  }

  private Wiring instance() {
    return instances.get(calls.getAndIncrement() % instances.size());
  }

  final class Client extends Seat {
    String connection;

    /** Opens a new socket and says hello on it, whatever has become of the old one. */
    void connect() {
      connection = UUID.randomUUID().toString();
      cloud.open.put(connection, this);
      socket("CONNECT", connection, "");
      hello();
    }

    @Override
    public void send(String frame) {
      socket("MESSAGE", connection, frame);
    }

    @Override
    protected void eventually(Runnable assertion) {
      assertion.run();
    }

    @Override
    protected void beforeTyping() {
      cloud.open.values().forEach(Seat::forget);
    }
  }
}
