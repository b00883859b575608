package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;

/**
 * Thrown to reject a player's command: all that the command did is undone, and the player is shown
 * the reason. Say in it what to try instead.
 */
@PluginApi
public final class Refusal extends RuntimeException {
  private final Text reason;

  public Refusal(String reason) {
    this(Text.of(reason));
  }

  public Refusal(Text reason) {
    super(reason.plain(), null, false, false);
    this.reason = reason;
  }

  public Text reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.plain();
  }
}
