package io.wispmud.bridges.discord;

import static java.util.stream.Collectors.joining;

import io.wispmud.bridges.links.Line;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Formats lines as Discord messages, escaping Markdown so that text shows as it was typed. */
final class DiscordMarkdown {
  static final int LONGEST_MESSAGE = 2000;

  /** The most text in one part of a line. The rest of a message is left for the speaker's name. */
  private static final int PART = 1800;

  /** A webhook may post five times in a burst. A longer backlog is merged across speakers. */
  private static final int BURST = 5;

  /**
   * Matches a URL or a Markdown character. URLs are not escaped: a backslash would break one, and
   * Discord reads no Markdown inside it.
   */
  private static final Pattern LINK_OR_MARK =
      Pattern.compile("(https?://[A-Za-z0-9][\\w.~:/?#&=%+-]+)|[\\\\*_~`|\\[\\]<]");

  /** What would begin a heading, a quote or a list. */
  private static final Pattern OPENER = Pattern.compile("^(\\d+(?=\\.)|(?=[#>+-]))");

  private DiscordMarkdown() {}

  /** Groups lines into messages. A long line is cut, at a space if there is one. */
  static List<List<Line>> pack(List<Line> lines) {
    List<Line> parts = lines.stream().flatMap(line -> cut(line).stream()).toList();
    List<List<Line>> bySpeaker = merge(parts, false);
    return bySpeaker.size() <= BURST ? bySpeaker : merge(parts, true);
  }

  /** The lines, each with its speaker's name. */
  static String named(List<Line> lines) {
    return lines.stream()
        .map(
            line ->
                line.speaker().isEmpty()
                    ? bare(line)
                    : "**"
                        + escape(Literals.crop(line.speaker(), 40))
                        + "**"
                        + escape(line.words().afterName()))
        .collect(joining("\n"));
  }

  /** The lines without names, for a webhook message that shows its one speaker as the author. */
  static String unnamed(List<Line> lines) {
    return lines.stream().map(DiscordMarkdown::bare).collect(joining("\n"));
  }

  static String escape(String text) {
    return LINK_OR_MARK.matcher(text).replaceAll(found -> found.group(1) == null ? "\\\\$0" : "$0");
  }

  private static String bare(Line line) {
    String text = escape(line.words().text());
    return line.words().pose() ? "*" + text + "*" : OPENER.matcher(text).replaceFirst("$1\\\\");
  }

  private static List<List<Line>> merge(List<Line> lines, boolean acrossSpeakers) {
    List<List<Line>> messages = new ArrayList<>();
    int used = 0;
    String speaker = "";
    for (Line line : lines) {
      int size = named(List.of(line)).length() + 1;
      if (messages.isEmpty()
          || used + size > LONGEST_MESSAGE
          || !(acrossSpeakers || line.speaker().equals(speaker))) {
        messages.add(new ArrayList<>());
        used = 0;
      }
      messages.get(messages.size() - 1).add(line);
      used += size;
      speaker = line.speaker();
    }
    return messages;
  }

  private static List<Line> cut(Line line) {
    List<Line> parts = new ArrayList<>();
    String rest = line.words().text();
    while (!rest.isEmpty()) {
      int end = fitting(rest);
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > end / 2 ? space : end;
      parts.add(
          new Line(
              line.speaker(),
              new Words(rest.substring(0, end), line.words().pose() && parts.isEmpty())));
      rest = rest.substring(end).strip();
    }
    return parts;
  }

  /** How much of a text fits one part, even if each of its Markdown characters is escaped. */
  private static int fitting(String text) {
    int end = 0;
    for (int size = 0; end < text.length() && size < PART; ) {
      int width = Character.charCount(text.codePointAt(end));
      size += "\\*_~`|[]<".indexOf(text.charAt(end)) >= 0 ? 2 : width;
      end += width;
    }
    return end;
  }
}
