package io.wispmud.bridges.links;

import io.wispmud.engine.Registry;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Provides the admin commands for one network's links, and the arguments that select links: all of
 * them, one game channel's, or a single one.
 *
 * <p>A bridge calls {@link #register} to get the standard commands, and can build more from {@link
 * #spec} and {@link #of}. It must add a {@code status} command itself, because the replies refer to
 * one.
 *
 * @param links the links that the commands change
 * @param wording the commands' first word, and the argument for a remote channel
 */
@PluginApi
public record Choice(Links links, Wording wording) {
  static final Arg<Channel> CHANNEL = Channel.arg();

  /**
   * The most links that one command may select. Each changed link takes several of a commit's rows.
   */
  private static final int MOST = 10;

  /**
   * Registers the link, unlink, enable and disable commands.
   *
   * @param opened runs in the same turn, after a command has made or enabled links
   */
  public void register(Registry registry, Consumer<Turn> opened) {
    LinkActivation linkActivation = new LinkActivation(this, opened);
    Stream.of(
            new LinkChannel(this, linkActivation),
            new UnlinkChannel(this),
            new EnableLink(this, linkActivation),
            new DisableLink(this))
        .forEach(registry::command);
    registry.question(linkActivation.question(), linkActivation::confirm);
  }

  /** Starts the spec of an admin command such as {@code discordadmin status}, with no arguments. */
  public Spec named(String verb) {
    return Spec.named(line(verb)).forAccounts().needs(Rank.ADMIN);
  }

  /**
   * Like {@link #named}, with the forms {@code <channel> = <remote channel>} and {@code <channel>}.
   */
  public Spec spec(String verb) {
    return named(verb).form(CHANNEL, "=", wording.remote()).form(CHANNEL);
  }

  /** A command line for examples and hints: the network's command word, and then {@code rest}. */
  public String line(String rest) {
    return wording.command() + " " + rest;
  }

  /**
   * The links that the arguments select and that pass {@code test}. It refuses if there are none,
   * or more than ten.
   *
   * @param sort what the refusal calls such a link, for example "enabled link"
   */
  public List<Link> of(Turn turn, Args args, Predicate<Link> test, String sort) {
    List<Link> chosen =
        links.all(turn).stream()
            .filter(
                link ->
                    args.find(CHANNEL)
                        .map(channel -> channel.id().equals(link.channel()))
                        .orElse(true))
            .filter(link -> args.find(wording.remote()).map(link.remote()::equals).orElse(true))
            .flatMap(link -> link.stored(turn).stream())
            .filter(test)
            .toList();
    turn.require(
        !chosen.isEmpty(),
        "There is no "
            + (args.find(CHANNEL).isPresent() ? "such " : "")
            + sort
            + ". Type "
            + line("status")
            + " to list the links.");
    turn.require(chosen.size() <= MOST, "That is more than " + MOST + " links. Name a channel.");
    return chosen;
  }

  String network() {
    return links.network();
  }

  String unsent(Turn turn, Link link) {
    long lines = links.waiting(turn, link);
    return lines == 0 ? "" : " It leaves " + English.tally(lines, "line") + " unsent.";
  }
}
