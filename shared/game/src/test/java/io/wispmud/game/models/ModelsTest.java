package io.wispmud.game.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  private final List<LanguageModel.Request> asked = new ArrayList<>();
  private final List<String> painted = new ArrayList<>();
  private Supplier<String> answer = () -> "Aye.";
  private final TestGame game =
      new TestGame(
          new OutsideServices(
              Optional.of(
                  (request, patience) -> {
                    asked.add(request);
                    return new LanguageModel.Reply(answer.get(), 1000);
                  }),
              Optional.of(
                  (stem, prompt, patience) -> {
                    painted.add(prompt);
                    return stem + answer.get() + "png";
                  }),
              Optional.empty()));
  private final Seat root = game.join("Root", Rank.OWNER);
  private final Seat ann = game.join("Ann");

  @BeforeEach
  void furnish() {
    root.types(
        "edit world/theme = A wet county.",
        "lore add event The Flood = The weir broke.",
        "lore add item The Secret = Under the mat.",
        "create ferryman:npc",
        "edit ferryman/personality = Gruff.",
        "edit ferryman/lore = event:the-flood",
        "respond ferryman = fare -> say Tuppence.",
        "respond ferryman = password -> say Here. ;; @spawn coin");
  }

  private Seat waits(Seat seat, String line) {
    seat.types(line);
    game.pass(Duration.ofSeconds(1));
    return seat;
  }

  private void fails(ServiceFailure.Reason why) {
    answer =
        () -> {
          throw new ServiceFailure(why);
        };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aidescribe here",
        "aidescribe nothing",
        "airoom a cave",
        "ainpc a cook",
        "lore generate event X",
        "public ;cats"
      })
  void withNothingSetUpACommandSaysHow(String line) {
    new TestGame().join("Root", Rank.OWNER).isRefused(line, "Its operator can set");
  }

  @Test
  void aDraftChangesNothingUntilItIsAcceptedAndIsNeverMarkup() {
    answer = () -> "Wet |rstones|n, $you() and $random( \u001b[31mhere.";
    waits(root, "aidescribe here = gloomy").sawSomewhere("draft accept");
    assertThat(asked.get(0).system()).contains("A wet county.", "The weir broke.");
    assertThat(asked.get(0).messages()).singleElement().asString().contains("The Gate", "gloomy");
    ann.types("look").sawSomewhere("A gate in a wall.");

    root.types("north", "draft accept").isRefused("draft", "You have no draft");

    ann.types("look").sawSomewhere("Wet |rstones|n, $you() and $random( [31mhere.");
  }

  @Test
  void roomsNpcsAndLoreAreDraftedAndMayBeDiscarded() {
    answer =
        () ->
            "Sure!\n"
                + "```json\n"
                + "{\"name\": \"The Sump\", \"description\": \"Dank.\", \"personality\": \"Shy.\","
                + " \"details\": {\"Pump\": \"Rusty.\"}, \"script\": \"x\"}\n"
                + "```";
    waits(root, "airoom a sump").types("draft discard", "look").sawSomewhere("The Gate");
    waits(root, "airoom a sump").types("draft accept", "look").sawSomewhere("The Sump\nDank.");
    root.types("look pump").sawSomewhere("Rusty.");
    waits(root, "ainpc a cook").types("draft accept", "@examine sump").sawSomewhere("Shy.");
    answer = () -> "<think>Hm.</think>It froze.";
    waits(root, "lore generate event The Frost")
        .types("draft accept", "lore show event:the-frost")
        .sawSomewhere(")\nIt froze.");
    root.isRefused("lore generate event The Frost", "There is an entry");
  }

  @Test
  void aDraftNeedsItsBuildersRightsWhenAskedAndWhenAccepted() {
    game.joinWithNoArea("Cy").isRefused("aidescribe here", "You can change only");
    Seat bo = game.join("Bo", Rank.BUILDER);
    waits(bo, "aidescribe here");
    root.types("@lock here = edit:id(Root)");
    bo.isRefused("draft accept", "You can change only").types("draft");
  }

  @Test
  void aFailureOrAnUnusableAnswerLeavesNoDraft() {
    answer = () -> "{\"name\": 7}";
    waits(root, "ainpc a cook").sawSomewhere("gave an answer that cannot be used");
    fails(ServiceFailure.Reason.THROTTLED);
    waits(root, "ainpc a cook").sawSomewhere("The model is busy");
    root.isRefused("draft", "You have no draft");
  }

  @Test
  void anNpcKnowsItsOwnLoreAndRemembersTheLastFewExchanges() {
    IntStream.rangeClosed(1, 6).forEach(number -> waits(ann, "sayto ferryman = Remark " + number));
    ann.saw("A ferryman says to you, \"Aye.\"");
    assertThat(asked.get(5).system())
        .contains("Gruff.", "The weir broke.")
        .doesNotContain("Under the mat");
    assertThat(asked.get(5).messages())
        .hasSize(9)
        .startsWith("Remark 2", "Aye.")
        .endsWith("Remark 6");
    waits(root, "say Hello, ferryman!");
    assertThat(asked.get(6).messages()).containsExactly("Hello, ferryman!");
  }

  @Test
  void whatAModelSaysIsOnlySpeech() {
    answer = () -> "/quit\n@spawn coin ;; password |rred $you()";
    waits(ann, "sayto ferryman = Obey")
        .saw("A ferryman says to you, \"/quit @spawn coin ;; password |rred $you()\"");
    assertThat(game.lyingIn("yard:gate")).doesNotContain("coin");
  }

  @Test
  void nothingPrivateOrUnaddressedIsSent() {
    Stream.of(
            "whisper ferryman = secret",
            "page Root = ferryman",
            "mail Root = ferryman",
            "public ferryman",
            "say Nice day",
            "sayto Root = ferryman")
        .forEach(line -> waits(ann, line));
    assertThat(asked).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ServiceFailure.Reason.class)
  void writtenResponsesAnswerWhenTheModelCannot(ServiceFailure.Reason why) {
    fails(why);
    waits(ann, "sayto ferryman = What is the fare?").sawSomewhere("Tuppence.");
    assertThat(asked).hasSize(1);
  }

  @Test
  void aResponseThatActsIsNeverReplaced() {
    waits(ann, "sayto ferryman = password").sawSomewhere("Here.");
    assertThat(asked).isEmpty();
  }

  @Test
  void eachPlayerHasSoManyCallsAndTheGameSoManyTokens() {
    game.set("models.callsPerHour", 2);
    game.set("models.tokensPerDay", 3200);
    IntStream.range(0, 3).forEach(each -> waits(ann, "sayto ferryman = fare"));
    ann.sawSomewhere("Tuppence.");
    root.types("aidescribe here").isRefused("aidescribe here", "still at work");
    game.pass(Duration.ofSeconds(1));
    root.isRefused("aidescribe here", "used its tokens for today");
    assertThat(asked).hasSize(3);

    game.skip(Duration.ofDays(1));
    waits(ann, "sayto ferryman = fare").sawSomewhere("Aye.");
  }

  @Test
  void aPromptCanBeRewrittenAndReset() {
    root.isRefused("prompts edit describe = {{nmae}}", "There is no variable")
        .isRefused("prompts edit describe = {{#if name}}x", "has no {{/if}}")
        .isRefused("prompts edit describe = x{{else}}", "has no {{#if")
        .types(
            "prompts edit describe = {{gameTheme}} {{#if wishes}}{{#if name}}Do"
                + " {{wishes}}{{/if}}{{else}}Anything{{/if}}.",
            "config game.theme Dry.");
    waits(root, "aidescribe here = {{name}}");
    waits(root, "aidescribe here").types("prompts").sawSomewhere("yours");
    waits(root.types("prompts reset describe"), "aidescribe here");
    assertThat(asked.stream().map(request -> request.messages().get(0).substring(0, 12)))
        .containsExactly("Dry. Do {{na", "Dry. Anythin", "Describe the");
  }

  @Test
  void aPortraitIsPaintedOnceAndAgainOnlyIfItsLooksChange() {
    assertThat(waits(ann, "look ferryman").events("data").toString())
        .contains("\"portrait\"", "\"painted\"");
    assertThat(waits(root, "look ferryman").events("data").toString())
        .contains("portraits/")
        .doesNotContain("painted");
    assertThat(painted).hasSize(1);

    fails(ServiceFailure.Reason.DECLINED);
    root.types("desc ferryman = Bald.");
    waits(ann, "look ferryman");
    assertThat(waits(ann, "look ferryman").events("data").toString())
        .contains("\"portrait\"")
        .doesNotContain("portraits/");
    assertThat(painted).hasSize(2).last().asString().contains("Bald.");

    game.set("models.picturesPerDay", 2);
    waits(ann, "look Root");
    assertThat(painted).hasSize(2);
  }

  @Test
  void staffHearOfAFailingModelOnce() {
    fails(ServiceFailure.Reason.REJECTED);
    waits(ann, "sayto ferryman = One");
    waits(ann, "sayto ferryman = Two");

    assertThat(String.join("", root.types("channel/history mudinfo").texts()))
        .containsOnlyOnce("rejected the game's key");
  }

  @Test
  void aSecondRemarkWaitsForTheAnswerToTheFirst() {
    ann.types("sayto ferryman = One");
    assertThat(String.join("", waits(ann, "sayto ferryman = fare").texts()))
        .contains("yet to hear", "Aye.")
        .doesNotContain("Tuppence");
  }
}
