package io.wispmud.engine.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates a builder's text once: its markup and its inline functions. Arguments are evaluated
 * before their function, and a result is never parsed as markup or as a call again.
 */
final class ProseEvaluator {
  static final int MOST_CHARS = 40_000;

  private static final int DEEPEST = 20;
  private static final int MOST_CALLS = 200;
  private static final Pattern CALL = Pattern.compile("\\$([A-Za-z][a-z0-9]{0,11})\\(");

  /** The one function that needs no brackets. */
  private static final Pattern SPEAKER = Pattern.compile("\\$([Ss]peaker)\\b");

  private static final Pattern KEYWORD = Pattern.compile(" *([a-z]{1,12})=");
  private static final Pattern QUOTED =
      Pattern.compile(" *+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|'((?:[^'\\\\]++|\\\\.)*+)') *+(?=[,)])");

  private final Stage stage;
  private final InlineFunctions functions;
  private String source = "";
  private int at;
  private int calls;
  private int produced;

  ProseEvaluator(Stage stage) {
    this.stage = stage;
    functions = new InlineFunctions(stage);
  }

  /** Throws a {@link Refusal} if a call is wrong, or goes past a bound. */
  Text run(String text) {
    if (text.indexOf('|') < 0 && text.indexOf('$') < 0) {
      return Text.of(text);
    }
    source = text;
    return sequence(0);
  }

  /** Reads to the end, or inside a call to the end of one argument. */
  private Text sequence(int depth) {
    ColourMarkup markup = new ColourMarkup(stage.links());
    StringBuilder run = new StringBuilder();
    int brackets = 0;
    while (at < source.length()
        && (depth == 0 || brackets > 0 || ",)".indexOf(source.charAt(at)) < 0)) {
      char next = source.charAt(at);
      Optional<Matcher> call =
          next == '$'
              ? looking(CALL).filter(found -> functions.has(found.group(1)))
              : Optional.empty();
      if (call.isPresent()) {
        markup.read(run.toString());
        run.setLength(0);
        at = call.get().end();
        markup.insert(call(call.get().group(1), depth + 1));
      } else if (next == '$' && looking(SPEAKER).isPresent()) {
        markup.read(run.toString());
        run.setLength(0);
        String name = looking(SPEAKER).orElseThrow().group(1);
        at += 1 + name.length();
        markup.insert(counted(functions.call(name, List.of(), Map.of())));
      } else if (isEscape(next, depth)) {
        run.append(source.charAt(at + 1));
        at += 2;
      } else {
        brackets += next == '(' ? 1 : next == ')' ? -1 : 0;
        run.append(next);
        at++;
      }
    }
    markup.read(depth == 0 ? run.toString() : run.toString().stripTrailing());
    return markup.text();
  }

  private boolean isEscape(char next, int depth) {
    char following = at + 1 < source.length() ? source.charAt(at + 1) : ' ';
    return (following == '$' && (next == '\\' || next == '$'))
        || (depth > 0 && next == '\\' && ",()='\"".indexOf(following) >= 0);
  }

  private Text call(String name, int depth) {
    if (depth > DEEPEST || ++calls > MOST_CALLS) {
      throw new Refusal("A text has at most " + MOST_CALLS + " functions, " + DEEPEST + " deep.");
    }
    List<Text> positional = new ArrayList<>();
    Map<String, Text> named = new HashMap<>();
    boolean more = !source.startsWith(")", at);
    at += more ? 0 : 1;
    while (more) {
      Optional<Matcher> keyword =
          looking(KEYWORD).filter(found -> functions.takes(name, found.group(1)));
      keyword.ifPresent(found -> at = found.end());
      Text value = argument(depth);
      keyword.ifPresentOrElse(
          found -> named.put(found.group(1), value), () -> positional.add(value));
      if (at == source.length()) {
        throw new Refusal(
            "$" + name + "( has no closing bracket. To show it as it is, write $$" + name + "(.");
      }
      more = source.charAt(at++) == ',';
    }
    return counted(functions.call(name, positional, named));
  }

  private Text counted(Text result) {
    produced += result.plain().length();
    if (produced > MOST_CHARS) {
      throw new Refusal("The functions of a text make at most 40,000 characters.");
    }
    return result;
  }

  private Text argument(int depth) {
    Optional<Matcher> quoted = looking(QUOTED);
    if (quoted.isPresent()) {
      at = quoted.get().end();
      ColourMarkup markup = new ColourMarkup(stage.links());
      markup.read(
          Objects.requireNonNullElse(quoted.get().group(1), quoted.get().group(2))
              .replaceAll("\\\\(['\"])", "$1"));
      return markup.text();
    }
    while (source.startsWith(" ", at)) {
      at++;
    }
    return sequence(depth);
  }

  private Optional<Matcher> looking(Pattern pattern) {
    return Optional.of(pattern.matcher(source).region(at, source.length()))
        .filter(Matcher::lookingAt);
  }
}
