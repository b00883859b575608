package io.wispmud.game.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.storage.AccountRows;
import io.wispmud.engine.storage.KeyChange;
import io.wispmud.engine.storage.KeyChangePass;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.TestFeature;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A feature whose rows are being migrated and moved to new keys while players change them, and an
 * account with more rows than one commit can delete. The command {@code tip} hands a token from one
 * account to another.
 */
final class UpgradeInProgress implements Feature {
  private static final int TOKENS_EACH = 1000;
  private static final int BALLOTS = 150;
  private static final String LEAVER = "Zed";
  private static final String LIST = "tokens";
  private static final RowType<Tokens> TOKENS =
      RowType.of("tokens", Tokens.class).migrating(Migration.renameField("n", "count"));
  private static final RowType<String> BALLOT = RowType.of("ballot", String.class);
  private static final KeyChange<Tokens> INTO_ONE_LIST =
      new KeyChange<>(
          "tokens",
          TOKENS,
          (key, tokens) -> TOKENS.in(LIST, tokens.account()),
          (moved, there) -> moved.plus(there.count()));

  record Tokens(String account, int count) {
    Tokens plus(int more) {
      return new Tokens(account, count + more);
    }
  }

  private final List<String> names;

  UpgradeInProgress(List<String> names) {
    this.names = names;
  }

  @Override
  public String title() {
    return "Tokens";
  }

  @Override
  public void declare(StoredData data) {
    data.keyChange(INTO_ONE_LIST);
    data.ofAccount().row(TOKENS).found((turn, account) -> ballotsOf(account));
  }

  @Override
  public void register(Registry registry) {
    for (String name : names) {
      registry.command(
          TestFeature.command(
              "tip " + name.toLowerCase(Locale.ROOT),
              turn -> {
                add(turn, turn.caller().account(), -1);
                add(turn, turn.accounts().require(name), 1);
              }));
    }
  }

  /** Writes the rows as an earlier version did. */
  void seed(Rig rig) {
    rig.run(
        turn ->
            names.forEach(
                name -> {
                  String account = turn.accounts().require(name).id();
                  turn.rows()
                      .put(
                          RowType.of("tokens", JsonNode.class).at(account),
                          Json.treeOf(new TreeMap<>(Map.of("account", account, "n", TOKENS_EACH))));
                }));
    ballotsOf(rig.call(turn -> turn.accounts().require(LEAVER).id()))
        .forEach(ballot -> rig.run(turn -> turn.rows().put(ballot, "aye")));
  }

  /** Does one of an operator's jobs, which a fault may cut off. */
  void operate(Rig rig, WholeStore rows, Random dice) {
    switch (dice.nextInt(3)) {
      case 0 -> changeKeys(rig, rows);
      case 1 -> {
        String name = names.get(dice.nextInt(names.size()));
        new AccountRows(rig.registry().storage(), rig.engine().turns())
            .migrate(rig.call(turn -> turn.accounts().require(name)));
      }
      default -> deleteLeaver(rig);
    }
  }

  /**
   * Finishes those jobs, now that faults are off, and checks that no token is lost and no ballot is
   * left.
   */
  void check(Rig rig, MemoryStore rows) {
    changeKeys(rig, rows);
    deleteLeaver(rig);
    for (int round = 0; round < 10; round++) {
      rig.<List<Timer>>call(turn -> turn.timers().all()).stream()
          .filter(timer -> timer.type().contains("erase"))
          .forEach(timer -> rig.engine().wake(timer.alarm()));
    }
    assertThat(
            rig.<List<Tokens>>call(turn -> turn.rows().list(TOKENS, LIST)).stream()
                .mapToInt(Tokens::count)
                .sum())
        .as("tokens")
        .isEqualTo(TOKENS_EACH * names.size());
    assertThat(rows.dump())
        .as("rows that should have been moved or deleted")
        .doesNotContainPattern("(?m)^(tokens|ballots)#");
  }

  private static void changeKeys(Rig rig, WholeStore rows) {
    new KeyChangePass(rows, rig.engine().turns(), position -> {}).run(INTO_ONE_LIST, false);
  }

  private static void deleteLeaver(Rig rig) {
    rig.run(turn -> turn.accounts().named(LEAVER).ifPresent(turn.accounts()::erase));
  }

  private static Stream<Ref<String>> ballotsOf(String account) {
    return IntStream.range(0, BALLOTS).mapToObj(poll -> BALLOT.in("ballots#" + poll, account));
  }

  private static void add(Turn turn, Account account, int more) {
    INTO_ONE_LIST.move(turn.rows(), TOKENS.at(account.id()).key());
    Ref<Tokens> row = TOKENS.in(LIST, account.id());
    turn.rows()
        .put(row, turn.rows().get(row).orElseGet(() -> new Tokens(account.id(), 0)).plus(more));
  }
}
