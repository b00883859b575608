package io.wispmud.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A checked-in file that a test generates. With {@code WISPMUD_RECORD=1}, the test writes it
 * instead of checking it.
 */
final class RecordedFile {
  private RecordedFile() {}

  static void check(Path file, String generated, Class<?> test, String advice) throws IOException {
    if ("1".equals(System.getenv("WISPMUD_RECORD"))) {
      Files.writeString(file, generated);
    }
    assertThat(file)
        .as("%s Then record it: WISPMUD_RECORD=1 ./mud test %s", advice, test.getSimpleName())
        .usingCharset(UTF_8)
        .hasContent(generated);
  }
}
