package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text table with headings; send it with {@code turn.reply}. It wraps cells to fit its reader's
 * width, and becomes a list for a screen reader.
 */
@PluginApi
public final class Table {
  private static final String GAP = "  ";
  private static final int NARROWEST = 8;

  private final List<String> headings;
  private final List<List<Text>> rows = new ArrayList<>();

  public Table(String... headings) {
    this.headings = List.of(headings);
  }

  public Table add(Text... cells) {
    if (cells.length != headings.size()) {
      throw new IllegalArgumentException("a row needs " + headings.size() + " cells");
    }
    rows.add(List.of(cells));
    return this;
  }

  public Table add(String... cells) {
    return add(Stream.of(cells).map(Text::of).toArray(Text[]::new));
  }

  public Text readBy(Preferences reader) {
    List<Text> titles = headings.stream().map(heading -> Text.of(heading).in(Colour.GREY)).toList();
    List<List<Text>> all = Stream.concat(Stream.of(titles), rows.stream()).toList();
    int[] widths =
        IntStream.range(0, headings.size())
            .map(
                column ->
                    all.stream().mapToInt(row -> Layout.width(row.get(column))).max().orElse(0))
            .toArray();
    if (reader.screenReader()
        || !shrink(widths, reader.columns() - GAP.length() * (widths.length - 1))) {
      return Text.join("\n", rows.stream().map(this::listed).toList());
    }
    return Text.join("\n", all.stream().flatMap(row -> lines(row, widths).stream()).toList())
        .mono();
  }

  /** Narrows the widest columns. False if they cannot fit and stay readable. */
  private static boolean shrink(int[] widths, int space) {
    for (int excess = IntStream.of(widths).sum() - space; excess > 0; excess--) {
      int widest =
          IntStream.range(0, widths.length)
              .boxed()
              .max(Comparator.comparingInt(column -> widths[column]))
              .orElseThrow();
      if (widths[widest]-- <= NARROWEST) {
        return false;
      }
    }
    return true;
  }

  private static List<Text> lines(List<Text> row, int[] widths) {
    List<List<Text>> cells =
        IntStream.range(0, widths.length)
            .mapToObj(column -> Layout.wrap(row.get(column), widths[column], 0))
            .toList();
    List<Text> lines = new ArrayList<>();
    for (int at = 0; at < cells.stream().mapToInt(List::size).max().orElse(0); at++) {
      List<Text> parts = new ArrayList<>();
      for (List<Text> cell : cells) {
        parts.add(at < cell.size() ? cell.get(at) : Text.EMPTY);
      }
      while (!parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
        parts.remove(parts.size() - 1);
      }
      lines.add(
          Text.join(
              GAP,
              IntStream.range(0, parts.size())
                  .mapToObj(
                      column ->
                          Layout.pad(
                              parts.get(column),
                              column == parts.size() - 1 ? 0 : widths[column],
                              Layout.Align.LEFT,
                              " "))
                  .toList()));
    }
    return lines;
  }

  private Text listed(List<Text> row) {
    return Text.join(
        "; ",
        IntStream.range(0, row.size())
            .filter(column -> !row.get(column).isEmpty())
            .mapToObj(
                column ->
                    column == 0
                        ? row.get(0)
                        : Text.of(headings.get(column) + ": ").and(row.get(column)))
            .toList());
  }
}
