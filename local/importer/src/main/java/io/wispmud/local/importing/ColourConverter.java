package io.wispmud.local.importing;

import io.wispmud.local.diku.Dialect;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts a file's colour codes into WispMUD's markup, and escapes everything else.
 *
 * <p>The characters that start a code, an opening brace in ROM and an at sign in tbaMUD, are also
 * common in plain text. So they count as codes only if the text has a colour-reset code, or if the
 * file uses colours and the text has a code at the start or end of a word.
 */
record ColourConverter(Dialect dialect, boolean coloured) {
  private static final String ANSI = "\\x1b\\[([\\d;]*)m";
  private static final Pattern BRACES = Pattern.compile(ANSI + "|\\{(.)|[|$]");
  private static final Pattern ADDRESS =
      Pattern.compile("[\\w.+-]*\\w@[\\w-]+(?:\\.[\\w-]+)*\\.[a-z]{2,6}\\b");
  private static final Pattern ATS = Pattern.compile(ANSI + "|@(\\[[FfBb][0-5]{3}]|.)|[|$]");
  private static final Pattern BRACE_AT_AN_EDGE =
      Pattern.compile("(?i)\\B\\{[rgybmcwd]|\\{[rgybmcwd]\\b");
  private static final Pattern AT_AT_AN_EDGE =
      Pattern.compile("(?i)\\B@[rgybmcwdaop\\[]|@[rgybmcwdaop]\\b");
  private static final String HUES = "rgybmcw";

  /** ROM's codes for colours that each player configures, such as the colour of speech. */
  private static final String CHOSEN = "pPsSdZoOiI1234567890kKlLnNaAqQfFeEhHjt";

  private static final Map<String, String> ROM =
      Map.of("x", "|n", "X", "|n", "D", "|x", "/", "\n", "-", "~", "{", "{", "*", "");
  private static final Map<String, String> TBA =
      Map.ofEntries(
          Map.entry("n", "|n"),
          Map.entry("@", "@"),
          Map.entry("*", "@"),
          Map.entry("d", "|x"),
          Map.entry("D", "|x"),
          Map.entry("a", "|021"),
          Map.entry("A", "|053"),
          Map.entry("o", "|520"),
          Map.entry("O", "|530"),
          Map.entry("p", "|301"),
          Map.entry("P", "|501"),
          Map.entry("1", "|C"),
          Map.entry("2", "|c"),
          Map.entry("3", "|w"),
          Map.entry("_", "|u"),
          Map.entry("u", "|u"),
          Map.entry("+", "|h"),
          Map.entry("=", "|*"),
          Map.entry("-", ""));

  String markup(String text) {
    if (isPlain(text)) {
      return text;
    }
    boolean rom = dialect.isOneFile();
    List<MatchResult> addresses =
        rom || text.indexOf('@') < 0 ? List.of() : ADDRESS.matcher(text).results().toList();
    boolean ends =
        (addresses.isEmpty() ? text : ADDRESS.matcher(text).replaceAll(""))
            .contains(rom ? "{x" : "@n");
    boolean colourful = coloured || dialect == Dialect.TBA;
    boolean tinted = colourful && (rom ? BRACE_AT_AN_EDGE : AT_AT_AN_EDGE).matcher(text).find();
    return (rom ? BRACES : ATS)
        .matcher(text)
        .replaceAll(
            found -> {
              String code = found.group(2);
              if (code == null) {
                return found.group(1) == null
                    ? Matcher.quoteReplacement(found.group().repeat(2))
                    : ansi(found.group(1));
              }
              int at = found.start();
              boolean meant =
                  addresses.stream()
                          .noneMatch(address -> address.start() <= at && at < address.end())
                      && (ends || tinted || (colourful && code.equals("@")));
              return Matcher.quoteReplacement(
                  Optional.of(code)
                      .filter(each -> meant)
                      .flatMap(each -> rom ? brace(each, ends) : at(each))
                      .orElseGet(() -> found.group().replace("|", "||").replace("$", "$$")));
            });
  }

  /** Returns the text without colours or markup, for use as a name. */
  String plain(String text) {
    return isPlain(text)
        ? text
        : Pattern.compile("\\|(\\||\\[?(\\d{3}|.))|\\$\\$")
            .matcher(markup(text))
            .replaceAll(
                found ->
                    found.group().equals("||") ? "|" : found.group().equals("$$") ? "\\$" : "");
  }

  private static boolean isPlain(String text) {
    return text.chars().noneMatch(letter -> "{@|$\u001b".indexOf(letter) >= 0);
  }

  private static Optional<String> brace(String code, boolean ends) {
    return Optional.ofNullable(ROM.get(code))
        .or(() -> hue(code))
        .or(() -> Optional.of("|n").filter(plain -> ends && CHOSEN.contains(code)));
  }

  private static Optional<String> at(String code) {
    if (code.length() > 1 && code.startsWith("[")) {
      return Optional.of((code.matches("\\[[Ff].*") ? "|" : "|[") + code.substring(2, 5));
    }
    return Optional.ofNullable(TBA.get(code)).or(() -> hue(code));
  }

  /**
   * Swaps the letter's case: a capital is the brighter shade in the source, and the darker one in
   * WispMUD.
   */
  private static Optional<String> hue(String code) {
    String lower = code.toLowerCase(Locale.ROOT);
    return Optional.of("|" + (code.equals(lower) ? code.toUpperCase(Locale.ROOT) : lower))
        .filter(markup -> HUES.contains(lower));
  }

  private static String ansi(String numbers) {
    List<String> parts = List.of(numbers.split(";", -1));
    return parts.stream()
        .filter(part -> part.matches("3[1-7]"))
        .map(part -> String.valueOf(HUES.charAt(part.charAt(1) - '1')))
        .map(hue -> "|" + (parts.contains("1") ? hue : hue.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElse(numbers.matches("0*") ? "|n" : "");
  }
}
