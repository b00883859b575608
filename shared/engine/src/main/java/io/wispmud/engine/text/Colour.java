package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.wispmud.engine.api.PluginApi;
import java.util.Locale;

/**
 * A colour: a name, for which each client picks a shade that is readable on its own background, or
 * an exact {@code #rrggbb}.
 */
@PluginApi
public record Colour(@JsonValue String code) {
  public static final Colour RED = new Colour("red");
  public static final Colour GREEN = new Colour("green");
  public static final Colour YELLOW = new Colour("yellow");
  public static final Colour BLUE = new Colour("blue");
  public static final Colour MAGENTA = new Colour("magenta");
  public static final Colour CYAN = new Colour("cyan");
  public static final Colour GREY = new Colour("grey");
  public static final Colour WHITE = new Colour("white");
  public static final Colour BLACK = new Colour("black");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Colour {}

  static Colour exact(int red, int green, int blue) {
    return new Colour(String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue));
  }

  Colour dark() {
    return new Colour("dark-" + code);
  }
}
