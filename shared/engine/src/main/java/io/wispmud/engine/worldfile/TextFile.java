package io.wispmud.engine.worldfile;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a text file, whichever encoding and line endings it was saved with. */
final class TextFile {
  static final int MOST_BYTES = 16_000_000;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int REPLACEMENT = 0xfffd;

  private TextFile() {}

  /**
   * A file that is not Unicode is taken as Windows-1252, with a warning, unless part of it is
   * UTF-8.
   *
   * @throws UnreadableFile if it is too large, or is not text
   */
  static String read(Path file, Consumer<WorldProblem> warnings) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw new UnreadableFile(
          file, 1, "This file cannot be read. Check its name and its permissions.");
    }
    if (bytes.length > MOST_BYTES) {
      throw new UnreadableFile(file, 1, "This file is larger than 16 MB. Split it into several.");
    }
    Charset charset = unicode(bytes);
    Optional<String> text = decode(bytes, charset);
    if (text.isEmpty()) {
      String damaged = new String(bytes, charset);
      int line = lineOf(damaged, REPLACEMENT);
      text =
          charset.equals(UTF_8) && damaged.chars().allMatch(c -> c < 0x80 || c == REPLACEMENT)
              ? decode(bytes, WINDOWS)
              : text;
      if (text.isEmpty()) {
        throw new UnreadableFile(
            file, line, "This line is not " + charset + " text. Save the file as UTF-8.");
      }
      warnings.accept(
          new WorldProblem(
              file,
              line,
              "Warning: this line is not UTF-8, so the file is read as Windows-1252. If it is not"
                  + " that, save it as UTF-8."));
    }
    return text.get().replaceFirst("^\\ufeff+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  static int lineOf(String text, int character) {
    return 1
        + (int) text.codePoints().takeWhile(c -> c != character).filter(c -> c == '\n').count();
  }

  /**
   * Detects the Unicode encoding. A file starts with a byte-order mark or with ASCII, and either
   * shows how wide its characters are.
   */
  private static Charset unicode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.matches("0000(feff|00..)")) {
      return Charset.forName("UTF-32BE");
    }
    return start.matches("(fffe|..00).*")
        ? UTF_16LE
        : start.matches("(feff|00).*") ? UTF_16BE : UTF_8;
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
