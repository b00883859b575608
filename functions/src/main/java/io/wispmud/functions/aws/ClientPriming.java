package io.wispmud.functions.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.timers.Alarm;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import software.amazon.awssdk.http.AbortableInputStream;
import software.amazon.awssdk.http.ExecutableHttpRequest;
import software.amazon.awssdk.http.HttpExecuteRequest;
import software.amazon.awssdk.http.HttpExecuteResponse;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.SdkHttpResponse;

/** Runs each SDK call once, to load its classes, through an HTTP client that opens no socket. */
public final class ClientPriming {
  private static final URI NOWHERE = URI.create("http://127.0.0.1:1");

  private ClientPriming() {}

  public static void run() {
    Deployment deployment =
        new Deployment(
            "priming",
            NOWHERE + "/priming",
            NOWHERE,
            AwsClients.emulated(NOWHERE).over(new Unplugged()));
    Key key = new Key("priming", "priming");
    Change put = new Change.Put(new Row(key, 1, 1, "{}", null), Row.ABSENT);
    Store store = deployment.store();
    store.get(Set.of(key));
    store.list(key.partition(), "", 1);
    store.commit(List.of(put));
    store.commit(List.of(put, new Change.Delete(key, 1), new Change.Check(key, 1)));
    deployment.queue().send(List.of(new WorkerJob.Wake(new Alarm("priming", Instant.EPOCH))));
    deployment.gateway().post(List.of(new Parcel("priming", List.of("{}"), true)));
    new SecretParameter(deployment.aws(), "priming").get();
  }

  /**
   * Gives every request the same response. Each service's client reads the fields that it knows.
   */
  private static final class Unplugged implements SdkHttpClient, ExecutableHttpRequest {
    @Override
    public ExecutableHttpRequest prepareRequest(HttpExecuteRequest request) {
      return this;
    }

    @Override
    public HttpExecuteResponse call() {
      return HttpExecuteResponse.builder()
          .response(SdkHttpResponse.builder().statusCode(200).build())
          .responseBody(
              AbortableInputStream.create(
                  new ByteArrayInputStream("{\"Parameter\":{\"Value\":\"\"}}".getBytes(UTF_8))))
          .build();
    }

    @Override
    public void abort() {}

    @Override
    public void close() {}
  }
}
