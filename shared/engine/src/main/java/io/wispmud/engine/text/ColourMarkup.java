package io.wispmud.engine.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses colour markup, piece by piece, into styled text. A style lasts until {@code |n} or the end
 * of the text.
 */
final class ColourMarkup {
  private static final Pattern CODE =
      Pattern.compile(
          "\\|(?:(\\[?)(!?[rgybmcwxRGYBMCWX]|[0-5]{3}|=[a-z]|#\\p{XDigit}{6})|lc(.{1,200}?)\\|lt|(le|[|n/_>*^uUhHiIfF-]))");
  private static final String LETTERS = "rgybmcwx";
  private static final List<Colour> NAMED =
      List.of(
          Colour.RED,
          Colour.GREEN,
          Colour.YELLOW,
          Colour.BLUE,
          Colour.MAGENTA,
          Colour.CYAN,
          Colour.WHITE,
          Colour.GREY);

  private final Function<String, Optional<String>> links;
  private final List<Text> parts = new ArrayList<>();
  private Span style = Span.PLAIN;

  ColourMarkup(Function<String, Optional<String>> links) {
    this.links = links;
  }

  void read(String source) {
    Matcher code = CODE.matcher(source);
    int from = 0;
    while (code.find()) {
      insert(Text.of(source.substring(from, code.start())));
      from = code.end();
      if (code.group(2) != null) {
        Colour colour = colour(code.group(2));
        style =
            code.group(1).isEmpty()
                ? style.coloured(colour, style.bg())
                : style.coloured(style.fg(), colour);
      } else if (code.group(3) != null) {
        String command = Literals.oneLine(code.group(3));
        style = style.sending(links.apply(command).orElse(null));
      } else {
        apply(code.group(4));
      }
    }
    insert(Text.of(source.substring(from)));
  }

  /** Adds text in the current style, without parsing it. */
  void insert(Text text) {
    parts.add(new Text(text.spans().stream().map(span -> span.within(style)).toList()));
  }

  Text text() {
    return Text.join("", parts);
  }

  private void apply(String code) {
    switch (code) {
      case "|" -> insert(Text.of("|"));
      case "/" -> insert(Text.of("\n"));
      case "_" -> insert(Text.of(" "));
      case "-", ">" -> insert(Text.of("    "));
      case "n" -> style = Span.PLAIN.sending(style.command()).mono(style.mono());
      case "le" -> style = style.sending(null);
      case "*" -> style = style.inverse(true);
      case "u", "U" -> style = style.underline(code.equals("u"));
      case "h", "H" -> style = style.bold(code.equals("h"));
      case "i", "I" -> style = style.italic(code.equals("i"));
      case "f", "F" -> style = style.mono(code.equals("f"));
      // The code for blinking is accepted and ignored.
      default -> {}
    }
  }

  private static Colour colour(String code) {
    char last = code.charAt(code.length() - 1);
    if (code.startsWith("#")) {
      return new Colour(code.toLowerCase(Locale.ROOT));
    } else if (code.startsWith("=")) {
      int level = last == 'a' ? 0 : last == 'z' ? 255 : 8 + 10 * (last - 'b');
      return Colour.exact(level, level, level);
    } else if (Character.isDigit(last)) {
      int[] levels =
          code.chars().map(digit -> digit == '0' ? 0 : 55 + 40 * (digit - '0')).toArray();
      return Colour.exact(levels[0], levels[1], levels[2]);
    }
    Colour named = NAMED.get(LETTERS.indexOf(Character.toLowerCase(last)));
    return last == 'X' ? Colour.BLACK : Character.isUpperCase(last) ? named.dark() : named;
  }
}
