package io.wispmud.engine.version;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A version number such as {@code 0.2} or {@code 1.0.3}. A suffix such as {@code -SNAPSHOT} is not
 * compared.
 */
public record Version(int major, int minor, int patch) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?(?:\\.(\\d{1,6}))?(?:-[\\w.-]{1,40})?");
  private static final Comparator<Version> ORDER =
      Comparator.comparingInt(Version::major)
          .thenComparingInt(Version::minor)
          .thenComparingInt(Version::patch);

  /** Empty unless the text is one to three numbers with dots between them, and perhaps a suffix. */
  public static Optional<Version> parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    return parts.matches()
        ? Optional.of(
            new Version(number(parts.group(1)), number(parts.group(2)), number(parts.group(3))))
        : Optional.empty();
  }

  public boolean isLaterThan(Version other) {
    return ORDER.compare(this, other) > 0;
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + patch;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
