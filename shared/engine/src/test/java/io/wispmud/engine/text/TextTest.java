package io.wispmud.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {

  private final Noun ann = new TestNoun("Ann", Pronouns.THEY);
  private final Noun cat = new TestNoun("a cat", Pronouns.IT);

  @Test
  void aPhraseIsToldFromEachSide() {
    Phrase phrase =
        Phrase.of("{Actor} watch{es} {target}, who {are|is} asleep.")
            .with("actor", cat)
            .with("target", ann);

    assertThat(phrase.seenBy(cat).plain()).isEqualTo("You watch Ann, who is asleep.");
    assertThat(phrase.seenBy(ann).plain()).isEqualTo("A cat watches you, who are asleep.");
  }

  @Test
  void someoneWhoIsBothPartiesIsReflexive() {
    Phrase phrase = Phrase.of("{Actor} pinch{es} {target}.").with("actor", ann).with("target", ann);

    assertThat(phrase.seenBy(ann).plain()).isEqualTo("You pinch yourself.");
    assertThat(phrase.seenBy(cat).plain()).isEqualTo("Ann pinches themselves.");
  }

  @Test
  void whatFillsARoleIsNotParsed() {
    assertThat(
            Phrase.of("{words}")
                .with("words", "{Actor} {s} $1 %s")
                .with("actor", ann)
                .seenBy(cat)
                .plain())
        .isEqualTo("{Actor} {s} $1 %s");
  }

  @ParameterizedTest
  @CsvSource({
    "lantern, a lantern, two lanterns",
    "apple, an apple, two apples",
    "éclair, an éclair, two éclairs",
    "hourglass, an hourglass, two hourglasses",
    "unicorn, a unicorn, two unicorns",
    "unlit torch, an unlit torch, two unlit torches",
    "one-eared cat, a one-eared cat, two one-eared cats",
    "pair of boots, a pair of boots, two pairs of boots",
    "old ferryman, an old ferryman, two old ferrymen",
    "eel knife, an eel knife, two eel knives",
    "loaf, a loaf, two loaves",
    "ruby, a ruby, two rubies",
    "key, a key, two keys",
    "dried fish, a dried fish, two dried fish",
    "the last match, the last match, two last matches",
    "some sand, some sand, two lots of sand",
    "Excalibur, Excalibur, two Excaliburs"
  })
  void thingsAreCountedInEnglish(String name, String one, String two) {
    assertThat(List.of(English.count(1, name), English.count(2, name))).containsExactly(one, two);
  }

  @Test
  void cleaningKeepsEmojiWholeAndDropsWhatCouldForgeOrSteer() {
    assertThat(Literals.oneLine("a\r\nb\u2028c\u0085d\u001b[2J\u009b\u202ee\ud800 👩\u200d🚀"))
        .isEqualTo("a b c d[2Je 👩\u200d🚀");
  }
}
