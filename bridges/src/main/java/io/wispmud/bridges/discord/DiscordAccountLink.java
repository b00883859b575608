package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.storage.OwnedRows;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * Links a Discord user to a game account. It is stored twice, under the id of each.
 *
 * @param pages whether pages that come while the player is away go to the user's DMs
 */
record DiscordAccountLink(String account, String user, String name, boolean pages) {
  static final Duration CODE_LIFE = Duration.ofMinutes(10);

  private static final RowType<DiscordAccountLink> BY_USER =
      RowType.of("discord-user", DiscordAccountLink.class);
  private static final RowType<DiscordAccountLink> BY_ACCOUNT =
      RowType.of("discord-tie", DiscordAccountLink.class);
  private static final RowType<Offer> OFFER = RowType.of("discord-offer", Offer.class);

  /** The account that an unused code belongs to. It is stored under the hash of the code. */
  record Offer(String account) {}

  static void declare(OwnedRows owned) {
    owned
        .row(BY_ACCOUNT)
        .found(
            (turn, account) ->
                turn.rows().get(BY_ACCOUNT.at(account)).stream()
                    .map(link -> BY_USER.at(link.user)));
  }

  static Optional<DiscordAccountLink> of(Turn turn, Account account) {
    return turn.rows().get(BY_ACCOUNT.at(account.id()));
  }

  /** A Discord user as a speaker, with their game account if they have linked one. */
  static Speaker speaker(Turn turn, String name, JsonNode user) {
    String id = DiscordApi.isId(user.path("id")) ? user.path("id").asText() : "0";
    return new Speaker(
        name,
        turn.rows().peek(BY_USER.at(id)).map(DiscordAccountLink::account).orElse(null),
        new Speaker.Remote(DiscordNetwork.NAME, id));
  }

  /** Returns a code that can be redeemed once. */
  static String offer(Turn turn, Account account) {
    String code = Secrets.code(turn.random(), 12);
    turn.rows()
        .put(
            turn.rows().unused(OFFER.at(Secrets.hash(code))),
            new Offer(account.id()),
            turn.now().plus(CODE_LIFE));
    return String.join("-", Literals.pieces(code, 4));
  }

  /** Links a user to the account that a code was made for, replacing any earlier link of either. */
  static Optional<Account> redeem(Turn turn, String code, String user, String name) {
    Ref<Offer> row = OFFER.at(Secrets.hash(code.toLowerCase(Locale.ROOT).replaceAll("[- ]", "")));
    Optional<Account> account =
        turn.rows().get(row).flatMap(offer -> turn.accounts().find(offer.account()));
    account.ifPresent(
        found -> {
          turn.rows().delete(row);
          of(turn, found).ifPresent(old -> old.cut(turn));
          turn.rows().get(BY_USER.at(user)).ifPresent(old -> old.cut(turn));
          new DiscordAccountLink(found.id(), user, name, true).save(turn);
        });
    return account;
  }

  void save(Turn turn) {
    turn.rows().put(BY_USER.at(user), this);
    turn.rows().put(BY_ACCOUNT.at(account), this);
  }

  void cut(Turn turn) {
    turn.rows().delete(BY_USER.at(user));
    turn.rows().delete(BY_ACCOUNT.at(account));
  }
}
