package io.wispmud.bridges.networks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.bridges.links.Line;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a line to fit a number of bytes of UTF-8: at a space if it can, and never in a character.
 */
final class Utf8Splitter {
  private static final int NAME_CHARACTERS = 40;

  private Utf8Splitter() {}

  static List<Line> cut(Line line, int bytes) {
    String speaker = Literals.crop(line.speaker(), NAME_CHARACTERS);
    int room = bytes - speaker.getBytes(UTF_8).length;
    List<Line> parts = new ArrayList<>();
    String rest = line.words().text();
    while (!rest.isEmpty()) {
      CharBuffer unread = CharBuffer.wrap(rest);
      UTF_8.newEncoder().encode(unread, ByteBuffer.allocate(room), true);
      int end = unread.position();
      int space = rest.lastIndexOf(' ', end);
      end = unread.hasRemaining() && space > end / 2 ? space : end;
      parts.add(new Line(speaker, new Words(rest.substring(0, end), line.words().pose())));
      rest = rest.substring(end).strip();
    }
    return parts;
  }
}
