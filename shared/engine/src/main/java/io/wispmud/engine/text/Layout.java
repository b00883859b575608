package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/**
 * Wraps, pads, crops and justifies text by display columns. Styles are kept, and no character is
 * cut.
 */
@PluginApi
public final class Layout {
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  /** Where text sits in its columns. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT,
    FULL
  }

  /** What a reader sees as one character. */
  private record Cell(Span span, int columns) {
    boolean is(String text) {
      return span.text().equals(text);
    }
  }

  private Layout() {}

  /** The columns of its widest line. */
  public static int width(Text text) {
    return lines(text).stream().mapToInt(line -> columns(cells(line))).max().orElse(0);
  }

  public static List<Text> lines(Text text) {
    List<Text> lines = new ArrayList<>();
    List<Span> line = new ArrayList<>();
    for (Span span : text.spans()) {
      String[] pieces = span.text().split("\n", -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          lines.add(new Text(line));
          line.clear();
        }
        if (!pieces[i].isEmpty()) {
          line.add(span.withText(pieces[i]));
        }
      }
    }
    lines.add(new Text(line));
    return lines;
  }

  /**
   * Breaks lines at spaces, or inside a word that has to be. Continuations get {@code indent}
   * spaces.
   */
  public static List<Text> wrap(Text text, int width, int indent) {
    List<Text> wrapped = new ArrayList<>();
    for (Text line : lines(text)) {
      List<Cell> cells = cells(line);
      int from = 0;
      do {
        int margin = from == 0 ? 0 : indent;
        int end = Math.min(cells.size(), Math.max(from + 1, fitting(cells, from, width - margin)));
        int cut = end < cells.size() ? lastSpace(cells, from, end) : end;
        int last = cut;
        while (cut < cells.size() && last > from && cells.get(last - 1).is(" ")) {
          last--;
        }
        wrapped.add(Text.of(" ".repeat(margin)).and(join(cells.subList(from, last))));
        from = cut;
        while (from < cells.size() && cells.get(from).is(" ")) {
          from++;
        }
      } while (from < cells.size());
    }
    return wrapped;
  }

  /** Fills one line out to a width. A line that is wider already stays as it is. */
  public static Text pad(Text line, int width, Align align, String fill) {
    int missing = Math.max(0, width - width(line));
    int before = align == Align.RIGHT ? missing : align == Align.CENTRE ? missing / 2 : 0;
    return filler(fill, before).and(line).and(filler(fill, missing - before));
  }

  /** Cuts one line down to a width, of which the suffix is part. */
  public static Text crop(Text line, int width, String suffix) {
    List<Cell> cells = cells(line);
    if (columns(cells) <= width) {
      return line;
    }
    String mark = width(Text.of(suffix)) < width ? suffix : "";
    return join(cells.subList(0, fitting(cells, 0, width - width(Text.of(mark))))).and(mark);
  }

  /** Wraps text into lines of exactly this width. */
  public static List<Text> justify(Text text, int width, Align align) {
    List<Text> justified = new ArrayList<>();
    for (Text paragraph : lines(text)) {
      List<Text> lines = wrap(paragraph, width, 0);
      for (int i = 0; i < lines.size(); i++) {
        justified.add(
            pad(
                align == Align.FULL && i < lines.size() - 1
                    ? stretch(lines.get(i), width)
                    : lines.get(i),
                width,
                align,
                " "));
      }
    }
    return justified;
  }

  private static Text stretch(Text line, int width) {
    List<Cell> cells = cells(line);
    long gaps = cells.stream().filter(cell -> cell.is(" ")).count();
    long missing = (long) width - columns(cells);
    List<Cell> stretched = new ArrayList<>();
    for (Cell cell : cells) {
      long extra = cell.is(" ") ? (missing + gaps - 1) / gaps-- : 0;
      missing -= extra;
      stretched.addAll(Collections.nCopies((int) extra + 1, cell));
    }
    return join(stretched);
  }

  private static Text filler(String fill, int columns) {
    int each = width(Text.of(fill));
    return Text.of(
        each == 0 ? " ".repeat(columns) : fill.repeat(columns / each) + " ".repeat(columns % each));
  }

  private static int lastSpace(List<Cell> cells, int from, int end) {
    for (int at = end; at > from; at--) {
      if (cells.get(at).is(" ")) {
        return at;
      }
    }
    return end;
  }

  /** The end of the longest run from {@code from} that fits. */
  private static int fitting(List<Cell> cells, int from, int width) {
    int end = from;
    for (int used = 0; end < cells.size() && used + cells.get(end).columns() <= width; end++) {
      used += cells.get(end).columns();
    }
    return end;
  }

  private static int columns(List<Cell> cells) {
    return cells.stream().mapToInt(Cell::columns).sum();
  }

  private static List<Cell> cells(Text line) {
    return line.spans().stream()
        .flatMap(
            span ->
                CHARACTER
                    .matcher(span.text())
                    .results()
                    .map(found -> new Cell(span.withText(found.group()), columns(found.group()))))
        .toList();
  }

  /** An emoji is two columns, however many code points it has. */
  private static int columns(String character) {
    int first = character.codePointAt(0);
    boolean emoji = character.indexOf(0xFE0F) > 0 || (first >= 0x1F1E6 && first <= 0x1FAFF);
    return emoji ? 2 : Math.max(0, WCWidth.wcwidth(first));
  }

  private static Text join(List<Cell> cells) {
    List<Span> spans = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      Span style = cells.get(i).span().withText("");
      run.append(cells.get(i).span().text());
      if (i + 1 == cells.size() || !cells.get(i + 1).span().withText("").equals(style)) {
        spans.add(style.withText(run.toString()));
        run.setLength(0);
      }
    }
    return new Text(spans);
  }
}
