package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Adds the caller's personal aliases for a channel. */
record AddChannelAlias(Commands commands) implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();
  private static final Arg<List<String>> ALIASES = words();
  private static final int MOST = 50;

  /** An argument of the form {@code alias;alias}, folded. */
  static Arg<List<String>> words() {
    return Arg.text("alias;alias")
        .map(Naming::parse)
        .map(
            naming ->
                Stream.concat(Stream.of(naming.name()), naming.aliases().stream())
                    .map(Channel::checkName)
                    .map(Literals::fold)
                    .toList());
  }

  @Override
  public Spec spec() {
    return Spec.named("channel/alias")
        .forAccounts()
        .form(CHANNEL, "=", ALIASES)
        .help("Give a channel names of your own, which speak on it too.")
        .example("channel/alias public = pub;chat");
  }

  @Override
  public void run(Turn turn, Args args) {
    add(ChannelUser.calling(turn), args.get(CHANNEL), args.get(ALIASES));
    ChannelShortcuts.warnOfCommands(turn, commands, args.get(ALIASES));
  }

  static void add(ChannelUser caller, Channel channel, List<String> words) {
    Turn turn = caller.turn();
    caller.mustBeSubscribed(channel);
    for (String word : words) {
      caller
          .find(word)
          .ifPresent(
              other ->
                  turn.require(
                      other.id().equals(channel.id()),
                      Literals.quote(word)
                          + " means "
                          + other.name()
                          + " already. Choose another."));
      caller.retune(tuning -> tuning.aliased(word, channel));
    }
    turn.require(
        caller.tuning().aliases().size() <= MOST,
        "You can have " + MOST + " aliases at most. Drop one with channel/unalias.");
    turn.reply("You can now call " + channel.name() + ": " + String.join(", ", words) + ".");
  }
}
