package io.wispmud.engine.services;

import java.time.Duration;
import java.util.List;

/**
 * A language model that gives the next reply in a conversation. It does not retry, and throws
 * {@link ServiceFailure}.
 */
@FunctionalInterface
public interface LanguageModel {
  /**
   * A conversation, whose {@code messages} alternate between user and model, and begin and end with
   * the user's.
   */
  record Request(String system, List<String> messages, int mostTokens) {}

  /**
   * The model's reply. {@code tokens} counts input and output, and is 0 if the model does not
   * report them.
   */
  record Reply(String text, long tokens) {}

  Reply converse(Request request, Duration patience);
}
