package io.wispmud.game.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.worldfile.BrokenWorld;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.game.testing.TestGame;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entry point through which tools/fuzz feeds inputs to the game's parsers. A parser may refuse
 * anything, but must not fail in any other way.
 */
public final class GameParserFuzzer {
  private static final int INPUTS_TO_A_GAME = 50;

  private static TestGame game;
  private static Seat root;
  private static int inputs;

  private GameParserFuzzer() {}

  /** Loads the game before any input is timed. */
  public static void fuzzerInitialize() throws IOException {
    parse("command", "look".getBytes(StandardCharsets.UTF_8));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    parse(System.getProperty("fuzz.parser"), input);
  }

  static synchronized void parse(String parser, byte[] input) throws IOException {
    // A command can leave the game in any state, and a finding must repeat from its input alone.
    if (parser.equals("command") || inputs++ % INPUTS_TO_A_GAME == 0 || game == null) {
      game = new TestGame();
      root = game.join("Root", Rank.OWNER);
    }
    String text = new String(input, StandardCharsets.UTF_8);
    switch (parser) {
      case "frame" -> send(text);
      case "command" -> {
        text.lines().limit(8).forEach(GameParserFuzzer::type);
        game = null;
      }
      case "markup" -> Stream.of("desc here = " + text, "look").forEach(GameParserFuzzer::type);
      case "lock" ->
          Stream.of(
                  "@lock hatch = " + text,
                  "desc here = $if(" + text.replaceFirst("^\\w+:", "") + ", a, b)",
                  "look")
              .forEach(GameParserFuzzer::type);
      case "world" -> read(input);
      default -> throw new IllegalArgumentException(parser);
    }
  }

  private static void send(String frame) {
    Seat visitor = game.visit();
    visitor.forget();
    visitor.send(frame);
    assertThat(visitor.frames()).as("the answer").isNotEmpty();
    assertSound(visitor);
  }

  private static void type(String line) {
    game.skip(Duration.ofSeconds(1));
    root.forget();
    root.sends(line);
    assertSound(root);
  }

  private static void assertSound(Seat seat) {
    assertThat(seat.texts())
        .noneMatch(text -> text.matches("(?s)(Something went wrong|The game cannot reach).*"));
    assertThat(String.join("", seat.texts()))
        .doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f\\x7f]");
  }

  private static void read(byte[] area) throws IOException {
    Path folder = Files.createTempDirectory("fuzzed-world");
    List<Path> files =
        List.of(
            Files.write(folder.resolve("a.yaml"), area),
            Files.writeString(folder.resolve("world.yaml"), "name: A\nstart: a:gate\n"),
            Files.writeString(
                Files.createDirectory(folder.resolve(".common")).resolve("common.yaml"),
                "area: common\nnpcs: {beast: {name: beast}}\n"));
    try {
      WorldReader.read(folder, folder.resolve(".common"), game.registry().lexicon());
    } catch (BrokenWorld refused) {
      assertThat(refused.getMessage()).contains(".yaml");
    } finally {
      for (Path path :
          Stream.concat(files.stream(), Stream.of(folder.resolve(".common"), folder)).toList()) {
        Files.delete(path);
      }
    }
  }
}
