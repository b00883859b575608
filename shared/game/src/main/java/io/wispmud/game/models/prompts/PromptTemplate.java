package io.wispmud.game.models.prompts;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A prompt's text, with variables and conditionals. A variable's value is never parsed as a
 * template.
 *
 * <p>The syntax is <code>{{name}}</code> and <code>{{#if name}}…{{else}}…{{/if}}</code>.
 */
record PromptTemplate(List<Part> parts) {
  private static final Pattern TAG = Pattern.compile("\\{\\{\\s*(#if\\s+|/)?(\\w+)\\s*}}");
  private static final int DEEPEST = 8;

  /** Literal text, a variable, or a conditional. */
  sealed interface Part {}

  record Plain(String text) implements Part {}

  record Variable(String name) implements Part {}

  record Choice(String name, List<Part> then, List<Part> otherwise) implements Part {}

  /**
   * Parses a template. Refuses one that is malformed, or that uses a variable not in {@code
   * variables}.
   */
  static PromptTemplate parse(String text, List<String> variables) {
    List<Part> whole = new ArrayList<>();
    Deque<Choice> open = new ArrayDeque<>();
    Deque<List<Part>> into = new ArrayDeque<>(List.of(whole));
    Matcher tag = TAG.matcher(text);
    int from = 0;
    while (tag.find()) {
      into.getFirst().add(plain(text.substring(from, tag.start())));
      from = tag.end();
      String name = tag.group(2);
      if ("/".equals(tag.group(1)) || name.equals("else")) {
        check(
            !open.isEmpty() && name.equals(tag.group(1) == null ? "else" : "if"),
            tag.group() + " has no {{#if …}} before it.");
        into.pop();
        if (name.equals("else")) {
          into.push(open.getFirst().otherwise());
        } else {
          open.pop();
        }
        continue;
      }
      check(
          variables.contains(name),
          "There is no variable "
              + Literals.quote(name)
              + " here. There are: "
              + String.join(", ", variables)
              + ".");
      if (tag.group(1) == null) {
        into.getFirst().add(new Variable(name));
      } else {
        check(open.size() < DEEPEST, "Conditions go at most " + DEEPEST + " deep.");
        open.push(new Choice(name, new ArrayList<>(), new ArrayList<>()));
        into.getFirst().add(open.getFirst());
        into.push(open.getFirst().then());
      }
    }
    check(open.isEmpty(), "An {{#if …}} has no {{/if}}.");
    whole.add(plain(text.substring(from)));
    return new PromptTemplate(whole);
  }

  /** Fills in the template. In a condition, a blank or missing variable is false. */
  String render(Map<String, String> values) {
    return render(parts, values).replaceAll("\n{3,}", "\n\n").strip();
  }

  private static String render(List<Part> parts, Map<String, String> values) {
    return parts.stream()
        .map(
            part ->
                part instanceof Choice choice
                    ? render(
                        values.getOrDefault(choice.name(), "").isBlank()
                            ? choice.otherwise()
                            : choice.then(),
                        values)
                    : part instanceof Variable variable
                        ? values.getOrDefault(variable.name(), "")
                        : ((Plain) part).text())
        .collect(joining());
  }

  private static Plain plain(String text) {
    check(
        !text.contains("{{"),
        "In double braces, write a variable, #if and a variable, else, or /if.");
    return new Plain(text);
  }

  private static void check(boolean condition, String fault) {
    if (!condition) {
      throw new Refusal(fault);
    }
  }
}
