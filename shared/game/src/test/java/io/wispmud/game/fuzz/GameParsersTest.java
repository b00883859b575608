package io.wispmud.game.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The inputs that fuzzing starts from, and those that it has found to break a parser. */
class GameParsersTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> all = Files.walk(Rig.home().resolve("shared/game/src/test/fuzz"))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isReadOrRefusedInWords(Path input) {
    assertThatCode(
            () ->
                GameParserFuzzer.parse(
                    input.getParent().getFileName().toString(), Files.readAllBytes(input)))
        .doesNotThrowAnyException();
  }
}
