package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Sets a lower account's rank or permissions. */
final class SetRank implements Command {
  private static final Arg<Account> ANYONE = Arg.account("player");
  private static final Arg<Account> PLAYER = Arg.lesser("player");
  private static final Arg<List<String>> WORDS =
      Arg.several(Arg.text("rank or permission").map(Literals::fold));
  private static final int MOST = 30;

  @Override
  public Spec spec() {
    return Spec.named("perm")
        .needs(Rank.ADMIN)
        .forAccounts()
        .switches("del", "account")
        .form(PLAYER, "=", WORDS)
        .form(ANYONE)
        .help(
            "See a player's standing, or give them a rank below your own or a permission for locks"
                + " to ask after. With /del, take it away. The ranks are Player, Helper, Builder,"
                + " Admin and Owner.")
        .example("perm Ann = Builder")
        .example("perm Ann = healer")
        .example("perm Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = args.find(PLAYER).orElseGet(() -> args.get(ANYONE));
    Standing standing = account.standing();
    for (String word : args.find(WORDS).orElse(List.of())) {
      Standing before = standing;
      standing =
          Rank.named(word)
              .map(rank -> rank(turn, before, rank, args.has("del")))
              .orElseGet(() -> permission(turn, before, word, args.has("del")));
    }
    change(turn, account, standing);
  }

  /** Saves a standing, and shows it to the caller and, if it is new, to its holder. */
  static void change(Turn turn, Account account, Standing standing) {
    String summary =
        "the rank "
            + standing.rank().title()
            + listed("permissions", standing.permissions())
            + listed(
                "areas",
                standing.areas().stream()
                    .map(area -> area.equals(Standing.EVERY_AREA) ? "of the whole game" : area)
                    .toList())
            + ".";
    if (!standing.equals(account.standing())) {
      turn.require(!account.guest(), "A guest stays a guest.");
      turn.require(
          standing.permissions().size() + standing.areas().size() <= MOST,
          "One account has at most " + MOST + " permissions and areas.");
      turn.accounts().save(account.with(standing));
      turn.tell(account, Kind.SYSTEM, Text.of("You now have " + summary));
    }
    turn.reply(
        account.name()
            + " has "
            + summary
            + (standing.isMuted(turn.now()) ? " They are muted." : ""));
  }

  private static Standing rank(Turn turn, Standing before, Rank rank, boolean removing) {
    turn.require(
        !rank.atLeast(turn.caller().account().rank()),
        "You can give and take only ranks below your own.");
    turn.require(
        !removing || before.rank() == rank,
        "They have the rank " + before.rank().title() + ", not " + rank.title() + ".");
    return before.ranked(removing ? Rank.PLAYER : rank);
  }

  private static Standing permission(Turn turn, Standing before, String word, boolean removing) {
    turn.require(
        word.matches("[\\p{L}\\p{N}_.-]{1,40}"),
        "A permission is one word of up to 40 letters, digits, hyphens and underscores.");
    turn.require(
        !removing || before.permissions().contains(word),
        "They have no permission " + Literals.quote(word) + ".");
    if (!removing) {
      Spelling.nearest(word, Stream.of(Rank.values()).map(Rank::title).toList())
          .ifPresent(
              rank ->
                  turn.reply(
                      Literals.quote(word) + " is a permission, and not the rank " + rank + "."));
    }
    return before.permitted(word, !removing);
  }

  private static String listed(String what, List<String> words) {
    return words.isEmpty() ? "" : "; the " + what + " " + String.join(", ", words);
  }
}
