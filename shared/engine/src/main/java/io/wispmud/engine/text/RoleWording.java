package io.wispmud.engine.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The nouns that fill one role in a sentence, worded for one viewer. */
record RoleWording(List<Noun> members, Noun viewer) {
  boolean includesViewer() {
    return members.stream().anyMatch(this::isViewer);
  }

  boolean isSameAs(RoleWording other) {
    return ids().equals(other.ids());
  }

  /** Whether a verb after their name takes the form that goes with "you". */
  boolean isPlural() {
    return includesViewer() || members.size() != 1;
  }

  /** Whether a verb after their pronoun is plural, as in "they are" even for one person. */
  boolean isPluralAsPronoun() {
    return isPlural() || members.get(0).pronouns() == Pronouns.THEY;
  }

  /** "Ann", "you", or "Ann, Bo and you". */
  Text name() {
    Stream<Text> others = members.stream().filter(member -> !isViewer(member)).map(Noun::mention);
    return series(
        Stream.concat(others, includesViewer() ? Stream.of(Text.of("you")) : Stream.empty()));
  }

  /** Their names, with no "you" even for the viewer. */
  Text fixedName() {
    return series(members.stream().map(Noun::mention));
  }

  /** "Ann's", "Mats'" or "your". */
  Text possessive() {
    return includesViewer()
        ? Text.of("your")
        : name().and(name().plain().endsWith("s") ? "'" : "'s");
  }

  Text pronoun(Pronouns.Case form) {
    if (includesViewer()) {
      return Text.of(
          members.size() > 1 && form == Pronouns.Case.THEMSELVES
              ? "yourselves"
              : Pronouns.you(form));
    }
    return Text.of((members.size() == 1 ? members.get(0).pronouns() : Pronouns.THEY).in(form));
  }

  private static Text series(Stream<Text> names) {
    List<Text> all = names.toList();
    return all.isEmpty() ? Text.of("nobody") : Text.series(all, "and");
  }

  private Set<String> ids() {
    return members.stream().map(Noun::id).collect(Collectors.toSet());
  }

  private boolean isViewer(Noun member) {
    return member.id().equals(viewer.id());
  }
}
