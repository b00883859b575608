package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Exact;
import io.wispmud.engine.rows.RowType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stored state of one client's visit: its login, its waiting question and its input lines. It
 * outlives its connections, since a client can resume it with a token.
 *
 * @param tokens hashes of the secrets that resume it; none once it has ended
 * @param it the id of the thing that its player last named
 */
@PluginApi
public record Session(
    String id,
    List<String> tokens,
    @Nullable String connection,
    String address,
    @Nullable Login login,
    @Nullable Asked asked,
    Ledger ledger,
    @Nullable String it)
    implements Exact {
  public static final RowType<Session> ROW = RowType.of("session", Session.class);

  /** How long a session lasts while it is not logged in. */
  public static final Duration ANONYMOUS_LIFE = Duration.ofDays(1);

  private static final int MOST_TOKENS = 4;

  public static Session start(String id) {
    return new Session(id, List.of(), null, "", null, null, Ledger.EMPTY, null);
  }

  public boolean hasEnded() {
    return tokens.isEmpty();
  }

  public boolean isResumedBy(Token token) {
    return tokens.contains(token.hash());
  }

  /** Adds a token. The last few stay valid, because frames can reach a client out of order. */
  public Session alsoResumedBy(Token token) {
    List<String> hashes =
        Stream.concat(Stream.of(token.hash()), tokens.stream()).limit(MOST_TOKENS).toList();
    return new Session(id, hashes, connection, address, login, asked, ledger, it);
  }

  /** Logs the session in, and revokes every token that was issued before the login. */
  public Session loggedIn(Login as, Token token) {
    return new Session(id, List.of(token.hash()), connection, address, as, null, ledger, it);
  }

  public Session ended() {
    return new Session(id, List.of(), connection, address, null, null, ledger, it);
  }

  public Session on(@Nullable String other, String from) {
    return new Session(id, tokens, other, from, login, asked, ledger, it);
  }

  public Session playing(Login as) {
    return new Session(id, tokens, connection, address, as, asked, ledger, it);
  }

  public Session asking(@Nullable Asked other) {
    return new Session(id, tokens, connection, address, login, other, ledger, it);
  }

  public Session speakingOf(String thing) {
    return new Session(id, tokens, connection, address, login, asked, ledger, thing);
  }

  public Session with(Ledger other) {
    return new Session(id, tokens, connection, address, login, asked, other, it);
  }

  /**
   * When its rows expire, unless it is written again. Null for one that is logged in, which stays
   * until logout.
   */
  public @Nullable Instant expiry(Instant now) {
    return login == null ? now.plus(ANONYMOUS_LIFE) : null;
  }
}
