package io.wispmud.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.wispmud.engine.events.Notice;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.vitals.Bonuses;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which AWS misbehaves, against the real handlers and SDK clients. */
@Tag("process")
class AwsFaultsTest {
  private final EmulatedHandlers stage = new EmulatedHandlers();
  private final FaultyAwsHttpClient cloud = stage.cloud;
  private final EmulatedHandlers.Client ann = stage.join("Ann");
  private final EmulatedHandlers.Client bo = stage.join("Bo");

  private static FaultyAwsHttpClient.Fault error(int status, String type, String more) {
    return real -> FaultyAwsHttpClient.answer(status, "{\"__type\":\"" + type + "\"" + more + "}");
  }

  private List<String> connected() {
    return stage
        .turns()
        .call(
            turn ->
                turn.presence().everyone().stream()
                    .filter(Online::isConnected)
                    .map(Online::name)
                    .toList());
  }

  private void bothEnterTheShed() {
    ann.types("hatch");
    bo.types("hatch");
  }

  @Test
  void aSecondSocketTakesOverUnseenAndTheFirstsLateDisconnectChangesNothing() {
    String first = ann.connection;
    Stream.of(ann, bo).forEach(Seat::forget);
    ann.connect();
    stage.socket("DISCONNECT", first, "");
    ann.sawNothing();
    bo.sawNothing();

    bo.types("say Still there?");
    ann.saw("Bo says, \"Still there?\"");
  }

  @Test
  void withNoDisconnectAPostOrTheTickFindsTheConnectionGone() {
    EmulatedHandlers.Client cy = stage.join("Cy");
    cy.types("north");
    Stream.of(bo, cy).forEach(client -> cloud.open.remove(client.connection));
    ann.types("say Anyone?");
    assertThat(connected()).containsExactlyInAnyOrder("Ann", "Cy");

    for (int minute = 0; minute < 5; minute++) {
      stage.skip(Duration.ofMinutes(1));
      stage.tick();
    }
    assertThat(connected()).containsExactly("Ann");
  }

  @Test
  void aPostIsRepeatedAfterA429AndGivenUpAfterA413() {
    cloud.next(bo.connection, 1, error(429, "LimitExceededException", ""));
    ann.types("say One.");
    bo.saw("Ann says, \"One.\"");

    cloud.next(bo.connection, 1, error(413, "PayloadTooLargeException", ""));
    ann.types("say Two.").saw("You say, \"Two.\"");
    bo.sawNothing();
    assertThat(connected()).hasSize(2);
  }

  @Test
  void aSlowRecipientDelaysNobodyElse() {
    EmulatedHandlers.Client cy = stage.join("Cy");
    cloud.next(
        bo.connection,
        1,
        real -> {
          await().pollDelay(Duration.ZERO).until(() -> ann.ack() == 2 && cy.texts().size() == 1);
          return real.call();
        });
    ann.types("say Quick.");

    Stream.of(bo, cy).forEach(client -> client.saw("Ann says, \"Quick.\""));
  }

  @Test
  void framesThatAreDoubledConcurrentOrReorderedRunOnceAndInOrder() {
    String first = "{\"type\":\"input\",\"seq\":2,\"lines\":[\"say One.\"]}";
    String second = "{\"type\":\"input\",\"seq\":3,\"lines\":[\"say Two.\"]}";
    bo.forget();
    for (String frame : List.of(second, first, second, first)) {
      Concurrently.run(
          3,
          thread -> {
            ann.send(frame);
            return true;
          });
    }

    assertThat(bo.texts()).containsExactly("Ann says, \"One.\"", "Ann says, \"Two.\"");
  }

  @Test
  void doubledTicksAndRepeatedJobsSayALineOnceAndALateTickFindsALostJob() {
    ann.types("hatch", "up").forget();
    Concurrently.run(
        2,
        thread -> {
          stage.tick();
          return true;
        });
    stage.skip(Duration.ofSeconds(30));
    stage.takeJobs().forEach(job -> Stream.of(job, job).forEach(stage::work));
    assertThat(ann.texts()).containsExactly("Tock.");

    assertThat(stage.takeJobs()).hasSize(1);
    stage.skip(Duration.ofMinutes(10));
    stage.tick();
    assertThat(ann.texts()).hasSize(2);
  }

