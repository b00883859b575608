package io.wispmud.bridges.portal.telnet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.wispmud.engine.protocol.Terminal;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Layout;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Span;
import io.wispmud.engine.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Formats styled text for one telnet client. The text's content can never act as an ANSI escape, an
 * MXP tag or an MSP sound trigger.
 */
record TelnetRenderer(TelnetCapabilities abilities, boolean mxp) {
  /**
   * MXP's locked mode, in which a client reads no tags. Output leaves this mode only for a link.
   */
  static final String LOCKED = "\u001b[7z";

  private static final String SECURE = "\u001b[1z";
  private static final Pattern TRIGGER = Pattern.compile("(?i)!!(SOUND|MUSIC)\\(");

  /**
   * Wraps and formats a message. Continuation lines are indented, except in room and ambient text,
   * so that a player cannot pad their words to fake a separate message.
   */
  String paragraph(Kind kind, Text text) {
    Terminal screen = abilities.terminal();
    Text shown = spelt(text);
    List<Text> lines =
        screen.columns() == 0 || screen.screenReader()
            ? Layout.lines(shown)
            : Layout.wrap(
                shown, screen.columns(), kind == Kind.ROOM || kind == Kind.AMBIENT ? 0 : 2);
    return lines.stream().map(line -> line(line) + "\r\n").collect(joining());
  }

  String prompt(String text) {
    return line(spelt(Text.of(text + " ")));
  }

  private Text spelt(Text text) {
    return abilities.charset().equals(UTF_8)
        ? text
        : new Text(
            text.spans().stream().map(span -> span.withText(Latin1.of(span.text()))).toList());
  }

  private String line(Text line) {
    boolean triggers = TRIGGER.matcher(Literals.clean(line.plain())).find();
    StringBuilder out = new StringBuilder();
    for (Span span : line.spans()) {
      String text = Literals.clean(triggers ? span.text().replace("!", "! ") : span.text());
      String style = Ansi.style(span, abilities.colours());
      out.append(style)
          .append(linked(text, span.command()))
          .append(style.isEmpty() ? "" : Ansi.RESET);
    }
    return out.toString();
  }

  /**
   * Makes text an MXP link if its command is safe. Clients split a command at | or ; and would send
   * each part.
   */
  private String linked(String text, @Nullable String command) {
    if (!mxp
        || command == null
        || !abilities.chosen().links()
        || !command.matches("[^|;\"&<>#!\\p{C}]+")) {
      return text;
    }
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return SECURE + "<send href=\"" + command + "\">" + escaped + "</send>" + LOCKED;
  }
}
