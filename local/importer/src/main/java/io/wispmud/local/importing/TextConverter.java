package io.wispmud.local.importing;

import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Naming;
import io.wispmud.local.diku.AreaRecord;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts a file's texts: it joins hard-wrapped lines into paragraphs, and cleans up names and
 * keywords.
 */
record TextConverter(ColourConverter colours) {
  /** A line counts as hard-wrapped if adding the next word would make it at least this long. */
  private static final int FULL_LINE = 60;

  private static final Pattern LAID_OUT =
      Pattern.compile("[^\\s.!?:\"'] {3,}\\S|\\S {5,}\\S|[-=_*+#~/\\\\]{4}|\\|\\|");
  private static final Pattern SPACES = Pattern.compile("  +");
  private static final Pattern ARTICLE = Pattern.compile("(?i)(an?|the|some) (.+)");
  private static final Pattern KEYWORD = Pattern.compile("(?<!\\S)'([^']+)'|\"([^\"]+)\"|(\\S+)");
  private static final Pattern HEADED = Pattern.compile("(\\s|[-*] |\\d+[.)] |\\w+: ).*");

  /**
   * Joins hard-wrapped lines. Those that look like a table, a sign or a drawing are left as they
   * are, in a fixed-width font.
   */
  String prose(String text) {
    List<String> lines =
        colours.markup(text).replace("\t", "    ").lines().map(String::stripTrailing).toList();
    StringBuilder all = new StringBuilder();
    boolean runsOn = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean continued = runsOn;
      runsOn = i + 1 < lines.size() && runsOn(line, lines.get(i + 1));
      boolean inParagraph = runsOn || continued || lines.size() == 1;
      all.append(inParagraph ? SPACES.matcher(line.strip()).replaceAll(" ") : line)
          .append(runsOn ? ' ' : '\n');
    }
    boolean laidOut = lines.stream().filter(TextConverter::isLaidOut).limit(2).count() == 2;
    return (laidOut ? "|f" : "") + Yaml.tidy(all.toString());
  }

  /**
   * Returns the text as one plain line within the length limit for names, or {@code otherwise} if
   * nothing is left.
   */
  String name(String text, String otherwise) {
    String name = Literals.oneLine(colours.plain(text)).replaceAll("\\s+", " ");
    return Literals.fold(name).isEmpty()
        ? otherwise
        : Literals.crop(name, Limits.NAME_CHARACTERS - 1);
  }

  /**
   * Returns a thing's name, without "a" or "an" where the game would add the same article itself.
   * It does so for names that begin in lower case.
   */
  String noun(AreaRecord.Texts texts) {
    String name = name(texts.name(), name(texts.keywords(), "nameless thing"));
    Matcher article = ARTICLE.matcher(name);
    if (!article.matches()) {
      return name;
    }
    String lower = article.group(1).toLowerCase(Locale.ROOT) + " " + article.group(2);
    return English.withArticle(article.group(2)).equals(lower) ? article.group(2) : lower;
  }

  /** Splits a list of keywords into words and quoted phrases. */
  List<String> keywords(String text) {
    return KEYWORD
        .matcher(colours.plain(text))
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
        .map(
            word ->
                Literals.crop(Literals.fold(Literals.oneLine(word)), Limits.NAME_CHARACTERS - 1))
        .filter(word -> !word.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Sets as aliases the keywords that are not in the name. Those beyond the limit on aliases are
   * stored as an attribute.
   */
  static void alias(DefinitionYaml tree, String name, List<String> keywords) {
    List<String> known = List.of(Literals.fold(name).split(" ", -1));
    List<String> others =
        keywords.stream().distinct().filter(word -> !known.contains(word)).toList();
    tree.set("aliases", others.stream().limit(Naming.MOST_ALIASES).toList());
    tree.keep("keywords", others.stream().skip(Naming.MOST_ALIASES).toList());
  }

  private static boolean runsOn(String line, String next) {
    return !next.isEmpty()
        && line.length() + 1 + next.split(" ", 2)[0].length() >= FULL_LINE
        && !HEADED.matcher(next).matches()
        && !isLaidOut(line)
        && !isLaidOut(next);
  }

  /** The pattern is slow, so a cheap check rules out most lines first. */
  private static boolean isLaidOut(String line) {
    return (line.contains("   ")
            || line.chars().filter(letter -> "-=_*+#~/\\|".indexOf(letter) >= 0).count() >= 2)
        && LAID_OUT.matcher(line).find();
  }
}
