package io.wispmud.game.parties;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** The {@code party accept} command: joins the party to which the actor was last invited. */
final class AcceptInvitation implements Command {
  private static final Arg<String> HOST = Arg.word("leader");

  @Override
  public Spec spec() {
    return Spec.named("party accept")
        .also("party join", "party/accept")
        .forCharacters()
        .form()
        .form(HOST)
        .help(
            "Join the party to which you were last invited, within five minutes. To go where its"
                + " leader goes, follow them.")
        .example("party accept");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    InviteToParty.Invitation invitation = actor.get(InviteToParty.PENDING);
    Party party =
        Optional.of(invitation)
            .filter(open -> open.until().isAfter(turn.now()))
            .flatMap(open -> Party.find(turn, open.party()))
            .filter(found -> !found.members().isEmpty())
            .orElseThrow(() -> new Refusal("Nobody has invited you lately."));
    Player leader = party.players(turn).get(0);
    turn.require(
        args.find(HOST)
            .map(name -> Literals.fold(name).equals(Literals.fold(leader.name())))
            .orElse(true),
        "Your latest invitation is from " + leader.name() + ".");
    Party.of(turn, actor).ifPresent(old -> old.drop(turn, actor, LeaveParty.LEAVES));
    actor.set(InviteToParty.PENDING, InviteToParty.PENDING.usual());
    party
        .admit(turn, actor)
        .tell(turn, Phrase.of("{Member} join{s} the party.").with("member", actor));
    turn.reply(
        Text.of("To go where the leader goes, type ")
            .and(Text.link("follow " + leader.name()))
            .and(". To talk, use party say."));
  }
}
