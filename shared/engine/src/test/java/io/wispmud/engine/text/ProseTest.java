package io.wispmud.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.rows.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
  private static final Noun ANN = new TestNoun("Ann", Pronouns.SHE);
  private static final Noun BO = new TestNoun("Bo", Pronouns.THEY);

  private static Text seen(String source, Noun viewer, Noun actor, long seed) {
    return Prose.of(source)
        .on(
            new Stage(
                viewer,
                Map.of("actor", actor),
                Preferences.USUAL,
                seed,
                (role, name) ->
                    Optional.ofNullable(Map.of("oil", "3", "sly", "|r$space(9)").get(name)),
                command -> Optional.of(command).filter(line -> !line.startsWith("perm"))));
  }

  private static Text seen(String source) {
    return seen(source, BO, ANN, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      value = {
        "|rred|n plain»[{'text':'red','fg':'red'},{'text':' plain'}]",
        "|R|[bx»[{'text':'x','fg':'dark-red','bg':'blue'}]",
        "|530|[=zx»[{'text':'x','fg':'#ffaf00','bg':'#ffffff'}]",
        "|#FF8800x|[#000011y»[{'text':'x','fg':'#ff8800'},{'text':'y','fg':'#ff8800','bg':'#000011'}]",
        "|h|u|i|*x»[{'text':'x','bold':true,'italic':true,'underline':true,'inverse':true}]",
        "a||rb |z|/c|»[{'text':'a|rb |z\\nc|'}]",
        "|lclook well|ltthe |gwell|n|le.»[{'text':'the ','command':'look"
            + " well'},{'text':'well','fg':'green','command':'look well'},{'text':'.'}]",
        "|lcperm Bo = Admin|ltclick|le»[{'text':'click'}]",
        "|g$clr(r, a)$attr(sly)»[{'text':'a','fg':'red'},{'text':'|r$space(9)','fg':'green'}]"
      })
  void markupBecomesSpans(String source, String spans) {
    assertThat(Json.treeOf(seen(source).spans())).isEqualTo(Json.tree(spans.replace('\'', '"')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '`',
      value = {
        "[$pad(천사, 8, c, -)]»[--천사--]",
        "[$pad(|rab, width=4, align=r)]»[  ab]",
        "$crop('one, two, three', 9, …)»one, two…",
        "$crop(a\\, b, 9)»a, b",
        "$just(aa b c dddd, 8)»`aa  b  c\ndddd    `",
        "$eval((2 + 4) * -1.5 % 4)»-1",
        "$toint($mult($attr(oil), $div(10, 4)))»7",
        "$round($sub(1, 0.125), 2) $add(1, 2)»0.88 3",
        "$An(apple), $attr(oil) $pluralize(ruby, $attr(oil))»An apple, 3 rubies",
        "$attr(missing, this, none)»none",
        "$5 $nothing(x) $$pad(x) \\$pad(x)»$5 $nothing(x) $pad(x) $pad(x)",
        "$art(/\\_/\\ , a cat)»/\\_/\\",
        "$random(4, 4) $choice(same, same)»4 same"
      })
  void functionsNest(String source, String text) {
    assertThat(seen(source).plain()).isEqualTo(text);
  }

  @Test
  void aTextIsToldFromEachSide() {
    String source =
        "$You() $conj(watches) $pron(myself). $Pron(they) $conj(be) sure it is $your() hat, not"
            + " $pron(theirs).";

    assertThat(seen(source, ANN, ANN, 1).plain())
        .isEqualTo("You watch yourself. You are sure it is your hat, not yours.");
    assertThat(seen(source, BO, ANN, 1).plain())
        .isEqualTo("Ann watches herself. She is sure it is Ann's hat, not hers.");
    assertThat(seen(source, ANN, BO, 1).plain())
        .isEqualTo("Bo watches themselves. They are sure it is Bo's hat, not theirs.");
  }

  @Test
  void diceCoverTheirRangeAndAreTheSameForEveryViewer() {
    assertThat(
            IntStream.range(0, 200)
                .mapToObj(seed -> seen("$random(1, 3)$choice(a, b)", ANN, ANN, seed).plain()))
        .containsOnly("1a", "2a", "3a", "1b", "2b", "3b");
    assertThat(seen("$random(1000000)", ANN, ANN, 5))
        .isEqualTo(seen("$random(1000000)", BO, ANN, 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      value = {
        "$pad(x»no closing bracket",
        "$pad(x, 99999)»from 0 to 1000",
        "$div(1, 0)»by zero",
        "$eval(2 ** 9)»not a number",
        "$clr(pink, x)»a code",
        "$you(nobody)»actor, this or here",
        "$crop(a, 1, b, c)»in quotes",
        "$pad()»needs its text",
        "$pad(a, 9, l, x|/x)»a character or a few"
      })
  void aWrongCallIsRefusedWhenItIsWritten(String source, String reason) {
    assertThatThrownBy(() -> Prose.of(source))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void depthCallsAndOutputAreBounded() {
    for (String source :
        List.of(
            "$pad(".repeat(50_000),
            "$space(1)".repeat(201),
            "$space(1000)".repeat(41),
            "$just(" + "a|/".repeat(1000) + ", 1000)",
            "$eval(" + "(".repeat(3000) + ")".repeat(3001))) {
      assertThatThrownBy(() -> Prose.of(source)).isInstanceOf(Refusal.class);
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "|",
            "||",
            "|r",
            "|[",
            "|lc",
            "|lt",
            "|le",
            "|/",
            "#",
            "=",
            "500",
            "$",
            "$$",
            "\\",
            "$pad(",
            "$crop(",
            "$just(",
            "$clr(",
            "$choice(",
            "$random(",
            "$eval(",
            "$round(",
            "$conj(",
            "$pron(",
            "$An(",
            "$pluralize(",
            "(",
            ")",
            ")",
            ",",
            "'",
            "\"",
            "width=",
            "0",
            "3",
            "-",
            "1.5",
            "/",
            " ",
            "a",
            "천",
            "😀")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 30_000)
  void anyTextIsShownOrRefusedAndNeverFaults(@ForAll("scraps") String source) {
    try {
      assertThat(seen(source).spans()).allMatch(span -> !span.text().isEmpty());
    } catch (Refusal refusal) {
      assertThat(new Prose(source, null).on(Stage.rehearsal(condition -> {})).plain())
          .isEqualTo(source);
    }
  }

  @Property(seed = "2", tries = 5000)
  void aLiteralShowsAsItIs(@ForAll("scraps") String typed) {
    assertThat(Prose.literal(typed).on(Stage.rehearsal(condition -> {}))).isEqualTo(Text.of(typed));
  }
}
