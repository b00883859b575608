package io.wispmud.engine.version;

import io.wispmud.engine.text.BundledText;
import java.util.List;

/** The version and the commit that this program was built from. */
public final class ThisBuild {
  private static final List<String> FACTS = BundledText.lines(ThisBuild.class, "build.txt");

  private ThisBuild() {}

  public static Version version() {
    return Version.parse(FACTS.get(0)).orElseThrow();
  }

  /**
   * Such as "WispMUD 1.2.0 (commit 1a2b3c4)". A build from outside a Git checkout has no commit.
   */
  public static String description() {
    return "WispMUD %s (commit %s%s)"
        .formatted(
            FACTS.get(0),
            FACTS.get(1).matches("\\p{XDigit}+") ? FACTS.get(1) : "unknown",
            Boolean.parseBoolean(FACTS.get(2)) ? ", with changes" : "");
  }
}
