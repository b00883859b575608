package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The sets of third-person pronouns that a character, an NPC or a thing can have. */
@PluginApi
public enum Pronouns {
  THEY("they", "them", "their", "theirs", "themselves"),
  SHE("she", "her", "her", "hers", "herself"),
  HE("he", "him", "his", "his", "himself"),
  IT("it", "it", "its", "its", "itself");

  /** The five grammatical forms of a pronoun, each named after that form of "they". */
  public enum Case {
    THEY,
    THEM,
    THEIR,
    THEIRS,
    THEMSELVES
  }

  private static final List<String> SECOND_PERSON =
      List.of("you", "you", "your", "yours", "yourself");
  private static final List<String> FIRST_PERSON = List.of("i", "me", "my", "mine", "myself");

  private final String forms;

  Pronouns(String... forms) {
    this.forms = String.join(" ", forms);
  }

  /** The case of any personal pronoun. One with two, such as "her", counts as the first. */
  static Optional<Case> caseOf(String word) {
    return Stream.concat(
            Stream.of(SECOND_PERSON, FIRST_PERSON), Stream.of(values()).map(Pronouns::words))
        .map(words -> words.indexOf(word.toLowerCase(Locale.ROOT)))
        .filter(index -> index >= 0)
        .findFirst()
        .map(index -> List.of(Case.values()).get(index));
  }

  static String you(Case form) {
    return pick(SECOND_PERSON, form);
  }

  /** How a sentence about them starts, such as "They are" or "She is". */
  public String opening(String plural, String singular) {
    return English.capitalise(in(Case.THEY)) + " " + (this == THEY ? plural : singular);
  }

  public String in(Case form) {
    return pick(words(), form);
  }

  private List<String> words() {
    return List.of(forms.split(" ", -1));
  }

  private static String pick(List<String> words, Case form) {
    return words.get(List.of(Case.values()).indexOf(form));
  }
}
