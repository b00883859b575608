package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;

/** Lists the caller's channels, shows one, or speaks on one. */
final class SpeakOnChannel implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();
  private static final Arg<String> WORDS = Arg.text("words");
  private static final Arg<String> BOTH = Arg.text("channel> <words");

  @Override
  public Spec spec() {
    return Spec.named("channel")
        .forAccounts()
        .also("chan")
        .form()
        .form(CHANNEL)
        .form(CHANNEL, "=", WORDS)
        .form(BOTH)
        .help(
            "List your channels, read about one, or speak on one. A channel's name alone speaks"
                + " too, and a colon before the words acts them out.")
        .example("public Hello, everyone.")
        .example("public :waves.")
        .example("channel rest room = Anyone here?")
        .example("channel");
  }

  @Override
  public void run(Turn turn, Args args) {
    ChannelUser caller = ChannelUser.calling(turn);
    if (args.find(WORDS).isPresent()) {
      ChannelLog.speak(caller, args.get(CHANNEL), args.get(WORDS));
    } else if (args.find(CHANNEL).isPresent()) {
      describe(caller, args.get(CHANNEL));
    } else if (args.find(BOTH).isEmpty()) {
      turn.reply(
          ChannelListing.of(caller, "Your channels:", caller.subscriptions())
              .and("\nTo speak, type a channel's name and your words. For more, type ")
              .and(Text.link("channel/all"))
              .and("."));
    } else if (!ChannelShortcuts.speak(caller, args.get(BOTH), name -> true)) {
      String line = args.get(BOTH);
      caller.require(line.split(line.contains("=") ? " *=" : " ", 2)[0]);
      throw new Refusal("Type: channel <channel> = <words>");
    }
  }

  private static void describe(ChannelUser caller, Channel channel) {
    String locks =
        caller.controls(channel)
            ? "\nLocks: " + (channel.locks().equals(Locks.NONE) ? "none" : channel.locks())
            : "";
    caller
        .turn()
        .reply(
            ChannelListing.line(caller, channel)
                .and(locks)
                .and(ChannelListing.notes(caller.turn(), channel)));
  }
}
