package io.wispmud.game.companions;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Pronouns;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Calls back a companion that is away. */
final class Summon implements Command {
  @Override
  public Spec spec() {
    return Spec.named("summon")
        .forCharacters()
        .form(Companions.ARG)
        .help("Call back a companion that you sent away, or a pet that was knocked out.")
        .example("summon ferret");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(Companions.ARG);
    Instant recovers = npc.get(CompanionService.FIELD).recovers();
    turn.require(
        !npc.place().isLike(turn.here()), npc.pronouns().opening("are", "is") + " here already.");
    turn.require(
        !recovers.isAfter(turn.now()),
        npc.pronouns().opening("are", "is")
            + " still licking "
            + npc.pronouns().in(Pronouns.Case.THEIR)
            + " wounds. Try again in "
            + turn.durations()
                .format(
                    Duration.ofSeconds(
                        1 + Math.max(0, Duration.between(turn.now(), recovers).toSeconds())))
            + ".");
    turn.here()
        .floor()
        .obstacleTo(npc)
        .ifPresent(
            reason -> {
              throw new Refusal(reason);
            });
    Companions companions = new Companions(turn, turn.actor());
    companions.bring(List.of(npc), "{Companions} come{s} to {master}.");
    companions.payOff();
  }
}
