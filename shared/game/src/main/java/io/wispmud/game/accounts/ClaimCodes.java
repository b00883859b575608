package io.wispmud.game.accounts;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Issues and checks the single-use claim code, which makes whoever can read the server's output the
 * game's owner.
 */
public final class ClaimCodes {
  private static final Ref<Deed> DEED = RowType.of("deed", Deed.class).at("game");

  /** The hash of the code that has not been used, and the account that used the last one. */
  record Deed(@Nullable String codeHash, @Nullable String owner) {}

  private ClaimCodes() {}

  /** Issues a claim code that replaces any earlier one. Returns empty if the game has an owner. */
  public static Optional<String> offer(Turn turn) {
    return turn.rows().get(DEED).map(Deed::owner).isPresent()
        ? Optional.empty()
        : Optional.of(reissue(turn));
  }

  /** Issues a claim code even if the game has an owner. That owner keeps their rank. */
  public static String reissue(Turn turn) {
    String code = Secrets.code(turn.random(), 12);
    turn.rows()
        .put(
            DEED,
            new Deed(Secrets.hash(code), turn.rows().get(DEED).map(Deed::owner).orElse(null)));
    return String.join("-", Literals.pieces(code, 4));
  }

  static void claim(Turn turn, String code) {
    Optional<Deed> deed = turn.rows().get(DEED);
    turn.require(
        deed.map(Deed::owner).isEmpty() || deed.map(Deed::codeHash).isPresent(),
        "This game has an owner already.");
    String hash = Secrets.hash(code.toLowerCase(Locale.ROOT).replaceAll("[- ]", ""));
    turn.require(
        deed.map(Deed::codeHash).equals(Optional.of(hash)),
        "That is not the claim code. Use the one that was printed last.");
    Account account = turn.caller().account();
    turn.accounts().save(account.withRank(Rank.OWNER));
    turn.rows().put(DEED, new Deed(null, account.id()));
  }
}
