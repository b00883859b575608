package io.wispmud.engine.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One sentence, told from each viewer's side: <code>{Actor} give{s} {gift} to {taker}.</code>
 *
 * <ul>
 *   <li><code>{role}</code> is a noun or a text given to {@link #with}. A noun reads as "you" to
 *       itself. A capital letter in the template gives one in the output.
 *   <li><code>{s}</code>, <code>{es}</code> and <code>{are|is}</code> agree with the nearest noun
 *       before them.
 * </ul>
 *
 * <p>The template is parsed once. What fills a role is never parsed.
 */
public final class Phrase {
  private static final Pattern SLOT = Pattern.compile("\\{([^{}]+)}");

  private sealed interface Part {}

  private record Literal(String text) implements Part {}

  private record Role(String name, boolean capital) implements Part {}

  private record Verb(String forYou, String forOthers) implements Part {}

  private final List<Part> parts;
  private final Map<String, Noun> nouns;
  private final Map<String, Text> texts;

  private Phrase(List<Part> parts, Map<String, Noun> nouns, Map<String, Text> texts) {
    this.parts = parts;
    this.nouns = nouns;
    this.texts = texts;
  }

  public static Phrase of(String template) {
    List<Part> parts = new ArrayList<>();
    Matcher slot = SLOT.matcher(template);
    int from = 0;
    while (slot.find()) {
      parts.add(new Literal(template.substring(from, slot.start())));
      parts.add(part(slot.group(1)));
      from = slot.end();
    }
    parts.add(new Literal(template.substring(from)));
    return new Phrase(List.copyOf(parts), Map.of(), Map.of());
  }

  public Phrase with(String role, Noun noun) {
    return new Phrase(parts, plus(nouns, role, noun), texts);
  }

  public Phrase with(String role, Text text) {
    return new Phrase(parts, nouns, plus(texts, role, text));
  }

  public Phrase with(String role, String literal) {
    return with(role, Text.of(literal));
  }

  public Text seenBy(Noun viewer) {
    List<Text> told = new ArrayList<>();
    Set<String> mentioned = new HashSet<>();
    boolean aboutViewer = false;
    for (Part part : parts) {
      if (part instanceof Literal literal) {
        told.add(Text.of(literal.text()));
      } else if (part instanceof Verb verb) {
        told.add(Text.of(aboutViewer ? verb.forYou() : verb.forOthers()));
      } else if (part instanceof Role role) {
        Noun noun = nouns.get(role.name());
        Text text;
        if (noun == null) {
          text =
              requireNonNull(texts.get(role.name()), () -> "nothing fills {" + role.name() + "}");
        } else {
          aboutViewer = noun.id().equals(viewer.id());
          text = refer(noun, aboutViewer, !mentioned.add(noun.id()));
        }
        told.add(role.capital() ? text.capitalised() : text);
      }
    }
    return Text.join("", told);
  }

  private static Text refer(Noun noun, boolean isViewer, boolean again) {
    if (again) {
      return Text.of(isViewer ? "yourself" : "themselves");
    }
    return isViewer ? Text.of("you") : noun.mention();
  }

  private static Part part(String slot) {
    int bar = slot.indexOf('|');
    if (bar >= 0) {
      return new Verb(slot.substring(0, bar), slot.substring(bar + 1));
    }
    return slot.equals("s") || slot.equals("es")
        ? new Verb("", slot)
        : new Role(slot.toLowerCase(Locale.ROOT), Character.isUpperCase(slot.charAt(0)));
  }

  private static <T> Map<String, T> plus(Map<String, T> roles, String role, T value) {
    Map<String, T> more = new HashMap<>(roles);
    more.put(role, value);
    return more;
  }
}
