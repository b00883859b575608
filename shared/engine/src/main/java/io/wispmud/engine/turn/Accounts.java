package io.wispmud.engine.turn;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.access.Subject;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.events.AccountDeleted;
import io.wispmud.engine.events.CharacterDeleted;
import io.wispmud.engine.events.StandingChanged;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.timers.TimerType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads and changes accounts within one turn, and keeps the index of names and the online index up
 * to date. Get it from {@code turn.accounts()}.
 */
@PluginApi
public final class Accounts {
  /** The timer that deletes an erased account's characters and other data, in a later turn. */
  public static final TimerType<Account> ERASURE = new TimerType<>("account.erase", Account.class);

  private static final RowType<Listing> NAMES = RowType.of("name", Listing.class);

  private final Turn turn;
  private final Rows rows;

  /**
   * The row that maps the folded name of an account or a character to the account's id. It is kept
   * after they are deleted, because locks and people may still refer to the name.
   */
  record Listing(String account) {}

  Accounts(Turn turn) {
    this.turn = turn;
    rows = turn.rows();
  }

  public Optional<Account> find(String id) {
    return rows.get(Account.ROW.at(id));
  }

  /** The account with this name, or with a character of it, in any case and with any accents. */
  public Optional<Account> named(String name) {
    return rows.get(listing(name))
        .flatMap(listing -> find(listing.account()))
        .filter(account -> isCalled(account.name(), name) || character(account, name).isPresent());
  }

  /** Like {@link #named}, and refuses if there is none. */
  public Account require(String name) {
    return named(name)
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no player "
                        + Literals.quote(name)
                        + ". Check the spelling; names are given in full."));
  }

  public Optional<Player> character(Account account, String name) {
    return turn.world().players(account.characters()).stream()
        .filter(player -> isCalled(player.name(), name))
        .findFirst();
  }

  /**
   * The current building rights of the account with this id, ignoring whether it has quelled its
   * rank. A builder's texts and actions run with these. Empty if the account no longer exists.
   */
  public Optional<Rights> rightsOf(String author) {
    return find(author)
        .map(
            account ->
                new Rights(
                    turn.access(),
                    new Subject(account.with(account.standing().quelled(false)), null)));
  }

  /** Whether a name is, or has been, another account's. */
  public boolean isTaken(String name, @Nullable Account asker) {
    return rows.get(listing(name))
        .filter(listing -> asker == null || !listing.account().equals(asker.id()))
        .isPresent();
  }

  /** Makes an account and its first character, under a name that is not taken. */
  public Account create(String name, Rank rank, boolean guest) {
    String id = turn.newId();
    Account account =
        Account.of(id, name, rank, guest)
            .withCharacter(turn.world().newPlayer(name, id).id(), true);
    rows.put(rows.unused(Account.ROW.at(id)), account);
    rows.put(listing(name), new Listing(id));
    if (!guest) {
      index(id, name, true);
    }
    return account;
  }

  /** Adds a new character to an account, without changing which one counts as last played. */
  public Player addCharacter(Account account, String name) {
    Player player = turn.world().newPlayer(name, account.id());
    rows.put(listing(name), new Listing(account.id()));
    index(account.id(), name, true);
    Account added = account.withCharacter(player.id(), true);
    save(account.lastPlayed().map(last -> added.withCharacter(last, true)).orElse(added));
    return player;
  }

  /** Gives a character whom nobody is playing to another account. */
  public void transfer(Player character, Account from, Account to) {
    turn.world().reassign(character, to.id());
    rows.put(listing(character.name()), new Listing(to.id()));
    index(from.id(), character.name(), false);
    index(to.id(), character.name(), true);
    save(from.withCharacter(character.id(), false));
    Account added = to.withCharacter(character.id(), true);
    save(to.lastPlayed().map(last -> added.withCharacter(last, true)).orElse(added));
  }

  public void save(Account account) {
    boolean restood =
        find(account.id())
            .filter(before -> !before.standing().equals(account.standing()))
            .isPresent();
    rows.put(Account.ROW.at(account.id()), account);
    SessionListChange sessionListChange = new SessionListChange(turn, account.id());
    turn.presence()
        .of(account)
        .forEach(seat -> rows.put(Online.ref(seat.session()), seat.with(account)));
    sessionListChange.finish();
    if (restood) {
      turn.publish(new StandingChanged(account));
    }
  }

  /**
   * Removes an account that has no session. A guest's name is free again; any other stays taken.
   */
  public void erase(Account account) {
    rows.delete(Account.ROW.at(account.id()));
    if (account.guest()) {
      rows.delete(listing(account.name()));
    } else {
      index(account.id(), account.name(), false);
    }
    turn.timers().set(ERASURE, account.id(), turn.now(), account);
  }

  /** Removes a character whom nobody is playing, with all that the features have kept of them. */
  public void eraseCharacter(String character) {
    turn.world()
        .players(List.of(character))
        .forEach(player -> index(player.account(), player.name(), isNamesake(player)));
    turn.world().delete(character);
    turn.publish(new CharacterDeleted(character));
  }

  /** The handler of {@link #ERASURE}. */
  public void clearUp(Account account) {
    account.characters().forEach(this::eraseCharacter);

    turn.publish(new AccountDeleted(account));
    turn.rules().profiles().forEach(profile -> rows.delete(profile.ref(account)));
  }

  private boolean isNamesake(Player character) {
    return find(character.account())
        .filter(account -> isCalled(account.name(), character.name()))
        .isPresent();
  }

  private void index(String account, String name, boolean listed) {
    Set<Index.Term> terms = Set.of(new Index.Term(Index.Group.ACCOUNT, Literals.fold(name)));
    new Index(rows)
        .update("account", account, listed ? Set.of() : terms, listed ? terms : Set.of());
  }

  private static boolean isCalled(String name, String typed) {
    return Literals.fold(name).equals(Literals.fold(typed));
  }

  private static Ref<Listing> listing(String name) {
    return NAMES.at(Literals.crop(Literals.fold(name), Limits.NAME_CHARACTERS));
  }
}
