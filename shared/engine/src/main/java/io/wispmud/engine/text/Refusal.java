package io.wispmud.engine.text;

/** Ends a turn with nothing changed. The player reads the reason, so say what to try instead. */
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
