package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.functions.aws.Deployment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.InstantSource;
import java.util.Map;
import java.util.function.Supplier;
import org.crac.Core;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the Lambda handlers. It parses the event's JSON, gives the subclass an engine,
 * and writes the response as JSON. Plugins do not extend it; each handler loads them by itself.
 */
public abstract class JsonHandler implements RequestStreamHandler {
  /** Kept in a field because the runtime holds snapshot hooks only by weak references. */
  private final SnapStartPriming priming = new SnapStartPriming();

  private final Supplier<Wiring> wiring;

  JsonHandler() {
    this(
        new LiveWiring(
            () -> Deployment.from(System.getenv()), System.getenv(), InstantSource.system()));
    Core.getGlobalContext().register(priming);
  }

  JsonHandler(Supplier<Wiring> wiring) {
    this.wiring = wiring;
  }

  @Override
  public final void handleRequest(InputStream input, OutputStream output, @Nullable Context context)
      throws IOException {
    JsonNode event = Json.tree(new String(input.readAllBytes(), UTF_8));
    // The stack sends this daily: a function that is idle for 14 days loses its snapshot.
    boolean onlyKeepingSnapshot = event.path("keepSnapshot").asBoolean();
    output.write(
        Json.write(onlyKeepingSnapshot ? Map.of() : handle(event, wiring.get())).getBytes(UTF_8));
  }

  abstract Map<String, ?> handle(JsonNode event, Wiring wiring);
}
