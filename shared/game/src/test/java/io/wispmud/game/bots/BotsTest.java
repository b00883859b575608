package io.wispmud.game.bots;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BotsTest {
  private final List<LanguageModel.Request> asked = new ArrayList<>();
  private final TestGame game =
      new TestGame(
          new OutsideServices(
              Optional.of(
                  (request, patience) -> {
                    asked.add(request);
                    return new LanguageModel.Reply("Aye.", 1);
                  }),
              Optional.empty(),
              Optional.empty()));
  private final Rig.Chair root = game.join("Root", Rank.OWNER);

  private List<String> bots() {
    return game.call(turn -> BotRunner.present(turn).stream().map(Online::name).toList());
  }

  @Test
  void thereAreNoneUntilTheyAreAskedFor() {
    game.pass(Duration.ofMinutes(3));
    assertThat(bots()).isEmpty();
    root.isRefused("botadmin login Tansy", "Allow more")
        .isRefused("botadmin max 99", "from 0 to 20");
  }

  @Test
  void theyComeRoamChatAndTalkToNpcsAndAreMarked() {
    root.types(
        "create ferryman:npc",
        "edit ferryman/talk = say Mind the step.",
        "edit ferryman/personality = Gruff.",
        "edit bot hob/says = Hello, ferryman.",
        "botadmin max 6");

    game.pass(Duration.ofMinutes(40));

    assertThat(String.join("\n", root.texts()))
        .contains("leaves", "[public]", " says, ", "Mind the step.", "Hello, ferryman.");
    assertThat(asked).isEmpty();
    root.types("botadmin max 2", "who")
        .sawSomewhere("1 player and 2 bots online")
        .sawSomewhere(bots().get(0) + " (bot)");
    root.types("botadmin max 0");
    assertThat(bots()).isEmpty();
  }

  @Test
  void theyLeaveWithTheLastPersonAndNoTimerGoesOn() {
    root.types("botadmin max 3", "botadmin login Tansy", "look Tansy")
        .sawSomewhere("mud to the knees");
    root.drops();

    game.pass(Duration.ofMinutes(2));

    assertThat(bots()).isEmpty();
    assertThat(game.<Boolean>call(turn -> turn.timers().isPending(BotRunner.BEAT, ""))).isFalse();
    root.resumes();
    game.pass(Duration.ofMinutes(2));
    assertThat(bots()).isNotEmpty();
  }

  @Test
  void aPlayerKeepsTheirNameAndNobodyCanLogInAsABot() {
    game.join("Tansy");
    root.types("botadmin max 3")
        .isRefused("botadmin login Tansy", "a player has that name")
        .types("botadmin login Hob");
    assertThat(game.visit().tries("connect Hob correct-horse-42")).isFalse();
    root.types("botadmin logout Hob");
    assertThat(game.visit().tries("create Hob correct-horse-42")).isTrue();
  }

  @Test
  void oneTakesNoGiftAndFindsItsWayOutOfTheDark() {
    root.types("botadmin max 1", "botadmin login Tansy", "create gem")
        .isRefused("give gem to Tansy", "is a bot");
    root.types("dig Cellar = down, up", "edit Cellar/light = dark", "teleport Tansy = Cellar");

    game.until(root, "Tansy arrives", 300);
  }
}
