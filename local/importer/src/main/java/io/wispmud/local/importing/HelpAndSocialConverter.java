package io.wispmud.local.importing;

import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Naming;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.Dialect;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts help topics and socials. Their ids must be unique in the whole game, not just in an
 * area.
 */
final class HelpAndSocialConverter {
  private static final int FIRST_IMMORTAL_OF_ROM = 52;
  private static final int FIRST_IMMORTAL_OF_MERC = 36;
  private static final Pattern CODE = Pattern.compile("\\$([mM]self|.)|[{}]");
  private static final Map<String, String> CASES =
      Map.of("n", "!", "m", ".them!", "s", ".their", "e", ".they", "mself", ".themselves");

  /**
   * The YAML key for each of a social's lines, in order. The sixth line, for a missing target, has
   * no key.
   */
  private static final List<String> KEYS =
      List.of(
          "alone-to-actor",
          "alone",
          "at-to-actor",
          "at",
          "at-to-target",
          "",
          "self-to-actor",
          "self");

  private final ImportReport report;
  private final Set<String> taken = new HashSet<>();

  HelpAndSocialConverter(ImportReport report) {
    this.report = report;
  }

  /**
   * Converts an area's help topics. Their ids get a prefix so that they do not replace the topics
   * about WispMUD's own commands.
   */
  Map<String, Object> help(ImportedArea region) {
    Map<String, Object> topics = new LinkedHashMap<>();
    for (PlacedRecord<AreaRecord.Help> help : region.all(AreaRecord.Help.class).toList()) {
      List<String> words = help.wording().keywords(help.entry.keywords());
      String text = help.wording().prose(help.entry.text());
      if (words.isEmpty() || text.isEmpty()) {
        region.head.keep("empty-help", List.of(help.entry.keywords() + ": " + help.entry.text()));
        continue;
      }
      int level = help.entry.level() < 0 ? -1 - help.entry.level() : help.entry.level();
      DefinitionYaml topic =
          new DefinitionYaml(report, "help", help.origin())
              .set("name", words.get(0))
              .set("aliases", words.stream().skip(1).limit(Naming.MOST_ALIASES).toList())
              .set("category", "Imported")
              .set(
                  "locks",
                  level
                          >= (help.dialect() == Dialect.ROM
                              ? FIRST_IMMORTAL_OF_ROM
                              : FIRST_IMMORTAL_OF_MERC)
                      ? "view:perm(Builder)"
                      : "")
              .set("text", text);
      region.head.keep("help-keywords", words.stream().skip(1 + Naming.MOST_ALIASES).toList());
      String slug = "imported-" + Literals.slug(words.get(0), "topic");
      topics.put(UniqueIds.unused(slug, taken::add), topic.written());
    }
    return topics;
  }

  Map<String, Object> socials(ImportedArea region) {
    Map<String, Object> socials = new LinkedHashMap<>();
    for (PlacedRecord<AreaRecord.Social> social : region.all(AreaRecord.Social.class).toList()) {
      String id = Literals.slug(social.entry.name(), "");
      List<String> lines = social.entry.lines();
      if (id.isEmpty()
          || String.join("", lines.subList(0, 4)).isEmpty()
          || !taken.add("social " + id)) {
        report.warn(
            social.origin(),
            "the social "
                + Literals.quote(social.entry.name())
                + " is empty or a second of its name, and is only kept.");
        region.head.keep(
            "unused-socials", List.of(social.entry.name() + "\n" + String.join("\n", lines)));
        continue;
      }
      DefinitionYaml tree =
          new DefinitionYaml(report, "social", social.origin()).set("category", "imported");
      for (int i = 0; i < KEYS.size(); i++) {
        String line = social.wording().colours().plain(lines.get(i));
        if (KEYS.get(i).isEmpty()) {
          region.head.keep(
              "social-refusals", line.isEmpty() ? List.of() : List.of(id + ": " + line));
        } else {
          tree.set(KEYS.get(i), phrase(line, KEYS.get(i).startsWith("alone")));
        }
      }
      socials.put(id, tree.written());
    }
    return socials;
  }

  /**
   * Converts a social's line into a phrase template. Braces become parentheses, since a phrase
   * cannot show them. In a line with no target, every code refers to the actor.
   */
  private static String phrase(String line, boolean alone) {
    return CODE.matcher(line)
        .replaceAll(
            found -> {
              String code = found.group(1);
              if (code == null) {
                return found.group().equals("{") ? "(" : ")";
              }
              String form = CASES.get(code.toLowerCase(Locale.ROOT));
              String role = alone || Character.isLowerCase(code.charAt(0)) ? "actor" : "target";
              boolean opens = line.substring(0, found.start()).matches("|.*[.!?] +");
              return form == null
                  ? Matcher.quoteReplacement(
                      found.group().replace("$$", "$").replaceAll("[{}]", ""))
                  : "{" + (opens ? English.capitalise(role) : role) + form + "}";
            });
  }
}
