package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Seat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import software.amazon.awssdk.http.AbortableInputStream;
import software.amazon.awssdk.http.ExecutableHttpRequest;
import software.amazon.awssdk.http.HttpExecuteRequest;
import software.amazon.awssdk.http.HttpExecuteResponse;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.SdkHttpResponse;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;

/**
 * An HTTP client for the real SDK clients, which injects faults that the emulator lacks. It answers
 * posts to connections itself, and records each job so that a test can control its delivery.
 */
final class FaultyAwsHttpClient implements SdkHttpClient {
  /** Answers in place of a call, which it may also make. */
  @FunctionalInterface
  interface Fault {
    HttpExecuteResponse instead(ExecutableHttpRequest real) throws IOException;
  }

  final Map<String, Seat> open = new ConcurrentHashMap<>();
  final List<String> jobs = new CopyOnWriteArrayList<>();
  final AtomicInteger posts = new AtomicInteger();
  private final Map<String, Queue<Fault>> faults = new ConcurrentHashMap<>();
  private final SdkHttpClient emulator = UrlConnectionHttpClient.create();

  /** {@code call} is an operation such as PutItem, or the id of a connection. */
  void next(String call, int times, Fault fault) {
    faults
        .computeIfAbsent(call, first -> new ConcurrentLinkedQueue<>())
        .addAll(Collections.nCopies(times, fault));
  }

  boolean isSpent() {
    return faults.values().stream().allMatch(Queue::isEmpty);
  }

  static HttpExecuteResponse answer(int status, String json) {
    return HttpExecuteResponse.builder()
        .response(SdkHttpResponse.builder().statusCode(status).build())
        .responseBody(AbortableInputStream.create(new ByteArrayInputStream(json.getBytes(UTF_8))))
        .build();
  }

  @Override
  public ExecutableHttpRequest prepareRequest(HttpExecuteRequest request) {
    String path = request.httpRequest().encodedPath();
    String operation =
        request
            .httpRequest()
            .firstMatchingHeader("X-Amz-Target")
            .map(target -> target.substring(target.indexOf('.') + 1))
            .orElse("");
    String call = operation.isEmpty() ? path.substring(path.lastIndexOf('/') + 1) : operation;
    ExecutableHttpRequest real =
        executable(
            unused -> operation.isEmpty() ? gateway(call, request) : service(operation, request));
    Fault fault = faults.getOrDefault(call, new ArrayDeque<>()).poll();
    return fault == null ? real : executable(unused -> fault.instead(real));
  }

  @Override
  public void close() {}

  private HttpExecuteResponse service(String operation, HttpExecuteRequest request)
      throws IOException {
    if (operation.equals("SendMessageBatch")) {
      jobs.addAll(Json.tree(body(request)).findValuesAsText("MessageBody"));
    }
    return emulator.prepareRequest(request).call();
  }

  private HttpExecuteResponse gateway(String connection, HttpExecuteRequest request)
      throws IOException {
    Seat seat = open.get(connection);
    if (seat == null) {
      return answer(410, "{}");
    }
    switch (request.httpRequest().method()) {
      case POST -> {
        posts.incrementAndGet();
        seat.receive(body(request));
      }
      case DELETE -> open.remove(connection);
      default -> {}
    }
    return answer(200, "{}");
  }

  private static String body(HttpExecuteRequest request) throws IOException {
    return new String(
        request.contentStreamProvider().orElseThrow().newStream().readAllBytes(), UTF_8);
  }

  private static ExecutableHttpRequest executable(Fault work) {
    return new ExecutableHttpRequest() {
      @Override
      public HttpExecuteResponse call() throws IOException {
        return work.instead(this);
      }

      @Override
      public void abort() {}
    };
  }
}
