package io.wispmud.game.parties;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Invites a player to the actor's party, creating the party if there is none. */
final class InviteToParty implements Command {
  static final Field<Invitation> PENDING =
      Field.memory("invitation", Invitation.class, new Invitation("", Instant.EPOCH));
  private static final Duration OPEN_FOR = Duration.ofMinutes(5);
  private static final Arg<Player> GUEST =
      Arg.word("player")
          .then(
              (turn, name) ->
                  turn.presence().everyone().stream()
                      .filter(
                          seat ->
                              seat.isConnected()
                                  && Literals.fold(seat.name()).equals(Literals.fold(name)))
                      .flatMap(seat -> turn.world().playedBy(seat).stream())
                      .filter(player -> player.sort() == Sort.CHARACTER)
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new Refusal(
                                  "Nobody called "
                                      + Literals.quote(name)
                                      + " is playing. Type who to see who is.")));

  record Invitation(String party, Instant until) {}

  @Override
  public Spec spec() {
    return Spec.named("party invite")
        .also("party/invite", "invite")
        .forCharacters()
        .form(GUEST)
        .help("Ask a player into your party, or start one with them. Only its leader can.")
        .example("party invite Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    Player guest = args.get(GUEST);
    turn.caller().mustHaveVoice();
    turn.require(!guest.isLike(actor), "Name someone else.");
    turn.require(
        Party.of(turn, guest).filter(theirs -> theirs.members().size() > 1).isEmpty(),
        guest.name() + " is in a party already.");
    Party band =
        Party.of(turn, actor)
            .orElseGet(() -> new Party(turn.newId(), List.of()).admit(turn, actor));
    turn.require(band.isLedBy(actor), "Only the party's leader can invite.");
    turn.require(
        band.members().size() < Party.MOST, "Your party is full: the limit is " + Party.MOST + ".");
    Text asked =
        actor
            .mention()
            .and(" invites you to a party. To join, type ")
            .and(Text.link("party accept"))
            .and(".");
    turn.require(PartySay.pass(turn, guest, asked), Hearing.withheldNotice(guest.name()));
    guest.set(PENDING, new Invitation(band.id(), turn.now().plus(OPEN_FOR)));
    turn.reply(Text.of("You invite ").and(guest.mention()).and(" to your party."));
  }
}
