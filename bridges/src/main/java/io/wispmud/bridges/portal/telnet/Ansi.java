package io.wispmud.bridges.portal.telnet;

import static java.util.stream.Collectors.joining;

import io.wispmud.bridges.terminals.TerminalOptions;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a span's style as an SGR sequence, in as many colours as a client has. */
final class Ansi {
  static final String RESET = "\u001b[0m";

  private static final List<String> NAMES =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
  private static final int[] CUBE = {0, 95, 135, 175, 215, 255};

  private Ansi() {}

  /** Empty for a span with no style. */
  static String style(Span span, TerminalOptions.Colours depth) {
    if (depth == TerminalOptions.Colours.NONE) {
      return "";
    }
    String codes =
        Stream.of(
                span.bold() ? "1" : "",
                span.italic() ? "3" : "",
                span.underline() ? "4" : "",
                span.inverse() ? "7" : "",
                colour(span.fg(), 30, depth),
                colour(span.bg(), 40, depth))
            .filter(code -> !code.isEmpty())
            .collect(joining(";"));
    return codes.isEmpty() ? "" : "\u001b[" + codes + "m";
  }

  /** {@code base} is 30 for the text and 40 for its background. */
  private static String colour(@Nullable Colour colour, int base, TerminalOptions.Colours depth) {
    if (colour == null) {
      return "";
    }
    String code = colour.code();
    if (code.matches("#\\p{XDigit}{6}")) {
      int rgb = Integer.parseInt(code.substring(1), 16);
      return exact(rgb >> 16, (rgb >> 8) & 255, rgb & 255, base, depth);
    }
    int index = code.equals("grey") ? 0 : NAMES.indexOf(code.replace("dark-", ""));
    return index < 0
        ? ""
        : basic(index, !code.startsWith("dark-") && !code.equals("black"), base, depth);
  }

  /**
   * The code for a named colour. With sixteen colours, bright text is sent as bold. Grey is sent as
   * plain white, because bold black is unreadable on some terminals.
   */
  private static String basic(int index, boolean bright, int base, TerminalOptions.Colours depth) {
    if (depth != TerminalOptions.Colours.ANSI) {
      return (base + 8) + ";5;" + (index + (bright ? 8 : 0));
    }
    if (bright && base == 30) {
      return index == 0 ? "37" : "1;" + (base + index);
    }
    return String.valueOf(base + index);
  }

  private static String exact(
      int red, int green, int blue, int base, TerminalOptions.Colours depth) {
    int most = Math.max(red, Math.max(green, blue));
    return switch (depth) {
      case TRUE -> (base + 8) + ";2;" + red + ";" + green + ";" + blue;
      case XTERM -> (base + 8) + ";5;" + (16 + 36 * step(red) + 6 * step(green) + step(blue));
      default ->
          basic(
              most < 48 ? 0 : part(red, most) + 2 * part(green, most) + 4 * part(blue, most),
              most > 200,
              base,
              depth);
    };
  }

  private static int part(int level, int most) {
    return 5 * level > 3 * most ? 1 : 0;
  }

  private static int step(int level) {
    return IntStream.range(0, CUBE.length)
        .boxed()
        .min(Comparator.comparingInt(index -> Math.abs(CUBE[index] - level)))
        .orElseThrow();
  }
}
