package io.wispmud.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseTest {
  private final Noun ann = new TestNoun("Ann", Pronouns.SHE);
  private final Noun mats = new TestNoun("Mats", Pronouns.HE);
  private final Noun cy = new TestNoun("Cy", Pronouns.THEY);

  private List<String> told(Phrase phrase) {
    return Stream.of(ann, mats, cy).map(viewer -> phrase.seenBy(viewer).plain()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '`',
      value = {
        "{Actor} slap{s} {target's} hand.»You slap Mats' hand.»Ann slaps your hand.»Ann slaps Mats'"
            + " hand.",
        "{Actor} {~try} {actor's} key on {target.them}.»You try your key on him.»Ann tries her key"
            + " on you.»Ann tries her key on him.",
        "{Actor.they} {~have} hurt {actor.them}; it is {target.theirs}.»You have hurt yourself; it"
            + " is his.»She has hurt herself; it is yours.»She has hurt herself; it is his.",
        "{Actor} ask{s} {target} to help {actor.them!}.»You ask Mats to help you.»Ann asks you to"
            + " help her.»Ann asks Mats to help her.",
        "{Actor!} chant{s} {actor?the holy|a strange} prayer.»Ann chants the holy prayer.»Ann"
            + " chants a strange prayer.»Ann chants a strange prayer.",
        "{Actor} nod{s}. {Target} see{s} {actor}.»You nod. Mats sees you.»Ann nods. You see"
            + " Ann.»Ann nods. Mats sees Ann."
      })
  void eachViewerHasTheirOwnSide(String template, String toAnn, String toMats, String toCy) {
    assertThat(told(Phrase.of(template).with("actor", ann).with("target", mats)))
        .containsExactly(toAnn, toMats, toCy);
  }

  @Test
  void oneWhoIsTheyTakesAPluralVerbOnlyAfterThePronoun() {
    assertThat(
            Phrase.of("{Actor} {are|is} here, and {actor.they} {are|is} wet.")
                .with("actor", cy)
                .seenBy(ann)
                .plain())
        .isEqualTo("Cy is here, and they are wet.");
  }

  @Test
  void aGroupIsPlural() {
    assertThat(
            told(
                Phrase.of("{Group} warm{s} {group} at {group.their} fire.")
                    .with("group", List.of(ann, mats))))
        .containsExactly(
            "Mats and you warm yourselves at your fire.",
            "Ann and you warm yourselves at your fire.",
            "Ann and Mats warm themselves at their fire.");
  }

  @Test
  void onePartyCanHaveAMessageOfItsOwnOrNone() {
    assertThat(
            told(
                Phrase.of("{Actor} smile{s}.")
                    .toldTo("actor", "You smile at {target}, and plot.")
                    .toldTo("target", "")
                    .with("actor", ann)
                    .with("target", mats)))
        .containsExactly("You smile at Mats, and plot.", "", "Ann smiles.");
  }

  @ParameterizedTest
  @CsvSource({
    "smile, smiles",
    "kiss, kisses",
    "fly, flies",
    "die, dies",
    "play, plays",
    "go, goes",
    "are, is",
    "push, pushes",
    "use, uses",
    "coo, coos",
    "focus, focuses"
  })
  void verbsAgree(String plural, String singular) {
    assertThat(
            List.of(
                English.conjugate(plural, true),
                English.conjugate(plural, false),
                English.conjugate(singular, false)))
        .containsExactly(plural, singular, singular);
  }
}
