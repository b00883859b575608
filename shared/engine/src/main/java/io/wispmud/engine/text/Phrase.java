package io.wispmud.engine.text;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A message template that is worded for each viewer. <code>{Actor} give{s} {gift} to {taker}.
 * </code> reads "You give" to the actor and "Ann gives" to others. Fill its roles with {@code
 * with}, and send it with {@code turn.narrate}.
 *
 * <p>docs/text.md lists what may stand in braces. The template is parsed once. What fills a role is
 * never parsed.
 */
@PluginApi
public final class Phrase {
  private static final Pattern SLOT = Pattern.compile("\\{([^{}]+)}");
  private static final Pattern ROLE = Pattern.compile("(\\w+)('s|\\.[a-z]+)?(!)?");
  private static final Pattern CHOICE = Pattern.compile("(\\w+)\\?([^|]*)\\|?(.*)");

  private final List<Part> parts;
  private final Map<String, List<Part>> versions;
  private final Map<String, List<Noun>> nouns;
  private final Map<String, Text> texts;

  private interface Part {
    Text tell(Telling telling);
  }

  private Phrase(
      List<Part> parts,
      Map<String, List<Part>> versions,
      Map<String, List<Noun>> nouns,
      Map<String, Text> texts) {
    this.parts = parts;
    this.versions = versions;
    this.nouns = nouns;
    this.texts = texts;
  }

  public static Phrase of(String template) {
    return new Phrase(parse(template), Map.of(), Map.of(), Map.of());
  }

  /**
   * Reads a template that a builder has written, or refuses it. It may have only these roles and
   * texts.
   */
  public static Phrase written(String template, List<String> roles, List<String> texts) {
    try {
      Phrase read = of(template);
      Phrase filled = read;
      for (String role : roles) {
        filled = filled.with(role, Stage.ONLOOKER);
      }
      for (String text : texts) {
        filled = filled.with(text, "");
      }
      if (!filled.seenBy(Stage.ONLOOKER).plain().matches("(?s).*[{}].*")) {
        return read;
      }
    } catch (IllegalArgumentException | StringIndexOutOfBoundsException e) {
      throw unreadable(roles, texts);
    }
    throw unreadable(roles, texts);
  }

  private static Refusal unreadable(List<String> roles, List<String> texts) {
    return new Refusal(
        "In braces, that text can have only: "
            + Stream.concat(roles.stream(), texts.stream()).collect(joining(", "))
            + ", and forms such as s, es, cry|cries and actor.their.");
  }

  /**
   * Uses a different template for the viewers who fill one role. An empty template tells them
   * nothing.
   */
  public Phrase toldTo(String role, String template) {
    return new Phrase(parts, plus(versions, role, parse(template)), nouns, texts);
  }

  public Phrase with(String role, Noun noun) {
    return with(role, List.of(noun));
  }

  public Phrase with(String role, List<? extends Noun> group) {
    return new Phrase(parts, versions, plus(nouns, role, List.copyOf(group)), texts);
  }

  public Phrase with(String role, Text text) {
    return new Phrase(parts, versions, nouns, plus(texts, role, text));
  }

  public Phrase with(String role, String literal) {
    return with(role, Text.of(literal));
  }

  public Text seenBy(Noun viewer) {
    Telling telling = new Telling(viewer);
    List<Part> version =
        versions.entrySet().stream()
            .filter(each -> telling.party(each.getKey()).includesViewer())
            .findFirst()
            .map(Map.Entry::getValue)
            .orElse(parts);
    List<Text> told = new ArrayList<>();
    version.forEach(part -> told.add(part.tell(telling)));
    return Text.join("", told);
  }

  /**
   * The state of wording the phrase for one viewer: the sentence's subject, and whether its next
   * verb is plural.
   */
  private final class Telling {
    private final Noun viewer;
    private @Nullable RoleWording subject;
    private boolean plural;

    Telling(Noun viewer) {
      this.viewer = viewer;
    }

    RoleWording party(String role) {
      List<Noun> members = nouns.get(role);
      if (members == null) {
        throw new IllegalArgumentException("nobody fills {" + role + "}");
      }
      return new RoleWording(members, viewer);
    }

