package io.wispmud.local.diku;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** Decodes an area file's bytes into text, tolerating mixed encodings and line endings. */
final class AreaFileDecoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private AreaFileDecoder() {}

  /**
   * Some servers end lines with LF CR, so carriage returns are dropped, unless the file has no line
   * feeds at all.
   */
  static String of(byte[] bytes) {
    String text = characters(bytes).replaceAll("[\\x00\\x1a\\ufeff]", "");
    return text.replace("\r", text.indexOf('\n') < 0 ? "\n" : "");
  }

  /**
   * Without a UTF-16 byte order mark, each line is read as UTF-8 or else as Windows-1252, since a
   * file with many editors may mix them.
   */
  private static String characters(byte[] bytes) {
    if (HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length)).matches("fffe|feff")) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    return strictly(bytes)
        .orElseGet(
            () ->
                Stream.of(new String(bytes, ISO_8859_1).split("\n", -1))
                    .map(line -> line.getBytes(ISO_8859_1))
                    .map(line -> strictly(line).orElseGet(() -> new String(line, WINDOWS)))
                    .collect(joining("\n")));
  }

  private static Optional<String> strictly(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
