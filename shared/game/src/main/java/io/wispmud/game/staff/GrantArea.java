package io.wispmud.game.staff;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lets a builder change everything in an area. */
final class GrantArea implements Command {
  private static final Arg<Account> PLAYER = Arg.lesser("builder");
  private static final Arg<List<String>> AREAS = Arg.several(Arg.of("area", GrantArea::area));

  @Override
  public Spec spec() {
    return Spec.named("grant")
        .needs(Rank.ADMIN)
        .forAccounts()
        .switches("del")
        .form(PLAYER, "=", AREAS)
        .help("Let a builder change everything in an area, or in all. With /del, stop that.")
        .example("grant Ann = all");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = args.get(PLAYER);
    Standing standing = account.standing();
    for (String area : args.get(AREAS)) {
      standing = standing.granted(area, !args.has("del"));
    }
    SetRank.change(turn, account, standing);
    if (!standing.rank().atLeast(Rank.BUILDER) && !args.has("del")) {
      turn.reply(
          "That takes effect once they are a Builder: perm " + account.name() + " = Builder");
    }
  }

  private static String area(Turn turn, String typed) {
    if (typed.equalsIgnoreCase("all")) {
      return Standing.EVERY_AREA;
    }
    List<Area> areas = turn.definitions().all(Area.TYPE);
    return areas.stream()
        .filter(area -> area.id().equalsIgnoreCase(typed) || area.name().equalsIgnoreCase(typed))
        .findFirst()
        .map(Area::id)
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no area "
                        + Literals.quote(typed)
                        + ". There are: "
                        + Literals.crop(areas.stream().map(Area::id).collect(joining(", ")), 500)));
  }
}
