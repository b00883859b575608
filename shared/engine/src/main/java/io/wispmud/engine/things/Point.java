package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A point of a terrain, written {@code x,y} or {@code x,y,z}. East, north and up count upwards. */
@PluginApi
public record Point(int x, int y, int z) {
  private static final Pattern WRITTEN =
      Pattern.compile(" *(-?\\d{1,7}) *, *(-?\\d{1,7}) *(?:, *(-?\\d{1,7}) *)?");

  /** A file may write one as a list too. */
  public static final Format<Point> FORMAT =
      new Format<>(
          Format.typeOf(Point.class),
          yaml ->
              Formats.TEXT
                  .list(3)
                  .read(yaml)
                  .flatMap(parts -> yaml.checked(() -> parse(String.join(",", parts)))),
          (point, writing) ->
              Optional.of(
                  point.z == 0 ? List.of(point.x, point.y) : List.of(point.x, point.y, point.z)),
          vocabulary -> Map.of("type", List.of("array", "string")));

  /** Reads a point, or refuses it. */
  public static Point parse(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (!parts.matches()) {
      throw new Refusal(Literals.quote(text) + " is not a point. Write one as 3,4 or 3,4,1.");
    }
    return new Point(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
  }

  public Point towards(Direction way) {
    return new Point(x + way.east(), y + way.north(), z + way.up());
  }

  @Override
  public String toString() {
    return x + "," + y + (z == 0 ? "" : "," + z);
  }
}
