package io.wispmud.functions.aws;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.apigatewaymanagementapi.ApiGatewayManagementApiClient;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.ApiGatewayManagementApiException;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.DeleteConnectionRequest;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.DeleteConnectionResponse;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.GetConnectionRequest;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.GetConnectionResponse;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.PostToConnectionRequest;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.PostToConnectionResponse;

class GatewaySocketsTest {
  private final List<String> calls = new CopyOnWriteArrayList<>();

  private final Map<String, Duration> deadlines = new ConcurrentHashMap<>();

  /** A connection's id is the status that it answers with. */
  private final Sockets sockets =
      new GatewaySockets(
          new ApiGatewayManagementApiClient() {
            @Override
            public PostToConnectionResponse postToConnection(PostToConnectionRequest request) {
              deadlines.put(
                  request.connectionId(),
                  request.overrideConfiguration().orElseThrow().apiCallTimeout().orElseThrow());
              answer(request.connectionId());
              calls.add(request.data().asUtf8String());
              return null;
            }

            @Override
            public DeleteConnectionResponse deleteConnection(DeleteConnectionRequest request) {
              calls.add("close");
              return null;
            }

            @Override
            public GetConnectionResponse getConnection(GetConnectionRequest request) {
              answer(request.connectionId());
              return null;
            }

            @Override
            public String serviceName() {
              return SERVICE_NAME;
            }

            @Override
            public void close() {}
          },
          Duration.ofSeconds(2));

  private static void answer(String status) {
    if (!status.equals("200")) {
      throw ApiGatewayManagementApiException.builder()
          .statusCode(Integer.parseInt(status))
          .message("planted")
          .build();
    }
  }

  @Test
  void aConnectionThatHasFailedIsWaitedForOnlyBriefly() {
    List<Parcel> parcels =
        Stream.of("429", "200").map(id -> new Parcel(id, List.of("one"), false)).toList();
    sockets.post(parcels);
    sockets.post(parcels);

    assertThat(deadlines)
        .isEqualTo(Map.of("429", Duration.ofMillis(250), "200", Duration.ofSeconds(2)));
  }

  @Test
  void onlyA410MeansGoneAndNoFailureKeepsFramesFromTheOthers() {
    List<String> connections = List.of("410", "400", "413", "429", "500", "200");

    assertThat(
            sockets.post(
                connections.stream()
                    .map(id -> new Parcel(id, List.of("one", "two"), true))
                    .toList()))
        .containsExactly("410");
    assertThat(calls).containsExactly("one", "two", "close");
    assertThat(sockets.gone(connections)).containsExactlyInAnyOrder("410", "400");
  }
}
