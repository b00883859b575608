package io.wispmud.bridges.terminals;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;

/**
 * A player's telnet options, which override what their client has negotiated. They reach the portal
 * as a data event.
 */
public record TerminalOptions(
    Colours colours, Encoding charset, boolean keepAlive, boolean links, boolean prompt) {
  public static final String EVENT = "terminal";
  public static final TerminalOptions USUAL =
      new TerminalOptions(Colours.AUTO, Encoding.AUTO, true, true, true);

  static final RowType<TerminalOptions> ROW = RowType.of("terminal", TerminalOptions.class);

  /** How many colours to send. */
  public enum Colours {
    AUTO,
    NONE,
    ANSI,
    XTERM,
    TRUE
  }

  /** The character encoding to use. */
  public enum Encoding {
    AUTO,
    UTF8,
    LATIN1
  }

  static TerminalOptions of(Turn turn) {
    return turn.rows().get(ROW.at(turn.caller().account().id())).orElse(USUAL);
  }
}