    Text name(String role, boolean fixed) {
      Text text = texts.get(role);
      if (text != null && !nouns.containsKey(role)) {
        return text;
      }
      RoleWording roleWording = party(role);
      boolean reflexive = !fixed && isSubject(roleWording);
      subject = subject == null ? roleWording : subject;
      plural = fixed ? roleWording.members().size() != 1 : roleWording.isPlural();
      return reflexive
          ? roleWording.pronoun(Pronouns.Case.THEMSELVES)
          : fixed ? roleWording.fixedName() : roleWording.name();
    }

    Text pronoun(String role, Pronouns.Case form, boolean fixed) {
      RoleWording roleWording = party(role);
      if (form == Pronouns.Case.THEY) {
        subject = roleWording;
        plural = roleWording.isPluralAsPronoun();
      }
      return roleWording.pronoun(
          form == Pronouns.Case.THEM && !fixed && isSubject(roleWording)
              ? Pronouns.Case.THEMSELVES
              : form);
    }

    Text possessive(String role, boolean fixed) {
      RoleWording roleWording = party(role);
      if (fixed) {
        return roleWording.fixedName().and("'s");
      }
      return isSubject(roleWording)
          ? roleWording.pronoun(Pronouns.Case.THEIR)
          : roleWording.possessive();
    }

    private boolean isSubject(RoleWording roleWording) {
      return subject != null && subject.isSameAs(roleWording);
    }
  }

  private static List<Part> parse(String template) {
    List<Part> parts = new ArrayList<>();
    Matcher slot = SLOT.matcher(template);
    int from = 0;
    while (slot.find()) {
      parts.add(literal(template.substring(from, slot.start())));
      parts.add(part(slot.group(1)));
      from = slot.end();
    }
    parts.add(literal(template.substring(from)));
    return List.copyOf(parts);
  }

  private static Part literal(String text) {
    boolean endsASentence = Stream.of(". ", "! ", "? ").anyMatch(text::contains);
    Text literal = Text.of(text);
    return telling -> {
      if (endsASentence) {
        telling.subject = null;
      }
      return literal;
    };
  }

  private static Part part(String slot) {
    Matcher choice = CHOICE.matcher(slot);
    if (choice.matches()) {
      String role = choice.group(1);
      Text toThem = Text.of(choice.group(2));
      Text toOthers = Text.of(choice.group(3));
      return telling -> telling.party(role).includesViewer() ? toThem : toOthers;
    } else if (slot.equals("s") || slot.equals("es")) {
      return verb("", slot);
    } else if (slot.startsWith("~")) {
      return verb(
          English.conjugate(slot.substring(1), true), English.conjugate(slot.substring(1), false));
    } else if (slot.contains("|")) {
      return verb(slot.substring(0, slot.indexOf('|')), slot.substring(slot.indexOf('|') + 1));
    }
    Part role = role(slot.toLowerCase(Locale.ROOT));
    return Character.isUpperCase(slot.charAt(0))
        ? telling -> role.tell(telling).capitalised()
        : role;
  }

  private static Part verb(String plural, String singular) {
    return telling -> Text.of(telling.plural ? plural : singular);
  }

  private static Part role(String slot) {
    Matcher role = ROLE.matcher(slot);
    if (!role.matches()) {
      throw new IllegalArgumentException("a phrase cannot have {" + slot + "}");
    }
    String name = role.group(1);
    String suffix = role.group(2);
    boolean fixed = role.group(3) != null;
    if (suffix == null) {
      return telling -> telling.name(name, fixed);
    } else if (suffix.equals("'s")) {
      return telling -> telling.possessive(name, fixed);
    }
    Pronouns.Case form = Pronouns.Case.valueOf(suffix.substring(1).toUpperCase(Locale.ROOT));
    return telling -> telling.pronoun(name, form, fixed);
  }

  private static <T> Map<String, T> plus(Map<String, T> roles, String role, T value) {
    Map<String, T> more = new LinkedHashMap<>(roles);
    more.put(role, value);
    return more;
  }
}
