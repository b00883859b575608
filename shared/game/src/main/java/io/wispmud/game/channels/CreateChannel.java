package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Makes a channel, which its maker joins and controls. */
record CreateChannel(Commands commands) implements Command {
  static final Setting<Integer> PER_PLAYER =
      Setting.whole(
          "channels.perPlayer",
          5,
          0,
          100,
          "Channels that a player may have made. Builders and above have no such limit.");

  /** The most channels in a game. There is a limit because every process caches the whole list. */
  private static final int MOST = 1000;

  private static final Arg<Naming> NAMING =
      Arg.text("name;alias")
          .map(Naming::parse)
          .map(
              naming ->
                  new Naming(
                      Channel.checkName(naming.name()),
                      naming.aliases().stream().map(Channel::checkName).toList()));
  private static final Arg<String> DESCRIPTION =
      Arg.text("description").map(Channel::checkDescription);

  @Override
  public Spec spec() {
    return Spec.named("channel/create")
        .forAccounts()
        .switches("ic")
        .form(NAMING, "=", DESCRIPTION)
        .form(NAMING)
        .help(
            "Make a channel of your own. With /ic, characters join it and speak on it, rather than"
                + " accounts.")
        .example("channel/create chess club;chess = For those who think ahead.");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.caller().mustHaveVoice();
    ChannelUser caller = ChannelUser.calling(turn);
    Account account = caller.account();
    turn.require(!account.guest(), "That is not for guests.");
    Naming naming = args.get(NAMING);
    Channel channel =
        new Channel(
            Literals.slug(naming.name(), "channel") + "-" + Secrets.code(turn.random(), 8),
            naming.name(),
            naming.aliases(),
            args.find(DESCRIPTION).orElse(""),
            Locks.of(Channel.CONTROL, new Condition.Call("pid", List.of(account.name()))),
            false,
            args.has("ic"),
            account.id());
    turn.definitions().put(Channel.TYPE, channel.id(), channel);
    checkAmongOthers(turn, account, channel);
    ChannelMembership.join(caller, channel);
    turn.reply(
        "You create "
            + channel.name()
            + ", and join it. Others can join with: channel/sub "
            + channel.name());
    ChannelShortcuts.warnOfCommands(turn, commands, channel.words());
  }

  /**
   * Checks that the names are free and that the limits hold. Call it after saving the channel: the
   * list is then read from the store, and a concurrent edit makes the commit conflict.
   */
  private static void checkAmongOthers(Turn turn, Account account, Channel channel) {
    List<Channel> others =
        Channel.all(turn).stream().filter(other -> !other.id().equals(channel.id())).toList();
    for (String word : channel.words()) {
      turn.require(
          others.stream().noneMatch(other -> other.words().contains(word)),
          "There is a channel called " + Literals.quote(word) + " already. Choose another name.");
    }
    turn.require(
        others.size() < MOST, "The game has as many channels as it can hold (" + MOST + ").");
    int allowed = turn.settings().get(PER_PLAYER);
    turn.require(
        account.rank().atLeast(Rank.BUILDER)
            || others.stream().filter(other -> account.id().equals(other.creator())).count()
                < allowed,
        allowed == 0
            ? "In this game only the staff make channels."
            : "You can have made "
                + English.tally(allowed, "channel")
                + " at most. Destroy one first.");
  }
}
