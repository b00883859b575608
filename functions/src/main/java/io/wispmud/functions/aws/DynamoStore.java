package io.wispmud.functions.aws;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.store.WholeStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbTable;
import software.amazon.awssdk.enhanced.dynamodb.Expression;
import software.amazon.awssdk.enhanced.dynamodb.model.BatchGetResultPage;
import software.amazon.awssdk.enhanced.dynamodb.model.ConditionCheck;
import software.amazon.awssdk.enhanced.dynamodb.model.QueryConditional;
import software.amazon.awssdk.enhanced.dynamodb.model.ReadBatch;
import software.amazon.awssdk.enhanced.dynamodb.model.TransactDeleteItemEnhancedRequest;
import software.amazon.awssdk.enhanced.dynamodb.model.TransactPutItemEnhancedRequest;
import software.amazon.awssdk.enhanced.dynamodb.model.TransactWriteItemsEnhancedRequest;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.TransactionCanceledException;
import software.amazon.awssdk.services.dynamodb.model.TransactionConflictException;

/** The store on one DynamoDB table. */
public final class DynamoStore implements WholeStore {
  private static final int BATCH = 100;
  private static final int MOST_BATCH_ROUNDS = 10;

  /** The cancellation reasons that count as a conflict, after which the turn is run again. */
  private static final Set<String> PASSING =
      Set.of(
          "None",
          "ConditionalCheckFailed",
          "TransactionConflict",
          "ThrottlingError",
          "ProvisionedThroughputExceeded");

  private final DynamoDbEnhancedClient client;
  private final DynamoDbTable<Row> table;

  public DynamoStore(DynamoDbClient dynamo, String tableName) {
    client = DynamoDbEnhancedClient.builder().dynamoDbClient(dynamo).extensions(List.of()).build();
    table = client.table(tableName, RowSchema.SCHEMA);
  }

  /** Makes the table, on an emulator. On AWS the stack does. */
  public void createTable() {
    table.createTable();
  }

  @Override
  public Map<Key, Row> get(Set<Key> keys) {
    List<Key> wanted = List.copyOf(keys);
    Map<Key, Row> found = new HashMap<>();
    try {
      for (int from = 0; from < wanted.size(); from += BATCH) {
        getBatch(wanted.subList(from, Math.min(wanted.size(), from + BATCH)), found);
      }
    } catch (SdkException e) {
      throw new StoreFailure("DynamoDB did not give rows", e);
    }
    return found;
  }

  @Override
  public Page list(String partition, String after, int limit) {
    QueryConditional range =
        after.isEmpty()
            ? QueryConditional.keyEqualTo(key -> key.partitionValue(partition))
            : QueryConditional.sortGreaterThan(
                key -> key.partitionValue(partition).sortValue(after));
    try {
      var page =
          table
              .query(query -> query.queryConditional(range).consistentRead(true).limit(limit))
              .iterator()
              .next();
      Map<String, AttributeValue> last = page.lastEvaluatedKey();
      return new Page(
          page.items(), last == null || last.isEmpty() ? null : requireNonNull(last.get("sk")).s());
    } catch (SdkException e) {
      throw new StoreFailure("DynamoDB did not list " + partition, e);
    }
  }

  /** Each row is current when it is read, but a scan is no snapshot. */
  @Override
  public void scan(Consumer<Row> each) {
    try {
      table.scan(request -> request.consistentRead(true)).items().forEach(each);
    } catch (SdkException e) {
      throw new StoreFailure("DynamoDB did not give its rows", e);
    }
  }

  @Override
  public ScanPage scan(@Nullable Key after, int limit) {
    try {
      var page =
          table
              .scan(
                  request ->
                      request
                          .consistentRead(true)
                          .limit(limit)
                          .exclusiveStartKey(
                              after == null
                                  ? null
                                  : address(after).primaryKeyMap(RowSchema.SCHEMA)))
              .iterator()
              .next();
      Map<String, AttributeValue> last = page.lastEvaluatedKey();
      return new ScanPage(page.items(), last == null ? null : RowSchema.key(last));
    } catch (SdkException e) {
      throw new StoreFailure("DynamoDB did not give its rows", e);
    }
  }

