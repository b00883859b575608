package io.wispmud.game.accounts;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks passwords, and makes guessing them slow: per account, and per address. */
final class LoginGuard {
  static final RowType<Failures> FAILURES = RowType.of("failures", Failures.class);
  private static final int FREE_TRIES = 5;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(15);

  /** The wait doubles up to 16 minutes. */
  private static final int MOST_DOUBLINGS = 6;

  private static final Duration FORGOTTEN_AFTER = Duration.ofHours(1);

  /** Failed logins, and when the last one was. */
  record Failures(int count, Instant last) {
    Instant nextTry() {
      return count < FREE_TRIES
          ? Instant.EPOCH
          : last.plus(FIRST_WAIT.multipliedBy(1L << Math.min(count - FREE_TRIES, MOST_DOUBLINGS)));
    }
  }

  private final PasswordHasher passwords;

  LoginGuard(PasswordHasher passwords) {
    this.passwords = passwords;
  }

  /**
   * Logs the caller in, or tells them why not. It never throws a refusal, which would roll back the
   * count of failures.
   */
  boolean attempt(Turn turn, String name, String password) {
    Optional<Account> known =
        turn.accounts()
            .named(name)
            .filter(
                account ->
                    !account.guest() && Literals.fold(account.name()).equals(Literals.fold(name)));
    if (!check(
        turn,
        known,
        Optional.of(turn.caller().address()),
        password,
        "That name and password do not match.")) {
      return false;
    }
    turn.reply(Kind.SYSTEM, Text.of("Welcome back, " + known.orElseThrow().name() + "."));
    turn.logins().logIn(known.orElseThrow(), false);
    return true;
  }

  /**
   * Like {@link #attempt}, for someone who is logged in and must show that the account is theirs.
   */
  boolean proves(Turn turn, Account account, String password) {
    return check(
        turn, Optional.of(account), Optional.empty(), password, "That is not your password.");
  }

  private boolean check(
      Turn turn,
      Optional<Account> known,
      Optional<String> address,
      String password,
      String mismatch) {
    Optional<Ref<Failures>> ofAccount = known.map(account -> FAILURES.at(account.id()));
    List<Ref<Failures>> counters =
        Stream.concat(
                ofAccount.stream(),
                address.map(AddressGroups::household).map(FAILURES::at).stream())
            .toList();
    turn.rows().fetch(counters);

    Instant nextTry =
        counters.stream()
            .flatMap(counter -> turn.rows().get(counter).stream())
            .map(Failures::nextTry)
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH);
    if (nextTry.isAfter(turn.now())) {
      turn.reply(
          Kind.ERROR,
          Text.of(
              "There have been too many failed logins. Wait "
                  + turn.durations().format(Duration.between(turn.now(), nextTry))
                  + ", then try again."));
      return false;
    }
    if (known.isEmpty()
        || !passwords.matches(
            turn, password, turn.rows().require(Credentials.of(known.get())).passwordHash())) {
      counters.forEach(counter -> count(turn, counter));
      turn.reply(Kind.ERROR, Text.of(mismatch));
      return false;
    }
    // The address's count is not cleared, or a guesser could reset it by logging in to their own
    // account.
    forgive(turn, known.get().id());

    return true;
  }

  static void forgive(Turn turn, String account) {
    turn.rows().delete(FAILURES.at(account));
  }

  private static void count(Turn turn, Ref<Failures> counter) {
    int before = turn.rows().get(counter).map(Failures::count).orElse(0);
    turn.rows()
        .put(counter, new Failures(before + 1, turn.now()), turn.now().plus(FORGOTTEN_AFTER));
  }
}
