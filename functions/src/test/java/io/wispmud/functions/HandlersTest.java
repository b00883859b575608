package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.functions.aws.WorkerJob;
import io.wispmud.game.testing.TestGame;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HandlersTest {
  private final TestGame game = new TestGame();
  private final Rig.Chair root = game.join("Root", Rank.OWNER);
  private final List<Parcel> broadcast = new ArrayList<>();

  private final Wiring wiring =
      new Wiring(
          game.engine(),
          new Sockets() {
            @Override
            public Set<String> post(List<Parcel> parcels) {
              broadcast.addAll(parcels);
              return gone(parcels.stream().map(Parcel::connection).toList());
            }

            @Override
            public Set<String> gone(Collection<String> connections) {
              return Set.copyOf(connections);
            }
          });

  private static String invoke(JsonHandler handler, Object event) throws IOException {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    handler.handleRequest(
        new ByteArrayInputStream(Json.write(event).getBytes(UTF_8)), answer, null);
    return answer.toString(UTF_8);
  }

  private String socket(String type, String body) throws IOException {
    Map<String, Object> request =
        Map.of(
            "eventType",
            type,
            "connectionId",
            root.connection(),
            "identity",
            Map.of("sourceIp", "192.0.2.1"));
    return invoke(new SocketHandler(wiring), Map.of("requestContext", request, "body", body));
  }

  private String worker(String... bodies) throws IOException {
    return invoke(
        new WorkerHandler(wiring),
        Map.of(
            "Records",
            IntStream.range(0, bodies.length)
                .mapToObj(i -> Map.of("messageId", "m" + i, "body", bodies[i]))
                .toList()));
  }

  private boolean isAnyoneConnected() {
    return game.call(turn -> turn.presence().isAnyoneConnected());
  }

  @Test
  void theSocketHandlerServesItsThreeRoutes() throws IOException {
    assertThat(socket("CONNECT", "")).isEqualTo("{\"statusCode\":200}");
    socket("MESSAGE", "{\"type\":\"input\",\"seq\":2,\"lines\":[\"say 천사\"]}");
    root.saw("You say, \"천사\"");

    socket("DISCONNECT", "");
    assertThat(isAnyoneConnected()).isFalse();
  }

  @Test
  void theTickStartsChatterAndTheWorkerSpeaksItOnceAndNamesOnlyWhatFailed() throws IOException {
    root.types("hatch", "up").forget();
    invoke(new TickHandler(wiring, line -> {}), Map.of("detail-type", "Scheduled Event"));
    String wake = Json.write(new WorkerJob.Wake(game.alarms().get(0)));
    game.skip(Duration.ofSeconds(30));

    assertThat(worker(wake, "garbage", wake))
        .isEqualTo("{\"batchItemFailures\":[{\"itemIdentifier\":\"m1\"}]}");
    assertThat(root.texts()).containsExactly("Tock.");
  }

  @Test
  void theTickReportsMetricsOnlyWhileThereIsSomethingToReport() throws IOException {
    List<String> log = new ArrayList<>();
    root.types("chatter/add wind = It blows.");
    game.skip(Duration.ofMinutes(2));
    invoke(new TickHandler(wiring, log::add), Map.of());
    root.types("quit");
    game.pass(Duration.ofMinutes(1));
    invoke(new TickHandler(wiring, log::add), Map.of());

    assertThat(log)
        .singleElement()
        .asString()
        .contains("\"Players\":1", "\"LateTimers\":1", "\"CloudWatchMetrics\"");
  }

  /** The tests' environment names no table, so any wiring would throw. */
  @Test
  void nothingIsWiredBeforeTheFirstRealEvent() throws IOException {
    for (JsonHandler handler :
        List.of(new SocketHandler(), new TickHandler(), new WorkerHandler())) {
      assertThat(invoke(handler, Map.of("keepSnapshot", true))).isEqualTo("{}");
      assertThatThrownBy(() -> invoke(handler, Map.of())).hasMessage("WISPMUD_TABLE is not set");
    }
  }

  @Test
  void primingPlaysItsGameToTheEnd() {
    assertThat(String.join("", SnapStartPriming.run()))
        .contains("You pick up", "[public]", "\"bye\"")
        .doesNotContain("\"error\"");
  }

  @Test
  void theWorkerBroadcastsOnceAndDropsWhoIsGone() throws IOException {
    String job =
        Json.write(new WorkerJob.Broadcast("id", List.of(root.connection()), List.of("{}")));
    worker(job, job);

    assertThat(broadcast).containsExactly(new Parcel(root.connection(), List.of("{}"), false));
    assertThat(isAnyoneConnected()).isFalse();
  }
}
