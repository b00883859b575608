package io.wispmud.game.companions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Pronouns;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Ladder;
import io.wispmud.engine.vitals.Prowess;
import io.wispmud.engine.vitals.Skill;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Adopts a pet, or hires a mercenary. */
record AdoptOrHire(boolean pet) implements Command {
  static final Field<Boolean> PET =
      Field.flag("pet", "Whether a player can adopt it, for its value.");
  static final Field<Integer> WAGE =
      Field.of(
          "wage",
          Formats.whole(0, 1_000_000),
          0,
          "The coins for which it can be hired. With any, it is a mercenary.");
  static final Field<Duration> TERM =
      Field.of(
          "term",
          Formats.duration(Duration.ofMinutes(1), Duration.ofDays(7)),
          Duration.ofMinutes(30),
          "How long it serves for its wage.");
  private static final int MOST_OF_A_SORT = 2;
  private static final Duration BOUND_FOR = Duration.ofDays(365);
  private static final Arg<Being> NPC = Arg.present("someone");

  @Override
  public Spec spec() {
    return pet
        ? Spec.named("adopt")
            .forCharacters()
            .form(NPC)
            .help(
                "Take an animal as your pet, for its price. It follows you, fights for you and"
                    + " carries what you give it, and is there when you next play. You can have"
                    + " two.")
            .example("adopt puppy")
        : Spec.named("hire")
            .forCharacters()
            .form(NPC)
            .help(
                "Hire a mercenary to follow you and fight for you. Look at them for their terms."
                    + " The term runs on while you are away. You can have two.")
            .example("hire sellsword");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (!(args.get(NPC) instanceof Npc npc) || !(pet ? npc.get(PET) : npc.get(WAGE) > 0)) {
      throw new Refusal(pet ? "That is no pet." : "They are not for hire.");
    }
    Player actor = turn.actor();
    turn.require(npc.principal().isEmpty(), "Someone has them already.");
    turn.require(
        !Fitness.of(turn, npc).isShaken(),
        npc.pronouns().opening("are", "is") + " in no mood for that.");

    int price = npc.get(pet ? Item.VALUE : WAGE);
    Purse purse = Purse.of(actor);
    purse.spend(price);
    bind(
        turn,
        actor,
        npc,
        new CompanionService(
            pet ? null : turn.now().plus(npc.get(TERM)), false, false, Instant.EPOCH));
    turn.narrate(
        Phrase.of("{Actor} " + spec().name() + "{s} {companion}{price}.")
            .with("companion", new Definite(npc))
            .with(
                "price",
                (price == 0 ? "" : " for " + purse.say(price))
                    + (pet ? "" : ", for " + turn.durations().format(npc.get(TERM)))));
    turn.publish(new Recruited(actor, npc));
  }

  static void enlist(Turn turn, Enlisting event) {
    Npc npc = event.npc();
    bind(
        turn,
        event.master(),
        npc,
        new CompanionService(
            turn.now().plus(event.bound() ? BOUND_FOR : npc.get(TERM)),
            event.bound(),
            false,
            Instant.EPOCH));
    turn.narrate(
        npc.place(),
        Kind.ACTION,
        Phrase.of("{Companion} falls in behind {master}.")
            .with("companion", new Definite(npc))
            .with("master", event.master()));
    turn.publish(new Recruited(event.master(), npc));
  }

  private static void bind(Turn turn, Player master, Npc npc, CompanionService service) {
    turn.require(
        service.bound()
            || new Companions(turn, master)
                    .all().stream()
                        .map(other -> other.get(CompanionService.FIELD))
                        .filter(other -> !other.bound() && other.isPet() == service.isPet())
                        .count()
                < MOST_OF_A_SORT,
        "You have two already. Dismiss one first.");
    turn.world().roster().release(npc);
    if (!service.isPet()) {
      MercenaryBelongings.deposit(turn, npc);
    }
    npc.alter(own -> own.with(Npc.MASTER, master.id()).with(CompanionService.FIELD, service));
  }

  static Optional<String> terms(Turn turn, Npc npc) {
    Purse purse = Purse.of(turn.actor());
    if (!npc.principal().isEmpty()) {
      return turn.world().players(List.of(npc.principal())).stream()
          .findFirst()
          .map(master -> npc.pronouns().opening("are", "is") + " with " + master.name() + ".");
    } else if (npc.get(PET)) {
      return Optional.of(
          "You could adopt it"
              + (npc.get(Item.VALUE) == 0 ? "." : ", for " + purse.say(npc.get(Item.VALUE)) + "."));
    }
    return Optional.of(npc.get(WAGE))
        .filter(wage -> wage > 0)
        .map(
            wage ->
                "You could hire "
                    + npc.pronouns().in(Pronouns.Case.THEM)
                    + " for "
                    + turn.durations().format(npc.get(TERM))
                    + ", at "
                    + purse.say(wage)
                    + ". "
                    + npc.pronouns().opening("are", "is")
                    + " of level "
                    + Prowess.levelOf(npc)
                    + (npc.get(Skill.KNOWN).isEmpty()
                        ? "."
                        : ", with "
                            + Ladder.show(turn, Traits.NONE.with(Skill.KNOWN, npc.get(Skill.KNOWN)))
                            + "."));
  }
}
