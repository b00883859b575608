package io.wispmud.game.parties;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Makes the actor follow someone from room to room. */
final class Follow implements Command {
  private static final Arg<Being> LEADER = Arg.present("someone");

  @Override
  public Spec spec() {
    return Spec.named("follow")
        .forCharacters()
        .form(LEADER)
        .help("Take each exit that someone takes, as far as you can. End that with unfollow.")
        .example("follow Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    Being leader = args.get(LEADER);
    if (leader.isLike(actor)) {
      Unfollow.stop(turn);
      return;
    }
    Set<String> ahead = new HashSet<>();
    for (Optional<String> next = Optional.of(leader.id());
        next.isPresent() && ahead.add(next.get()); ) {
      next = Follower.of(turn.here(), next.get()).map(Follower::leader);
    }
    turn.require(
        !ahead.contains(actor.id())
            && !(leader instanceof Npc && leader.principal().equals(actor.id())),
        "They are following you, so you would go round in circles.");
    turn.require(
        !(leader instanceof Player player)
            || PartySay.hears(turn, player, Text.of("follow")).isPresent(),
        "They do not want your company.");
    Follower.tie(turn, actor, leader);
    turn.narrate(Phrase.of("{Actor} start{s} to follow {leader}.").with("leader", leader));
  }
}
