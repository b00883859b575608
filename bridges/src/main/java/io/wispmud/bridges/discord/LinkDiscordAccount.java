package io.wispmud.bridges.discord;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/**
 * Gives the caller a code that links their account to their Discord user, or changes or ends that
 * link.
 */
record LinkDiscordAccount(boolean hasToken) implements Command {
  private static final Arg<Boolean> PAGES = Arg.flag("on or off");

  @Override
  public Spec spec() {
    return Spec.named("discordlink")
        .forAccounts()
        .secret()
        .form()
        .form("pages", PAGES)
        .form("end")
        .help(
            "Get a code that ties your account to your Discord user. Pages that come while you are"
                + " away then go to your DMs, unless you switch that off.")
        .example("discordlink");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = turn.caller().account();
    Optional<DiscordAccountLink> tie = DiscordAccountLink.of(turn, account);
    if (args.find(PAGES).isEmpty() && !args.says("end")) {
      turn.require(hasToken, "This game is not connected to Discord.");
      tie.ifPresent(
          found ->
              turn.reply(
                  "You are tied to "
                      + found.name()
                      + " on Discord. Pages to your DMs are "
                      + (found.pages() ? "on." : "off.")
                      + " A new code replaces that."));
      Text offer =
          Text.of(
                  "Within "
                      + DiscordAccountLink.CODE_LIFE.toMinutes()
                      + " minutes, type /link in Discord and give it this code: ")
              .and(Text.of(DiscordAccountLink.offer(turn, account)).bold().mono())
              .and("\nWhoever has the code can get your pages, so keep it to yourself.");
      List<Outlet> caller = List.of(Outlet.anonymous(turn.caller().connection()));
      // A reply is stored in the session's row. Output from a follow-up turn is not, so the code
      // stays out of the store.
      turn.afterwards(later -> later.tell(caller, Kind.INFO, offer));
      return;
    }
    DiscordAccountLink found =
        tie.orElseThrow(
            () ->
                new Refusal(
                    "You are not tied to a Discord user. Type discordlink alone for a code."));
    args.find(PAGES)
        .ifPresentOrElse(
            pages -> {
              new DiscordAccountLink(found.account(), found.user(), found.name(), pages).save(turn);
              turn.reply("Pages to your DMs are " + (pages ? "on." : "off."));
            },
            () -> {
              found.cut(turn);
              turn.reply("You are no longer tied to " + found.name() + ".");
            });
  }
}
