package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import java.util.function.UnaryOperator;

/**
 * A record that a feature stores for each account. While the account is online, a copy is kept in
 * the online index's partition, so that one query reads everybody's. Declare it with {@code
 * Registry.profile}.
 */
@PluginApi
public final class Profile<T> {
  private final RowType<T> type;
  private final T blank;

  /** Every account starts with {@code blank}. No rows are stored for a record that equals it. */
  public Profile(String name, Class<T> shape, T blank) {
    this(RowType.of(name, shape), blank);
  }

  /** Makes a profile from a row type, which may have migrations. */
  public Profile(RowType<T> type, T blank) {
    this.type = type;
    this.blank = blank;
  }

  public RowType<T> type() {
    return type;
  }

  /** The row that {@link #of(Turn, Account)} reads, to fetch ahead. */
  public Ref<T> ref(Account account) {
    return type.at(account.id());
  }

  public T of(Turn turn, Account account) {
    return turn.rows().get(ref(account)).orElse(blank);
  }

  /** Peeks at an online account's copy. This costs no read if the turn has listed who is online. */
  public T of(Turn turn, Online seat) {
    return turn.rows().peek(copy(seat.account())).orElse(blank);
  }

  public void set(Turn turn, Account account, T value) {
    write(turn, ref(account), value);
    if (!turn.presence().of(account).isEmpty()) {
      write(turn, copy(account), value);
    }
  }

  public void edit(Turn turn, Account account, UnaryOperator<T> change) {
    set(turn, account, change.apply(of(turn, account)));
  }

  /** Makes or removes the copy, as an account comes online or goes. */
  void mirror(Turn turn, Account account, boolean online) {
    write(turn, copy(account), online ? of(turn, account) : blank);
  }

  Ref<T> copy(Account account) {
    return Online.beside(type, account.id());
  }

  private void write(Turn turn, Ref<T> row, T value) {
    if (value.equals(blank)) {
      turn.rows().delete(row);
    } else {
      turn.rows().put(row, value);
    }
  }
}
