package io.wispmud.game.pages;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** The {@code reply} command: answers the latest page. */
final class Reply implements Command {
  private static final Arg<String> WORDS = Arg.text("words");

  @Override
  public Spec spec() {
    return Spec.named("reply")
        .forAccounts()
        .form(WORDS)
        .help("Page whoever paged you last.")
        .example("reply On my way.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account caller = turn.caller().account();
    Speaker last =
        Optional.ofNullable(PageInbox.of(turn, caller).lastFrom())
            .orElseThrow(
                () -> new Refusal("Nobody has paged you yet. Type: page <player> = <words>"));
    Speaker.Remote remote = last.remote();
    if (remote == null) {
      Account account =
          Optional.ofNullable(last.account())
              .flatMap(turn.accounts()::find)
              .orElseThrow(() -> new Refusal(last.name() + " no longer has an account."));
      PageDelivery.sendTyped(turn, List.of(account), args.get(WORDS));
      return;
    }
    turn.caller().mustHaveVoice();
    if (Optional.ofNullable(last.account())
        .flatMap(turn.accounts()::find)
        .filter(
            tied ->
                turn.filter(
                        Hearing.by(
                            tied,
                            Speaker.of(caller),
                            PrivateMessage.MEDIUM,
                            Text.of(args.get(WORDS))))
                    .isEmpty())
        .isPresent()) {
      turn.reply(Hearing.withheldNotice(last.name()));
      return;
    }
    ReplyingAbroad answer =
        new ReplyingAbroad(Speaker.of(caller), remote, Words.typed(args.get(WORDS)));
    turn.publish(answer);
    turn.require(
        answer.isTaken(),
        last.name()
            + " wrote from "
            + remote.network()
            + ", which the game cannot reach just now.");
    PageDelivery.keepCopy(turn, List.of(last.mention().plain()), answer.words());
  }
}
