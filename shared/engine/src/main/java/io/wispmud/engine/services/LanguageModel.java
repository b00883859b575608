package io.wispmud.engine.services;

import java.time.Duration;
import java.util.List;

/**
 * A model that goes on with a conversation. It throws {@link ServiceFailure}, and tries only once.
 */
@FunctionalInterface
public interface LanguageModel {
  /** {@code messages} alternate, and begin and end with the user's. */
  record Request(String system, List<String> messages, int mostTokens) {}

  /** {@code tokens} are those read and written, or 0 if the model does not say. */
  record Reply(String text, long tokens) {}

  Reply converse(Request request, Duration patience);
}
