package io.wispmud.engine.protocol;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Span;
import io.wispmud.engine.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item in a frame from the server to a client: text, a prompt, panel data or news of the
 * session. The protocol calls these events; they are not the {@code Event}s that features listen
 * for.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Output.SessionToken.class, name = "session"),
  @JsonSubTypes.Type(value = Output.Message.class, name = "text"),
  @JsonSubTypes.Type(value = Output.Prompt.class, name = "prompt"),
  @JsonSubTypes.Type(value = Output.Data.class, name = "data"),
  @JsonSubTypes.Type(value = Output.Superseded.class, name = "superseded"),
  @JsonSubTypes.Type(value = Output.Bye.class, name = "bye")
})
@PluginApi
public sealed interface Output {
  Output SUPERSEDED = new Superseded("This session has moved to another window.");

  static Output text(Kind kind, Text text) {
    return new Message(kind, text.spans(), null);
  }

  /**
   * The token that resumes the session, and its last committed line. It answers {@code hello}, and
   * a new one is sent at login.
   */
  record SessionToken(
      String token, long ack, @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean resumed)
      implements Output {}

  /** Something to read. */
  record Message(Kind kind, List<Span> spans, @Nullable Mark mark) implements Output {}

  /**
   * A question that the next line answers. With {@code secret}, the client hides the answer. With
   * {@code open}, a click may send that line. With {@code editor}, it is a line of a text in the
   * editor.
   */
  record Prompt(
      String text,
      boolean secret,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean open,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean editor)
      implements Output {}

  /**
   * State for a client's panels. Its value is JSON text, so that it is serialised once for all
   * recipients.
   */
  record Data(String name, @JsonRawValue String value) implements Output {
    @JsonCreator
    static Data read(@JsonProperty("name") String name, @JsonProperty("value") JsonNode value) {
      return new Data(name, value.toString());
    }
  }

  /** The session goes on, over another connection. */
  record Superseded(String reason) implements Output {}

  /** The session has ended. */
  record Bye(String reason) implements Output {}
}
