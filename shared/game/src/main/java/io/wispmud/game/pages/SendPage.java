package io.wispmud.game.pages;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Sends a page, or lists the latest. */
final class SendPage implements Command {
  private static final Arg<List<Account>> PLAYERS = Arg.several(Arg.account("player"));
  private static final Arg<Account> PLAYER = Arg.account("player");
  private static final Arg<String> WORDS = Arg.message("words");
  private static final Arg<String> ABROAD = Arg.word("name").shaped("[^=,]+");
  private static final Arg<String> GAME_AND_WORDS = Arg.text("game and words");
  private static final Arg<Integer> COUNT = Arg.number("how many");
  private static final int USUAL = 10;
  private static final int MOST_LISTED = 40;

  @Override
  public Spec spec() {
    return Spec.named("page")
        .forAccounts()
        .also("tell")
        .switches("list")
        .form()
        .form(ABROAD, "@", GAME_AND_WORDS)
        .form(PLAYERS, "=", WORDS)
        .form("=", WORDS)
        .form(PLAYER, WORDS)
        .form(COUNT)
        .help(
            "Send a private line to players anywhere; those who are away get it on returning. With"
                + " no name, it goes to whom you paged last. Alone, it lists your pages.")
        .example("page Ann = Meet me at the gate.")
        .example("tell Ann I am on my way.")
        .example("page");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (args.find(ABROAD).isPresent()) {
      sendAbroad(turn, new PagingAbroad(args.get(ABROAD), args.get(GAME_AND_WORDS)));
    } else if (args.find(WORDS).isEmpty()) {
      list(turn, args.find(COUNT).orElse(USUAL));
    } else {
      PageDelivery.sendTyped(
          turn,
          args.find(PLAYERS)
              .or(() -> args.find(PLAYER).map(List::of))
              .orElseGet(() -> pagedLast(turn)),
          args.get(WORDS));
    }
  }

  private static void sendAbroad(Turn turn, PagingAbroad page) {
    turn.caller().mustHaveVoice();
    turn.publish(page);
    PagingAbroad.Taken taken =
        page.taken().orElseThrow(() -> new Refusal("This game is on no network of games."));
    PageDelivery.keepCopy(turn, List.of(taken.to().mention().plain()), taken.words());
    PageInbox.edit(turn, turn.caller().account(), pager -> pager.to(List.of()));
  }

  private static List<Account> pagedLast(Turn turn) {
    List<Account> last =
        PageInbox.of(turn, turn.caller().account()).lastTo().stream()
            .flatMap(id -> turn.accounts().find(id).stream())
            .toList();
    turn.require(
        !last.isEmpty(),
        "You have not paged anyone yet, or the last was on another game. Type: page <player> ="
            + " <words>");
    return last;
  }

  /** Lists the latest pages, preceded by any older ones that are unread. */
  private static void list(Turn turn, int count) {
    Account reader = turn.caller().account();
    long head = PageDelivery.LOG.last(turn.rows(), reader.id());
    List<PrivateMessage> pages =
        Stream.concat(
                PageDelivery.unread(turn, reader, MOST_LISTED).stream(),
                PageDelivery.LOG
                    .between(turn.rows(), reader.id(), head - Math.min(count, MOST_LISTED), head)
                    .stream())
            .distinct()
            .sorted(Comparator.comparingLong(PrivateMessage::number))
            .limit(MOST_LISTED)
            .toList();
    List<Text> lines = new ArrayList<>();
    for (PrivateMessage page : pages) {
      String note =
          "("
              + turn.durations().ago(page.at(), turn.now())
              + (PageInbox.of(turn, reader).isUnread(page) ? ", new) " : ") ");
      PageDelivery.readBy(turn, reader, page)
          .ifPresent(line -> lines.add(Text.of(note).in(Colour.GREY).and(line)));
    }
    if (!PageInbox.of(turn, reader).unread().isEmpty()) {
      lines.add(Text.of("More are unread. Type ").and(Text.link("page")).and(" again."));
    }
    turn.reply(
        lines.isEmpty()
            ? Text.of("You have no pages. To send one, type: page <player> = <words>")
            : Text.join("\n", lines));
  }
}
