package io.wispmud.engine.sessions;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Refusal;
import java.util.List;
import java.util.Optional;

/**
 * A player's account: its name, rank, characters and options. It is immutable; save a change with
 * {@code turn.accounts().save}.
 *
 * @param characters their ids; the last is the one that was played last
 * @param watchers the connections of staff who are snooping on it
 * @param guest whether it is deleted when its session ends
 */
@PluginApi
public record Account(
    String id,
    String name,
    Standing standing,
    List<String> characters,
    Preferences preferences,
    List<String> watchers,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean guest) {
  public static final RowType<Account> ROW = RowType.of("account", Account.class);

  public static Account of(String id, String name, Rank rank, boolean guest) {
    return new Account(id, name, Standing.of(rank), List.of(), Preferences.USUAL, List.of(), guest);
  }

  /** The effective rank, which is Player while the account is quelled. */
  public Rank rank() {
    return standing.inForce().rank();
  }

  /** Whether this may act on another account. The other's rank counts even while it is quelled. */
  public boolean outranks(Account other) {
    return !other.standing.rank().atLeast(rank());
  }

  public void mustOutrank(Account other) {
    if (!outranks(other)) {
      throw new Refusal(
          "That works only on a lower rank than your own, and "
              + other.name
              + " has the rank "
              + other.standing.rank().title()
              + ".");
    }
  }

  public Optional<String> lastPlayed() {
    return characters.stream().reduce((earlier, later) -> later);
  }

  public Account withRank(Rank other) {
    return with(standing.ranked(other));
  }

  public Account with(Standing other) {
    return new Account(id, name, other, characters, preferences, watchers, guest);
  }

  public Account with(Preferences other) {
    return new Account(id, name, standing, characters, other, watchers, guest);
  }

  /** Adds or removes a character. One that is added also becomes the one that was played last. */
  public Account withCharacter(String character, boolean owned) {
    return new Account(
        id,
        name,
        standing,
        Standing.toggled(characters, character, owned),
        preferences,
        watchers,
        guest);
  }

  public Account watchedFrom(String connection, boolean watching) {
    return new Account(
        id,
        name,
        standing,
        characters,
        preferences,
        Standing.toggled(watchers, connection, watching),
        guest);
  }

  public Outlet on(String connection) {
    return new Outlet(
        connection, preferences, watchers.isEmpty() ? null : new Outlet.Tap(name, watchers));
  }
}