  @Override
  public void commit(List<Change> changes) {
    try {
      if (changes.size() == 1 && changes.get(0) instanceof Change.Put put) {
        putAlone(put);
      } else {
        transact(changes);
      }
    } catch (ConditionalCheckFailedException | TransactionConflictException e) {
      throw new Conflict(changes.get(0).key() + " has changed");
    } catch (TransactionCanceledException e) {
      if (e.cancellationReasons().stream()
          .allMatch(reason -> reason.code() == null || PASSING.contains(reason.code()))) {
        throw new Conflict("the transaction met another");
      }
      // Nothing was written, and a retry would fail too: the game has built an invalid commit.
      throw new IllegalStateException("DynamoDB refused a commit", e);
    } catch (SdkException e) {
      throw new StoreFailure("DynamoDB did not confirm a commit", e);
    }
  }

  /** The pages after the first ask again for the keys that DynamoDB left unprocessed. */
  private void getBatch(List<Key> keys, Map<Key, Row> found) {
    ReadBatch.Builder<Row> batch = ReadBatch.builder(Row.class).mappedTableResource(table);
    keys.forEach(key -> batch.addGetItem(get -> get.key(address(key)).consistentRead(true)));
    int round = 0;
    for (BatchGetResultPage page :
        client.batchGetItem(request -> request.addReadBatch(batch.build()))) {
      page.resultsForTable(table).forEach(row -> found.put(row.key(), row));
      if (!page.unprocessedKeysForTable(table).isEmpty()) {
        if (++round == MOST_BATCH_ROUNDS) {
          throw SdkException.create("keys stay unprocessed", null);
        }
        LockSupport.parkNanos(
            ThreadLocalRandom.current().nextLong(TimeUnit.MILLISECONDS.toNanos(4L << round)));
      }
    }
  }

  /**
   * Writes one row without a transaction, which halves its price. The SDK may repeat a put whose
   * response was lost, so finding this commit's own version there counts as success.
   */
  private void putAlone(Change.Put put) {
    Expression ours =
        Expression.builder()
            .expression(RowSchema.VERSION + " = :ours")
            .putExpressionValue(":ours", number(put.row().version()))
            .build();
    table.putItem(
        request ->
            request
                .item(put.row())
                .conditionExpression(
                    put.expected() == Row.ANY
                        ? null
                        : Expression.join(condition(put), ours, " OR ")));
  }

  /** Commits in one transaction. The request token makes the SDK's own retries idempotent. */
  private void transact(List<Change> changes) {
    TransactWriteItemsEnhancedRequest.Builder request =
        TransactWriteItemsEnhancedRequest.builder()
            .clientRequestToken(UUID.randomUUID().toString());
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        request.addPutItem(
            table,
            TransactPutItemEnhancedRequest.builder(Row.class)
                .item(put.row())
                .conditionExpression(condition(put))
                .build());
      } else if (change instanceof Change.Delete) {
        request.addDeleteItem(
            table,
            TransactDeleteItemEnhancedRequest.builder()
                .key(address(change.key()))
                .conditionExpression(condition(change))
                .build());
      } else {
        request.addConditionCheck(
            table,
            ConditionCheck.builder()
                .key(address(change.key()))
                .conditionExpression(condition(change))
                .<Row>build());
      }
    }
    client.transactWriteItems(request.build());
  }

  private static @Nullable Expression condition(Change change) {
    if (change.expected() == Row.ANY) {
      return null;
    }
    return change.expected() == Row.ABSENT
        ? Expression.builder().expression("attribute_not_exists(" + RowSchema.VERSION + ")").build()
        : Expression.builder()
            .expression(RowSchema.VERSION + " = :expected")
            .putExpressionValue(":expected", number(change.expected()))
            .build();
  }

  private static AttributeValue number(long value) {
    return AttributeValue.fromN(Long.toString(value));
  }

  private static software.amazon.awssdk.enhanced.dynamodb.Key address(Key key) {
    return software.amazon.awssdk.enhanced.dynamodb.Key.builder()
        .partitionValue(key.partition())
        .sortValue(key.sort())
        .build();
  }
}
