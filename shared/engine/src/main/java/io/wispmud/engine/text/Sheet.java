package io.wispmud.engine.text;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.api.PluginApi;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lays out values in a text drawing, such as a score sheet. The drawing has fields such as <code>
 * {Name______}</code>, each as wide as it is drawn. A field that is drawn again on later lines
 * wraps onto them. For a screen reader, or in too few columns, it becomes a list of its fields.
 */
@PluginApi
public final class Sheet {
  private static final Pattern FIELD = Pattern.compile("\\{([^{}_]+)_*}");

  private final String drawing;
  private final Map<String, Text> values;

  private Sheet(String drawing, Map<String, Text> values) {
    this.drawing = drawing;
    this.values = values;
  }

  public static Sheet of(String drawing) {
    return new Sheet(drawing.stripTrailing(), Map.of());
  }

  public Sheet with(String field, Object value) {
    Map<String, Text> more = new LinkedHashMap<>(values);
    more.put(field, value instanceof Text text ? text : Text.of(value.toString()));
    return new Sheet(drawing, more);
  }

  public Text readBy(Preferences reader) {
    if (reader.screenReader() || Layout.width(Text.of(drawing)) > reader.columns()) {
      return Text.join(
          "\n",
          values.entrySet().stream()
              .map(field -> Text.of(field.getKey() + ": ").and(field.getValue()))
              .toList());
    }
    Map<String, Deque<Text>> waiting = new HashMap<>();
    List<Text> parts = new ArrayList<>();
    Matcher field = FIELD.matcher(drawing);
    int from = 0;
    while (field.find()) {
      String name = field.group(1);
      int width = Layout.width(Text.of(field.group()));
      Deque<Text> lines =
          waiting.computeIfAbsent(
              name,
              first ->
                  new ArrayDeque<>(
                      Layout.wrap(
                          requireNonNull(values.get(name), () -> "nothing fills {" + name + "}"),
                          width,
                          0)));
      boolean last =
          FIELD
              .matcher(drawing)
              .region(field.end(), drawing.length())
              .results()
              .noneMatch(later -> later.group(1).equals(name));
      Text line =
          last
              ? Layout.crop(Text.join(" ", List.copyOf(lines)), width, "…")
              : Objects.requireNonNullElse(lines.poll(), Text.EMPTY);
      parts.add(
          Text.of(drawing.substring(from, field.start()))
              .in(Colour.GREY)
              .and(Layout.pad(line, width, Layout.Align.LEFT, " ")));
      from = field.end();
    }
    return Text.join("", parts).and(Text.of(drawing.substring(from)).in(Colour.GREY)).mono();
  }
}
