package io.wispmud.local.diku;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads object records. ROM writes the type and some values as words; the other dialects use
 * numbers.
 */
final class ObjectReader {
  private ObjectReader() {}

  static AreaRecord.Article read(AreaFileParser reader, AreaRecord.Origin origin) {
    AreaTokenizer in = reader.in();
    Map<String, Object> others = new LinkedHashMap<>();
    AreaRecord.Texts texts = reader.texts("an object");
    boolean oneFile = reader.dialect().isOneFile();
    boolean rom = oneFile && Character.isLetter(in.next());
    boolean wide = !oneFile && in.width() >= 9;
    String type =
        rom
            ? in.word("the object's type").toLowerCase(Locale.ROOT)
            : DikuFlags.TYPE.name(in.whole("the object's type"), reader.dialect());
    long flags = reader.flags("the object's extra flags", wide, others);
    long wear = reader.flags("the object's wear flags", wide, others);
    if (!oneFile) {
      keep(others, "affects", in.rest());
    }
    List<String> values = new ArrayList<>();
    while (values.size() < (rom ? 5 : 4)) {
      values.add(
          rom
              ? in.word("the object's five values")
              : String.valueOf(in.number("the object's four values")));
    }
    if (rom) {
      keep(others, "level", String.valueOf(in.number("the object's level")));
      keep(others, "material", texts.more());
      texts = new AreaRecord.Texts(texts.keywords(), texts.name(), texts.line(), "");
    } else if (!oneFile) {
      keep(others, "more-values", in.rest());
    }
    double weight = in.number("the object's weight") / (rom ? 10.0 : 1.0);
    int cost = in.whole("the object's cost");
    if (rom) {
      in.expect(Character.isLetter(in.next()), "the letter of the object's condition");
      keep(others, "condition", String.valueOf(in.letter("a condition")).replace("P", ""));
    } else {
      keep(others, "rent", String.valueOf(in.number("the object's rent")));
      keep(others, "level-and-timer", oneFile ? "" : in.rest());
    }
    List<AreaRecord.Extra> extras = new ArrayList<>();
    List<AreaRecord.Apply> applies = new ArrayList<>();
    for (reader.triggers(others); !reader.isBetweenRecords(); reader.triggers(others)) {
      String what = "E for an extra description, A for an affect or # for the next object";
      boolean known = in.peek().matches(rom ? "[AEF](\\s.*)?|E.*~" : "[AE](\\s.*)?|E.*~");
      if (!known && reader.strays(others)) {
        break;
      }
      in.expect(known, what);
      switch (in.letter(what)) {
        case 'E' -> extras.add(reader.extra());
        case 'A' ->
            applies.add(
                new AreaRecord.Apply(
                    in.whole("what the affect changes"), in.whole("the affect's amount")));
        default ->
            AreaFileParser.append(
                others, "affects", reader.labelled("kind", "location", "amount", "flags"));
      }
    }
    return new AreaRecord.Article(
        origin, texts, type, flags, wear, values, weight, cost, extras, applies, others);
  }

  private static void keep(Map<String, Object> others, String key, String value) {
    if (!value.matches("[0\\s]*")) {
      others.put(key, value.matches("\\d{1,9}") ? Integer.valueOf(value) : value);
    }
  }
}
