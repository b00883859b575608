package io.wispmud.game.accounts;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.access.Subject;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Plays one of the caller's characters or, for staff, an NPC. */
final class GoInCharacter implements Command {
  private static final Arg<String> NAME = Arg.text("character");

  @Override
  public Spec spec() {
    return Spec.named("ic")
        .also("puppet")
        .forAccounts()
        .form()
        .form(NAME)
        .help(
            "Play one of your characters; with no name, the last. Builders can also play an NPC"
                + " here that they may edit.")
        .example("ic Lark");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = turn.caller().account();
    Player chosen =
        args.find(NAME)
            .map(
                name ->
                    turn.accounts()
                        .character(account, name)
                        .orElseGet(() -> puppet(turn, account, name)))
            .orElseGet(
                () ->
                    account
                        .lastPlayed()
                        .map(turn.world()::player)
                        .orElseThrow(
                            () -> new Refusal("You have no character. Type: charcreate <name>")));
    if (turn.caller().character().equals(Optional.of(chosen.id()))) {
      turn.reply("You are " + chosen.mention().plain() + " already.");
    } else {
      turn.reply(Kind.SYSTEM, Text.of("You become ").and(chosen.mention()).and("."));
      turn.logins().play(chosen.id());
    }
  }

  private static Player puppet(Turn turn, Account account, String name) {
    String own =
        turn.world().players(account.characters()).stream()
            .map(Player::name)
            .sorted()
            .collect(joining(", "));
    String missing = "You have no character %s. Yours are: " + (own.isEmpty() ? "none" : own) + ".";
    turn.require(
        account.rank().atLeast(Rank.BUILDER) && turn.caller().character().isPresent(),
        missing.formatted(Literals.quote(name)));
    Npc npc =
        new Finder<>(turn.here().npcs(), missing + " No NPC here has that name either.").one(name);
    turn.require(
        turn.caller().rights().mayPuppet(npc), "You may not play that NPC. " + Rights.REFUSAL);
    turn.publish(new StaffActed(account, "ic " + npc.name()));
    return turn.world().embody(npc, turn.here(), account.id());
  }

  /** Takes the account's sessions out of any NPC that it no longer has the right to play. */
  static void review(Turn turn, Account account) {
    for (Online seat : turn.presence().of(account)) {
      turn.world()
          .playedBy(seat)
          .filter(
              player ->
                  player.npc().isPresent()
                      && !new Rights(
                              turn.access(),
                              new Subject(account, account.lastPlayed().orElse(null)))
                          .mayPuppet(player))
          .ifPresent(player -> turn.logins().dismiss(seat));
    }
  }
}
