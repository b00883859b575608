package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Takes someone off channels. They may join again. */
final class BootFromChannel implements Command {
  private static final Arg<List<Channel>> CHANNELS = Arg.several(Channel.controlled());
  private static final Arg<Account> PLAYER = target();
  private static final Arg<String> REASON = Arg.text("reason");

  /** An argument for an account that the caller may remove from a channel. */
  static Arg<Account> target() {
    return Arg.account("player")
        .then(
            (turn, target) -> {
              Account caller = turn.caller().account();
              turn.require(
                  !target.id().equals(caller.id()),
                  "To leave a channel yourself, use channel/unsub.");
              turn.require(
                  !target.standing().rank().atLeast(Rank.ADMIN) || caller.outranks(target),
                  target.name() + " controls every channel, and cannot be put off one by you.");
              return target;
            });
  }

  @Override
  public Spec spec() {
    return Spec.named("channel/boot")
        .forAccounts()
        .audited(true)
        .switches("quiet")
        .form(CHANNELS, "=", PLAYER, ":", REASON)
        .form(CHANNELS, "=", PLAYER)
        .help(
            "Take someone off a channel that you control. They can join again unless they are"
                + " banned. With /quiet, the channel is not told.")
        .example("channel/boot public = Ann : Take a breath.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account target = args.get(PLAYER);
    String reason = args.find(REASON).map(text -> ": " + text).orElse(".");
    for (Channel channel : args.get(CHANNELS)) {
      if (ChannelMembership.remove(turn, target, channel)) {
        turn.tell(
            target,
            Kind.SYSTEM,
            Text.of(
                turn.caller().account().name()
                    + " has booted you from "
                    + channel.name()
                    + reason));
        turn.reply("You boot " + target.name() + " from " + channel.name() + ".");
        if (!args.has("quiet")) {
          turn.afterwards(
              later ->
                  ChannelLog.announce(later, channel, "(" + target.name() + " has been booted.)"));
        }
      } else {
        turn.reply(target.name() + " is not on " + channel.name() + ".");
      }
    }
  }
}
