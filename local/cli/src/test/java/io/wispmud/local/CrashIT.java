package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.Features;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Post;
import io.wispmud.local.sqlite.DataFolder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills the local host while players make, drop and take things as fast as they can. */
class CrashIT {
  private static final int PLAYERS = 8;
  private static final int PEARLS = 5;
  private static final int CRASHES = Integer.getInteger("crashes", 3);
  private static final int LINES_BEFORE_A_CRASH = 400;

  @TempDir Path scratch;
  private final AtomicInteger answered = new AtomicInteger();

  /** A player who keeps count of what the game has told them that they hold and have said. */
  private final class Worker {
    private final String name;
    private final SocketSeat seat;
    private final Random random;
    private final List<String> posted = new ArrayList<>();
    private final Set<String> held = new TreeSet<>();
    private String line = "";
    private long number;

    Worker(MudProcess game, int index) {
      name = "Worker" + index;
      seat = game.join(name);
      random = new Random(index);
    }

    void workUntilCut() {
      while (true) {
        String pearl = "pearl" + random.nextInt(PEARLS);
        line =
            random.nextInt(3) == 0
                ? "public " + name + " " + posted.size()
                : (held.contains(pearl) ? "drop " : "get ") + pearl;
        number = seat.ack() + 1;
        seat.forget();
        seat.sends(line);
        seat.eventually(() -> assertThat(seat.ack() >= number || seat.closed().isDone()).isTrue());
        if (seat.ack() < number) {
          return;
        }
        note();
      }
    }

    /** Resumes, and sends again the line that was in flight, as a client does. */
    void recover(URI page) {
      seat.connect(page);
      seat.forget();
      seat.hello();
      assertThat(seat.ack())
          .as("the last line that the game has of %s", name)
          .isBetween(number - 1, number);
      seat.forget();
      if (seat.ack() == number) {
        seat.repeats();
      } else {
        seat.sends(line);
      }
      seat.eventually(
          () -> assertThat(seat.frames()).anyMatch(frame -> frame.path("ack").asLong() == number));
      note();
    }

    private void note() {
      answered.incrementAndGet();
      String[] words = line.split(" ", 2);
      if (seat.errors().isEmpty()) {
        switch (words[0]) {
          case "public" -> posted.add(words[1]);
          case "get" -> held.add(words[1]);
          default -> held.remove(words[1]);
        }
      }
    }
  }

  @Test
  void everyAcknowledgedCommandIsThereAndNothingExistsTwice() throws IOException {
    Path data = scratch.resolve("data");
    MudProcess game = MudProcess.game(scratch, Map.of(), "run", "--data", data.toString());
    List<Worker> workers = new ArrayList<>();
    try {
      SocketSeat root = game.joinAsOwner("Root");
      IntStream.range(0, PEARLS).forEach(i -> root.types("create/drop pearl" + i));
      for (int i = 0; i < PLAYERS; i++) {
        workers.add(new Worker(game, i));
      }
      for (int crash = 0; crash < CRASHES; crash++) {
        killUnderLoad(game, workers);
        game = MudProcess.game(scratch, Map.of(), "run", "--data", data.toString());
        for (Worker worker : workers) {
          worker.recover(game.page());
        }
      }
    } finally {
      game.kill();
    }

    try (DataFolder folder = DataFolder.open(data)) {
      Rig reader = new Rig(folder.store(), Features.standard());
      reader.skip(Duration.between(reader.now(), Instant.now()));
      reader.run(turn -> check(turn, workers));
    }
  }

  private void killUnderLoad(MudProcess game, List<Worker> workers) {
    answered.set(0);
    Concurrently.run(
        PLAYERS + 1,
        i -> {
          if (i < PLAYERS) {
            workers.get(i).workUntilCut();
          } else {
            await().atMost(MudProcess.PATIENCE).until(() -> answered.get() >= LINES_BEFORE_A_CRASH);
            game.kill();
          }
          return true;
        });
  }

  private static void check(Turn turn, List<Worker> workers) {
    Place room = turn.world().place("home:start");
    List<Post> log = ChannelLog.after(turn, "public", 0, Integer.MAX_VALUE);
    List<Item> pearls = new ArrayList<>(room.floor().items());
    for (Worker worker : workers) {
      List<Item> carried =
          room.players().stream()
              .filter(player -> player.name().equals(worker.name))
              .findFirst()
              .orElseThrow()
              .inventory()
              .items();
      pearls.addAll(carried);

      assertThat(carried).extracting(Item::name).containsExactlyInAnyOrderElementsOf(worker.held);
      assertThat(log)
          .filteredOn(post -> post.speaker().name().equals(worker.name))
          .extracting(post -> post.words().text())
          .isNotEmpty()
          .isEqualTo(worker.posted);
    }
    assertThat(pearls).extracting(Item::name).hasSize(PEARLS).doesNotHaveDuplicates();
  }
}