  @Test
  void aTimerThatAlwaysThrowsEndsWithoutFailingItsMessages() {
    stage
        .turns()
        .run(
            turn ->
                turn.timers()
                    .set(
                        new Timer(
                            "chatter/broken",
                            "chatter",
                            turn.now(),
                            Json.treeOf("no beat"),
                            0,
                            0,
                            false)));
    for (int i = 0; i < 4; i++) {
      assertThat(cloud.jobs).hasSize(1);
      stage.skip(Duration.ofMinutes(1));
      stage.takeJobs().forEach(stage::work);
    }

    assertThat(cloud.jobs).singleElement().asString().contains(Notice.TIMER);
    stage.takeJobs().forEach(stage::work);
    assertThat(cloud.jobs).isEmpty();
    assertThat(stage.turns().<List<Timer>>call(turn -> turn.timers().all())).isEmpty();
  }

  @Test
  void conflictsAndPassingThrottlingGoUnnoticed() {
    bothEnterTheShed();
    cloud.next("BatchGetItem", 1, error(400, "ProvisionedThroughputExceededException", ""));
    cloud.next(
        "TransactWriteItems",
        3,
        error(
            400,
            "TransactionCanceledException",
            ",\"CancellationReasons\":[{\"Code\":\"TransactionConflict\"}]"));
    cloud.next("PutItem", 1, error(400, "TransactionConflictException", ""));

    ann.types("get rake");
    bo.saw("Ann picks up an iron rake.");
    ann.types("i").saw("You are carrying an iron rake.");
    assertThat(cloud.isSpent()).isTrue();
  }

  @Test
  void lastingThrottlingIsNotAcknowledgedAndTheResendSucceeds() {
    cloud.next("PutItem", 4, error(400, "ThrottlingException", ""));
    bo.forget();
    ann.sends("say Hello.");
    assertThat(ann.ack()).isEqualTo(1);
    bo.sawNothing();

    ann.repeats();
    bo.saw("Ann says, \"Hello.\"");
  }

  @ParameterizedTest
  @CsvSource({
    "PutItem, emote waves., Ann waves.",
    "TransactWriteItems, get pot, Ann picks up a clay pot."
  })
  void aCommitThatSucceedsButTimesOutHappensOnce(String operation, String line, String seen) {
    bothEnterTheShed();
    cloud.next(
        operation,
        1,
        real -> {
          real.call();
          throw new SocketTimeoutException("planted");
        });
    ann.types(line);

    assertThat(bo.texts()).containsExactly(seen);
    assertThat(cloud.isSpent()).isTrue();
  }

  @Test
  void afterAFunctionIsKilledBetweenCommitAndDeliveryTheResendFetchesTheReply() {
    bothEnterTheShed();
    cloud.next(
        "TransactWriteItems",
        1,
        real -> {
          real.call();
          throw new InternalError("killed");
        });
    assertThatThrownBy(() -> ann.sends("get pot")).isInstanceOf(InternalError.class);

    ann.repeats();
    ann.saw("You pick up a clay pot.");
    ann.types("i").saw("You are carrying a clay pot.");
  }

  @Test
  void aFightOfFortyRoundsEndsThoughJobsRepeatAndFunctionsAreKilled() {
    stage
        .turns()
        .run(
            turn ->
                turn.world()
                    .start()
                    .floor()
                    .create(
                        Design.from("common:npc")
                            .with(Fields.NAME, "post")
                            .with(
                                Bonuses.FIELD,
                                new TreeMap<>(
                                    Map.of("health", 120, "speed", -100, "accuracy", -100)))));
    ann.types("kill post");

    int rounds = 0;
    for (;
        rounds < 400 && bo.texts().stream().noneMatch(text -> text.contains("corpse"));
        rounds++) {
      stage.skip(Duration.ofSeconds(3));
      List<String> jobs = stage.takeJobs();
      if (rounds == 10 || rounds == 20) {
        boolean committed = rounds == 20;
        cloud.next(
            "TransactWriteItems",
            1,
            real -> {
              if (committed) {
                real.call();
              }
              throw new InternalError("killed");
            });
        assertThatThrownBy(() -> jobs.forEach(stage::work)).isInstanceOf(InternalError.class);
      }
      jobs.forEach(job -> Stream.of(job, job).forEach(stage::work));
      if (rounds % 20 == 19) {
        stage.tick();
      }
    }

    assertThat(rounds).isBetween(40, 399);
    assertThat(bo.texts()).containsOnlyOnce("The corpse of a post falls to the ground.");
    assertThat(ann.texts()).filteredOn(text -> text.contains("experience")).hasSize(1);
    assertThat(stage.turns().<List<Timer>>call(turn -> turn.timers().all())).isEmpty();
  }

