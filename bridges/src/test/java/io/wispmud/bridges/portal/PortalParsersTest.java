package io.wispmud.bridges.portal;

import static org.assertj.core.api.Assertions.assertThatCode;

import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds, and every input that has ever broken a parser. */
class PortalParsersTest {
  static Stream<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Rig.home().resolve("bridges/src/test/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void noInputBreaksItsParser(Path input) {
    assertThatCode(
            () ->
                PortalParserFuzzer.parse(
                    input.getParent().getFileName().toString(), Files.readAllBytes(input)))
        .doesNotThrowAnyException();
  }
}
