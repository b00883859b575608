package io.wispmud.functions.aws;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.rows.Cache;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.apigatewaymanagementapi.ApiGatewayManagementApiClient;

/**
 * Posts to WebSocket connections through API Gateway, in parallel. Each call waits for its posts,
 * because Lambda freezes a function once it returns.
 */
final class GatewaySockets implements Sockets {
  private static final Logger LOG = LoggerFactory.getLogger(GatewaySockets.class);
  private static final int GONE = 410;

  /**
   * The status for a connection id that this API never issued, as in a game restored from another
   * host.
   */
  private static final int MALFORMED = 400;

  /** The usual deadline is divided by this for a connection whose last post failed. */
  private static final int IMPATIENCE = 8;

  private final Duration usualDeadline;

  private final Cache<String, Duration> deadlines = new Cache<>(1000);
  private final ApiGatewayManagementApiClient gateway;
  private final ExecutorService posters =
      Executors.newFixedThreadPool(
          FanOut.DIRECT,
          work -> {
            Thread thread = new Thread(work, "poster");
            thread.setDaemon(true);
            return thread;
          });

  /** The deadline is for one post, retries included. */
  GatewaySockets(ApiGatewayManagementApiClient gateway, Duration usualDeadline) {
    this.usualDeadline = usualDeadline;
    this.gateway = gateway;
  }

  @Override
  public Set<String> post(List<Parcel> parcels) {
    Map<String, Runnable> calls = new LinkedHashMap<>();
    parcels.forEach(parcel -> calls.put(parcel.connection(), () -> deliver(parcel)));
    return goneAmong(calls, Set.of(GONE));
  }

  @Override
  public Set<String> gone(Collection<String> connections) {
    Map<String, Runnable> calls = new LinkedHashMap<>();
    connections.forEach(
        connection ->
            calls.put(
                connection,
                () -> gateway.getConnection(request -> request.connectionId(connection))));
    return goneAmong(calls, Set.of(GONE, MALFORMED));
  }

  private void deliver(Parcel parcel) {
    Duration deadline = deadlines.get(parcel.connection()).orElse(usualDeadline);
    try {
      for (String frame : parcel.frames()) {
        gateway.postToConnection(
            request ->
                request
                    .connectionId(parcel.connection())
                    .data(SdkBytes.fromUtf8String(frame))
                    .overrideConfiguration(call -> call.apiCallTimeout(deadline)));
      }
    } catch (SdkException e) {
      deadlines.put(parcel.connection(), usualDeadline.dividedBy(IMPATIENCE));
      throw e;
    }
    deadlines.remove(parcel.connection());
    if (parcel.closing()) {
      gateway.deleteConnection(request -> request.connectionId(parcel.connection()));
    }
  }

  private Set<String> goneAmong(Map<String, Runnable> calls, Set<Integer> meaningGone) {
    Map<String, CompletableFuture<Boolean>> outcomes = new HashMap<>();
    calls.forEach(
        (connection, call) ->
            outcomes.put(
                connection,
                CompletableFuture.supplyAsync(
                    () -> findsGone(connection, call, meaningGone), posters)));
    return outcomes.entrySet().stream()
        .filter(outcome -> outcome.getValue().join())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /**
   * Makes a call, and returns whether the connection is gone. It checks the HTTP status, because
   * not every gateway's response gives the SDK the exception's type.
   */
  private static boolean findsGone(String connection, Runnable call, Set<Integer> meaningGone) {
    try {
      call.run();
    } catch (SdkException e) {
      if (e instanceof AwsServiceException answer && meaningGone.contains(answer.statusCode())) {
        return true;
      }
      // One slow client is only a warning. A 403 or a 5xx from the gateway affects everyone, so it
      // is logged as an error, which raises the alarm.
      boolean ours =
          e instanceof AwsServiceException answer
              && (answer.statusCode() == 403 || answer.statusCode() >= 500);
      (ours ? LOG.atError() : LOG.atWarn())
          .log("Could not reach the connection {}: {}", connection, e.getMessage());
    }
    return false;
  }
}