  @Test
  void aReadThatSeesHalfOfATransactionIsTriedAgain() {
    ann.types("look", "look");
    Key body =
        new Key(
            "body#"
                + stage
                    .turns()
                    .call(
                        turn ->
                            turn.presence()
                                .sessionOn(ann.connection)
                                .orElseThrow()
                                .login()
                                .character()),
            "body");
    Store store = stage.deployment.store();
    Row row = store.get(Set.of(body)).get(body);
    store.commit(List.of(new Change.Delete(body, row.version())));
    cloud.next(
        "BatchGetItem",
        1,
        real -> {
          var half = real.call();
          store.commit(List.of(new Change.Put(row, Row.ABSENT)));
          return half;
        });

    ann.types("look").saw("The Gate");
  }

  @Test
  void aRowThatHasExpiredCountsForNothingThoughItIsStillThere() {
    EmulatedHandlers.Client guesser = stage.new Client();
    guesser.connect();
    IntStream.range(0, 5).forEach(i -> guesser.isRefused("connect Ann wrong", "do not match"));
    stage.skip(Duration.ofHours(2));

    guesser.isRefused("connect Ann wrong", "do not match");
    guesser.types("connect Ann four quiet herons");
  }

  /** They are also more than a page of the online index. */
  @Test
  void aLineToAThousandListenersGoesThroughTheQueueAndTheSpeakerDoesNotWait() {
    EmulatedHandlers.Client crowd = stage.new Client();
    for (int batch = 0; batch < 10; batch++) {
      List<String> ids =
          IntStream.range(100 * batch, 100 * batch + 100).mapToObj(i -> "listener" + i).toList();
      ids.forEach(id -> cloud.open.put(id, crowd));
      stage
          .turns()
          .run(
              turn ->
                  ids.forEach(
                      id ->
                          turn.rows()
                              .put(
                                  turn.rows().unused(Online.ref(id)),
                                  new Online(
                                      id,
                                      Account.of(id, id, Rank.PLAYER, false),
                                      null,
                                      id,
                                      id,
                                      "",
                                      turn.now(),
                                      turn.now()))));
    }
    cloud.posts.set(0);
    ann.types("public Hello, all.").saw("[public] Ann: Hello, all.");
    assertThat(cloud.posts).hasValue(1);

    stage.takeJobs().forEach(job -> Stream.of(job, job).forEach(stage::work));
    assertThat(crowd.texts()).hasSize(1000);
    bo.saw("[public] Ann: Hello, all.");
  }

  @Test
  void theDiscordTokenIsReadFromItsParameterAndAChangeIsNoticed() {
    AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    LiveWiring live =
        new LiveWiring(
            () -> stage.deployment, Map.of("WISPMUD_DISCORD_PARAMETER", "/token"), now::get);
    List<FaultyAwsHttpClient.Fault> answers =
        List.of(
            error(400, "ParameterNotFound", ""),
            real -> FaultyAwsHttpClient.answer(200, "{\"Parameter\":{\"Value\":\"new\"}}"),
            error(400, "AccessDeniedException", ""));
    List<Wiring> seen = new ArrayList<>();
    for (FaultyAwsHttpClient.Fault answer : answers) {
      cloud.next("GetParameter", 1, answer);
      seen.add(live.get());
      assertThat(live.get()).isSameAs(seen.get(seen.size() - 1));
      now.set(now.get().plus(Duration.ofMinutes(6)));
    }

    assertThat(seen.get(1)).isNotSameAs(seen.get(0)).isSameAs(seen.get(2));
    assertThat(cloud.isSpent()).isTrue();
  }
}
