package io.wispmud.engine.worldfile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Turns one file's bytes into YAML, or into the problem that prevents it. */
final class YamlFile {
  private static final int MOST_BYTES = 16_000_000;

  private YamlFile() {}

  /** Empty if the file has a problem, or has nothing in it. */
  static Optional<Yaml> read(Path file, Findings findings) {
    try {
      return compose(file)
          .map(node -> new Yaml(findings, file, "", String.valueOf(file.getFileName()), 1, node));
    } catch (Unreadable e) {
      findings.addUnreadable(e.problem);
      return Optional.empty();
    }
  }

  private static Optional<Node> compose(Path file) {
    String text = text(file);
    try {
      return new Compose(
              LoadSettings.builder()
                  .setCodePointLimit(MOST_BYTES)
                  .setBufferSize(text.length() + 1)
                  .build())
          .composeString(text);
    } catch (MarkedYamlEngineException e) {
      String begun =
          e.getContextMark()
              .map(mark -> ", in what begins on line " + (mark.getLine() + 1))
              .orElse("");
      int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
      throw new Unreadable(
          file,
          line,
          "This is not valid YAML (" + e.getProblem().strip() + begun + ").",
          "Indent evenly with spaces, close each quote and bracket, and quote text that has a"
              + " colon.");
    } catch (ReaderException e) {
      throw new Unreadable(
          file,
          lineOf(text, e.getCodePoint()),
          "This line has the control character U+%04X.".formatted(e.getCodePoint()),
          "Remove it, and save the file as UTF-8.");
    } catch (YamlEngineException e) {
      throw new Unreadable(
          file,
          1,
          "This YAML cannot be used (" + e.getMessage() + ").",
          "Write it out more plainly.");
    } catch (StackOverflowError e) {
      throw new Unreadable(file, 1, "This YAML is nested too deeply.", "Close its brackets.");
    }
  }

  private static String text(Path file) {
    byte[] bytes;
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new Unreadable(file, 1, "This file is larger than 16 MB.", "Split it into several.");
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new Unreadable(file, 1, "This file cannot be read.", "Check its permissions.");
    }
    // Either byte-order mark of UTF-16 is the bytes FE and FF, which UTF-8 never uses.
    Charset charset = bytes.length >= 2 && (bytes[0] & bytes[1] & 0xfe) == 0xfe ? UTF_16 : UTF_8;
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\\ufeff", "");
    } catch (CharacterCodingException e) {
      throw new Unreadable(
          file,
          lineOf(new String(bytes, charset), 0xfffd),
          "This line is not " + charset + " text.",
          "Save the file as UTF-8.");
    }
  }

  private static int lineOf(String text, int character) {
    return 1
        + (int) text.codePoints().takeWhile(c -> c != character).filter(c -> c == '\n').count();
  }

  private static final class Unreadable extends RuntimeException {
    private final Problem problem;

    Unreadable(Path file, int line, String fault, String remedy) {
      super(fault, null, false, false);
      problem = new Problem(file, line, fault, remedy);
    }
  }
}
