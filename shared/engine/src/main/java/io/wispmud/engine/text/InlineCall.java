package io.wispmud.engine.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The arguments of one call of an inline function, by the names in its usage. */
record InlineCall(String usage, List<Text> all, Map<String, Text> named) {
  private static final int WIDEST = 1000;
  private static final int LONGEST_FILL = 8;

  Text text(String name) {
    return find(name).orElseThrow(() -> wrong("It needs its " + name + "."));
  }

  String word(String name, String otherwise) {
    return find(name).map(Text::plain).orElse(otherwise);
  }

  BigDecimal number(String name) {
    return Arithmetic.value(text(name).plain());
  }

  BigDecimal number(String name, int otherwise) {
    return find(name).isPresent() ? number(name) : BigDecimal.valueOf(otherwise);
  }

  int columns(String name, int otherwise) {
    BigDecimal columns = number(name, otherwise);
    if (columns.signum() < 0 || columns.compareTo(BigDecimal.valueOf(WIDEST)) > 0) {
      throw wrong("Its " + name + " is from 0 to " + WIDEST + ".");
    }
    return columns.intValue();
  }

  Layout.Align align(String otherwise) {
    int index = "lcrf".indexOf((word("align", otherwise) + "?").toLowerCase(Locale.ROOT).charAt(0));
    if (index < 0) {
      throw wrong("Its align is l, c, r or f.");
    }
    return List.of(Layout.Align.LEFT, Layout.Align.CENTRE, Layout.Align.RIGHT, Layout.Align.FULL)
        .get(index);
  }

  /**
   * The fill character. Its length is limited rather than its width, since one column can hold any
   * number of combining marks.
   */
  String fill() {
    String fill = word("fillchar", " ");
    if (fill.length() > LONGEST_FILL || fill.contains("\n")) {
      throw wrong("Its fillchar is a character or a few.");
    }
    return fill;
  }

  Refusal wrong(String fault) {
    return new Refusal("Write that function as $" + usage + ". " + fault);
  }

  private Optional<Text> find(String name) {
    return Optional.ofNullable(named.get(name));
  }
}
