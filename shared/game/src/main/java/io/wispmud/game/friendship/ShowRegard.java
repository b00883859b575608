package io.wispmud.game.friendship;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/**
 * Shows an NPC's regard for the actor and its attitudes to others, or lists the actor's friends.
 */
final class ShowRegard implements Command {
  private static final Arg<Npc> NPC = Arg.npc("someone", "You would have to ask them.");

  @Override
  public Spec spec() {
    return Spec.named("regard")
        .also("friends")
        .forCharacters()
        .form()
        .form(NPC)
        .help(
            "See what an NPC thinks of you and of others, or list your friends. Talking, asking"
                + " about things, a friendly social and the right gifts all win regard. A friend"
                + " helps you in a fight.")
        .example("regard ferryman")
        .example("friends");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(NPC).ifPresentOrElse(npc -> show(turn, npc), () -> list(turn));
  }

  private static void show(Turn turn, Npc npc) {
    Text name = new Definite(npc).mention().capitalised();
    turn.reply(
        Regard.isFriend(turn.actor(), npc)
            ? name.and(" counts you as a friend.")
            : name.and(
                " gives you "
                    + Regard.points(turn.actor(), npc)
                    + " of the "
                    + npc.get(Regard.RESERVE)
                    + " points of regard that make a friend. Talk, ask about things, smile, or"
                    + " bring the right gift."));
    NpcAttitudes.all(turn, npc)
        .forEach(
            (other, attitude) ->
                turn.reply(
                    name.and(
                        " "
                            + attitude.words()
                            + " "
                            + turn.world().prototypes().definite(other)
                            + ".")));
  }

  private static void list(Turn turn) {
    Prototypes prototypes = turn.world().prototypes();
    List<Text> friends =
        Regard.of(turn.actor()).entrySet().stream()
            .filter(
                each ->
                    each.getValue().points()
                        >= prototypes.traits(each.getKey()).get(Regard.RESERVE))
            .map(each -> Text.of(prototypes.definite(each.getKey())))
            .toList();
    turn.reply(
        friends.isEmpty()
            ? Text.of("No NPC is your friend yet.")
            : Text.of("You are friends with ").and(Text.series(friends, "and")).and("."));
  }
}
