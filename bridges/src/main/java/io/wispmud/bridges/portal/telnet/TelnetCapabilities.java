package io.wispmud.bridges.portal.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.terminals.TerminalOptions;
import io.wispmud.engine.protocol.Terminal;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a telnet client can display: what it has negotiated, unless its player's options override
 * that.
 */
final class TelnetCapabilities {
  private static final int MTTS_ANSI = 1;
  private static final int MTTS_UTF8 = 4;
  private static final int MTTS_256_COLOURS = 8;
  private static final int MTTS_SCREEN_READER = 64;
  private static final int MTTS_TRUE_COLOUR = 256;

  private TerminalOptions chosen = TerminalOptions.USUAL;
  private TerminalOptions.Colours colours = TerminalOptions.Colours.NONE;
  private @Nullable Charset agreed;
  private @Nullable Charset guessed;
  private boolean screenReader;
  private int columns;

  void choose(TerminalOptions options) {
    chosen = options;
  }

  TerminalOptions chosen() {
    return chosen;
  }

  void resize(int width) {
    columns = width;
  }

  /** Records one answer to TTYPE: a client's name, a terminal's name, or MTTS and its bits. */
  void describe(String type) {
    String name = type.toUpperCase(Locale.ROOT);
    if (name.matches("MTTS \\d{1,9}")) {
      int bits = Integer.parseInt(name.substring("MTTS ".length()));
      screenReader = (bits & MTTS_SCREEN_READER) != 0;
      guessed = (bits & MTTS_UTF8) != 0 ? UTF_8 : ISO_8859_1;
      colours =
          depth(
              (bits & MTTS_TRUE_COLOUR) != 0,
              (bits & MTTS_256_COLOURS) != 0,
              (bits & MTTS_ANSI) != 0);
    } else {
      colours =
          depth(
              name.matches(".*(TRUECOLOR|-DIRECT).*"),
              name.contains("256COLOR"),
              !name.matches("|DUMB|UNKNOWN"));
    }
  }

  void agree(Charset charset) {
    agreed = charset;
  }

  /** A client that refuses every charset gets Latin-1, unless its MTTS says otherwise. */
  void fallBack() {
    guessed = Objects.requireNonNullElse(guessed, ISO_8859_1);
  }

  /**
   * Decodes an input line. If no charset has been chosen or agreed, invalid UTF-8 is read as
   * Latin-1, and output also switches to Latin-1 unless MTTS has named a charset.
   */
  String decode(byte[] line) {
    if (chosen.charset() != TerminalOptions.Encoding.AUTO || agreed != null) {
      return charset().equals(UTF_8) ? ForeignText.decode(line) : new String(line, ISO_8859_1);
    }
    Optional<String> utf8 = ForeignText.asUtf8(line);
    if (utf8.isEmpty()) {
      fallBack();
    }
    return utf8.orElseGet(() -> new String(line, ISO_8859_1));
  }

  Charset charset() {
    return switch (chosen.charset()) {
      case UTF8 -> UTF_8;
      case LATIN1 -> ISO_8859_1;
      case AUTO -> agreed != null ? agreed : Objects.requireNonNullElse(guessed, UTF_8);
    };
  }

  TerminalOptions.Colours colours() {
    if (chosen.colours() != TerminalOptions.Colours.AUTO) {
      return chosen.colours();
    }
    return screenReader ? TerminalOptions.Colours.NONE : colours;
  }

  /**
   * The terminal to report to the game. It is one column narrower than the window, because some
   * terminals add a blank line after a line that fills the last column.
   */
  Terminal terminal() {
    return new Terminal(columns - 1, screenReader);
  }

  private static TerminalOptions.Colours depth(boolean any, boolean xterm, boolean ansi) {
    if (any || xterm) {
      return any ? TerminalOptions.Colours.TRUE : TerminalOptions.Colours.XTERM;
    }
    return ansi ? TerminalOptions.Colours.ANSI : TerminalOptions.Colours.NONE;
  }
}
