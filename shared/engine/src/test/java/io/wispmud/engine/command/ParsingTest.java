package io.wispmud.engine.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParsingTest {
  private static final Arg<String> LEFT = Arg.text("left");
  private static final Arg<String> RIGHT = Arg.text("right");

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of("a", "to", "TO", " ", " ", "=", "/", "@", ":", ",", "İ", "😀")
        .list()
        .ofMinSize(1)
        .ofMaxSize(10)
        .map(parts -> String.join("", parts).strip())
        .filter(text -> !text.isEmpty());
  }

  @Property(seed = "1", tries = 5000)
  void everyReadingOfAFormHasAllOfTheLineAndNothingElse(@ForAll("scraps") String line) {
    for (String separator : List.of("=", "to")) {
      assertThat(new ArgumentForm(List.of(LEFT, separator, RIGHT)).readings(line))
          .allSatisfy(
              reading ->
                  assertThat((reading.get(LEFT) + separator + reading.get(RIGHT)).replace(" ", ""))
                      .isEqualToIgnoringCase(line.replace(" ", "")));
    }
  }

  @Property(seed = "2", tries = 5000)
  void whatWasMeantIsAmongTheReadings(
      @ForAll("scraps") String left, @ForAll("scraps") String right) {
    assertThat(new ArgumentForm(List.of(LEFT, "to", RIGHT)).readings(left + " to " + right))
        .contains(Map.of(LEFT, left, RIGHT, right));
    assertThat(new ArgumentForm(List.of(LEFT, "=", RIGHT)).readings("x = " + right))
        .containsExactly(Map.of(LEFT, "x", RIGHT, right));
  }

  @Property(seed = "3", tries = 5000)
  void whatFollowsACommandsNameIsPassedOnUntouched(@ForAll("scraps") String rest) {
    assertThat(Invocation.of("@Verb/One/two " + rest))
        .contains(new Invocation("verb", List.of("one", "two"), rest));
    assertThat(Invocation.of(rest)).isNotEmpty().allMatch(reading -> rest.endsWith(reading.rest()));
  }
}
