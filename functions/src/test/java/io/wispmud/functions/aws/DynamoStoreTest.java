package io.wispmud.functions.aws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.StoreContract;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.CancellationReason;
import software.amazon.awssdk.services.dynamodb.model.CreateTableRequest;
import software.amazon.awssdk.services.dynamodb.model.CreateTableResponse;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.PutItemRequest;
import software.amazon.awssdk.services.dynamodb.model.PutItemResponse;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItemsRequest;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItemsResponse;
import software.amazon.awssdk.services.dynamodb.model.TransactionCanceledException;

@Tag("process")
class DynamoStoreTest extends StoreContract {
  @Override
  protected WholeStore emptyStore() {
    return TestAws.emptyStore();
  }

  private static Change put(String sort) {
    return new Change.Put(new Row(new Key("p", sort), 1, 1, "{}", null), Row.ABSENT);
  }

  /** Adds what the emulator leaves out: it repeats each put, and serves one key of each batch. */
  private static final class Unkind implements DynamoDbClient {
    private final DynamoDbClient real = TestAws.dynamo();
    private RuntimeException transactionFault;

    @Override
    public CreateTableResponse createTable(CreateTableRequest request) {
      return real.createTable(request);
    }

    @Override
    public PutItemResponse putItem(PutItemRequest request) {
      real.putItem(request);
      return real.putItem(request);
    }

    @Override
    public BatchGetItemResponse batchGetItem(BatchGetItemRequest request) {
      Map.Entry<String, KeysAndAttributes> table =
          request.requestItems().entrySet().iterator().next();
      KeysAndAttributes all = table.getValue();
      assertThat(all.consistentRead()).isTrue();
      BatchGetItemResponse first =
          real.batchGetItem(
              one ->
                  one.requestItems(
                      Map.of(
                          table.getKey(), all.copy(part -> part.keys(all.keys().subList(0, 1))))));
      return all.keys().size() == 1
          ? first
          : first.toBuilder()
              .unprocessedKeys(
                  Map.of(
                      table.getKey(),
                      all.copy(part -> part.keys(all.keys().subList(1, all.keys().size())))))
              .build();
    }

    @Override
    public TransactWriteItemsResponse transactWriteItems(TransactWriteItemsRequest request) {
      throw transactionFault;
    }

    @Override
    public String serviceName() {
      return real.serviceName();
    }

    @Override
    public void close() {
      real.close();
    }
  }

  @Test
  void aPutThatTheSdkRepeatsSucceedsAndUnprocessedKeysAreAskedForAgain() {
    Store store = TestAws.emptyStore(new Unkind());
    List<Change> puts = List.of(put("a"), put("b"), put("c"));
    puts.forEach(put -> store.commit(List.of(put)));

    assertThat(store.get(puts.stream().map(Change::key).collect(Collectors.toSet()))).hasSize(3);
  }

  @Test
  void aTransactionThatClashedIsAConflictAndOneWithNoAnswerIsNot() {
    Unkind client = new Unkind();
    Store store = TestAws.emptyStore(client);
    Map<String, Class<?>> outcomes =
        Map.of(
            "TransactionConflict",
            Conflict.class,
            "ThrottlingError",
            Conflict.class,
            "ValidationError",
            IllegalStateException.class);
    outcomes.forEach(
        (code, outcome) -> {
          client.transactionFault =
              TransactionCanceledException.builder()
                  .cancellationReasons(
                      CancellationReason.builder().code("None").build(),
                      CancellationReason.builder().code(code).build())
                  .build();
          assertThatThrownBy(() -> store.commit(List.of(put("a"), put("b")))).isInstanceOf(outcome);
        });

    client.transactionFault = SdkClientException.create("timed out");
    assertThatThrownBy(() -> store.commit(List.of(put("a"), put("b"))))
        .isInstanceOf(StoreFailure.class);
  }
}
