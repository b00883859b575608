package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lists past announcements. */
final class ListAnnouncements implements Command {
  private static final Arg<Integer> BACK = Arg.number("how many back");
  private static final int PAGE = 10;

  @Override
  public Spec spec() {
    return Spec.named("news")
        .alsoBeforeLogin()
        .form()
        .form(BACK)
        .help("Read the staff's announcements, ten at a time.")
        .example("news");
  }

  @Override
  public void run(Turn turn, Args args) {
    int back = args.find(BACK).orElse(0);
    List<Announcement> page = Announcement.latest(turn, back, PAGE);
    if (!page.isEmpty() && page.get(0).number() > 1) {
      turn.reply(
          Text.of("For earlier news, type ").and(Text.link("news " + (back + PAGE))).and("."));
    }
    turn.reply(
        page.isEmpty()
            ? Text.of(back == 0 ? "There is no news." : "There is no news so far back.")
            : Text.join(
                "\n",
                page.stream()
                    .map(news -> news.readBy(turn, turn.caller().preferences()))
                    .toList()));
  }
}
