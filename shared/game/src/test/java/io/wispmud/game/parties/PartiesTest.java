package io.wispmud.game.parties;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Player;
import io.wispmud.game.testing.TestGame;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PartiesTest {
  private final TestGame game = new TestGame();
  private final Rig.Chair root = game.join("Root", Rank.OWNER);
  private final Rig.Chair ann = game.join("Ann");
  private final Rig.Chair bo = game.join("Bo");
  private final Rig.Chair cy = game.join("Cy");

  private void gather() {
    for (Map.Entry<String, Rig.Chair> guest : List.of(Map.entry("Bo", bo), Map.entry("Cy", cy))) {
      ann.types("party invite " + guest.getKey());
      guest.getValue().types("party accept");
    }
  }

  @Test
  void aPartyTalksAmongItselfAndOutlivesItsLeader() {
    bo.isRefused("party accept", "Nobody has invited");
    gather();
    bo.isRefused("party invite Root", "leader").isRefused("party kick Cy", "leader");
    cy.types("north", "ignore Bo");
    ann.types("party say |rRun|n!");
    cy.saw("[party] Ann: |rRun|n!");
    root.sawNothing();
    bo.types("party say Hello.");
    cy.sawNothing();
    ann.types("party leave");
    bo.types("party kick Cy");
    cy.saw("You are put out of the party.").isRefused("party say Hey.", "no party");
  }

  @Test
  void membersJoinInAndThosePresentShareTheExperience() {
    gather();
    root.types("create rat:npc", "edit rat/experience = 30", "edit rat/bonuses = {health: 20}");
    cy.types("party assist off");
    ann.types("kill rat").saw("Bo attacks the rat!");
    game.until(ann, "corpse", 60);
    assertThat(ann.texts()).noneMatch(text -> text.startsWith("Cy "));
    Stream.of(ann, bo, cy).forEach(member -> member.saw("You gain 12 experience."));
    assertThat(ann.events("data"))
        .anyMatch(event -> event.path("value").path("members").size() == 3);
  }

  @Test
  void aChainFollowsAndStopsAtALock() {
    bo.types("follow Ann");
    cy.types("follow Bo");
    ann.isRefused("follow Cy", "circles").types("north");
    cy.saw("You follow Bo.").saw("The Lawn");
    ann.types("south");
    root.types("@lock hatch = traverse:not id(Cy)");
    ann.types("hatch");
    bo.saw("The Shed");
    cy.sawSomewhere("You cannot follow.");
    ann.types("lose Bo", "out");
    assertThat(bo.texts()).noneMatch(text -> text.contains("The Gate"));
  }

  @Test
  void aRingOfFollowersComesToRest() {
    game.run(
        turn -> {
          Player one = (Player) TestGame.being(turn, "Ann");
          Player other = (Player) TestGame.being(turn, "Bo");
          Follower.tie(turn, one, other);
          Follower.tie(turn, other, one);
        });
    ann.types("north");
    Stream.of(ann, bo).forEach(player -> player.saw("The Lawn"));
    assertThat(ann.texts()).noneMatch(text -> text.contains("You follow"));
  }
}
