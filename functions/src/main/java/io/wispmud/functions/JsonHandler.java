package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A handler from an event's JSON to its answer's. */
public abstract class JsonHandler implements RequestStreamHandler {
  @Override
  public final void handleRequest(InputStream input, OutputStream output, @Nullable Context context)
      throws IOException {
    output.write(
        Json.write(handle(Json.tree(new String(input.readAllBytes(), UTF_8)))).getBytes(UTF_8));
  }

  abstract Map<String, ?> handle(JsonNode event);
}
