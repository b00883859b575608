package io.wispmud.engine.version;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void versionsCompareByNumberAndNotByText() {
    assertThat(
            Version.parse("0.10").orElseThrow().isLaterThan(Version.parse("0.9.5").orElseThrow()))
        .isTrue();
    assertThat(Version.parse(" 0.2.0-SNAPSHOT ")).isEqualTo(Version.parse("0.2")).isPresent();
  }

  @Property(seed = "7", tries = 200)
  void aVersionReadsBackAsItIsWritten(
      @ForAll @IntRange(max = 999_999) int major,
      @ForAll @IntRange(max = 999_999) int minor,
      @ForAll @IntRange(max = 999_999) int patch) {
    Version version = new Version(major, minor, patch);
    assertThat(Version.parse(version.toString())).contains(version);
  }

  @Property(seed = "7", tries = 500)
  void anyTextIsAVersionThatItBeginsWithOrIsRefused(
      @ForAll @Chars({'0', '9', '.', '-', 'x', ' ', '٣'}) @StringLength(max = 14) String text) {
    assertThat(Version.parse(text).stream())
        .allMatch(
            version ->
                text.strip()
                    .replaceFirst("^0+(?=\\d)", "")
                    .startsWith(String.valueOf(version.major())));
  }
}
