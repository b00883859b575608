package io.wispmud.engine.storage;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Exports and migrates all the rows of one account and its characters, as the features have
 * declared them.
 */
public record AccountRows(StorageCatalog catalog, Turns turns) {
  private static final int ROWS_PER_COMMIT = 10;

  /**
   * One exported row.
   *
   * @param format the format of {@code value}: the current one, if its feature is installed
   */
  public record Exported(String partition, String sort, int format, JsonNode value) {}

  /** Returns every row but the secret ones. */
  public List<Exported> export(Account account) {
    return turns.call(turn -> read(turn, account, false)).stream()
        .map(catalog::migrated)
        .map(
            row ->
                new Exported(
                    row.key().partition(), row.key().sort(), row.format(), Json.tree(row.body())))
        .toList();
  }

  /**
   * Rewrites the rows that are of an earlier format in the current one, and returns how many they
   * were. The game may be running.
   */
  public int migrate(Account account) {
    List<Ref<?>> outdated = new ArrayList<>();
    for (Row row : turns.call(turn -> read(turn, account, true))) {
      catalog
          .typeOf(row.key())
          .filter(type -> row.format() < type.format())
          .ifPresent(type -> outdated.add(new Ref<>(type, row.key())));
    }
    for (int from = 0; from < outdated.size(); from += ROWS_PER_COMMIT) {
      List<Ref<?>> batch =
          outdated.subList(from, Math.min(from + ROWS_PER_COMMIT, outdated.size()));
      turns.run(turn -> batch.forEach(ref -> rewrite(turn.rows(), ref)));
    }
    return outdated.size();
  }

  private static <T> void rewrite(Rows rows, Ref<T> ref) {
    rows.get(ref).ifPresent(value -> rows.put(ref, value, rows.expiry(ref).orElse(null)));
  }

  private List<Row> read(Turn turn, Account account, boolean withSecrets) {
    List<OwnedKeys> all = new ArrayList<>(keys(turn, Holding.Owner.ACCOUNT, account.id()));
    account
        .characters()
        .forEach(character -> all.addAll(keys(turn, Holding.Owner.CHARACTER, character)));
    Set<Key> wanted = new LinkedHashSet<>();
    all.forEach(keys -> wanted.addAll(keys.rows()));
    if (!withSecrets) {
      all.forEach(keys -> keys.secret().forEach(wanted::remove));
    }
    return Stream.concat(
            turn.rows().stored(wanted).stream(),
            all.stream()
                .flatMap(keys -> keys.partitions().stream())
                .distinct()
                .flatMap(partition -> turn.rows().storedIn(partition).stream()))
        .toList();
  }

  private List<OwnedKeys> keys(Turn turn, Holding.Owner owner, String id) {
    return Stream.concat(
            catalog.features(owner).stream().map(feature -> catalog.keys(turn, feature, owner, id)),
            Stream.of(catalog.abandonedKeys(turn, owner, id)))
        .toList();
  }
}
