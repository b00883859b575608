package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.regex.Pattern;

/** Ids of the form {@code area:name}. */
@PluginApi
public final class Ids {
  /**
   * The area of what every world shares, such as the prototypes {@code container} and {@code npc}.
   */
  public static final String COMMON = "common";

  /** The rule for either half of an id, as error messages state it. */
  public static final String RULE =
      "Use up to 60 lower-case letters, digits, hyphens and underscores.";

  private static final Pattern PART = Pattern.compile("[a-z0-9][a-z0-9_-]{0,59}");

  private Ids() {}

  public static boolean isPart(String text) {
    return PART.matcher(text).matches();
  }

  public static String area(String id) {
    return id.contains(":") ? id.substring(0, id.indexOf(':')) : id;
  }

  public static String name(String id) {
    return id.substring(id.indexOf(':') + 1);
  }

  /** Puts a bare name into an area, and leaves a whole id alone. */
  public static String within(String area, String name) {
    return name.contains(":") ? name : area + ":" + name;
  }

  /** Returns {@code part} if it is valid as one half of an id, and otherwise refuses. */
  public static String check(String part) {
    if (!isPart(part)) {
      throw new Refusal(Literals.quote(part) + " cannot be an id. " + RULE);
    }
    return part;
  }
}
