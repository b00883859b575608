package io.wispmud.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TimersTest implements Feature {
  record Note(String text) {}

  private static final TimerType<Note> BELL = new TimerType<>("bell", Note.class);
  private static final TimerType<Note> CRACKED = new TimerType<>("cracked", Note.class);
  private static final TimerType<Note> ERRAND = new TimerType<>("errand", Note.class);

  private static final TimerType<Note> ENDLESS = new TimerType<>("endless", Note.class);

  private final AtomicInteger runs = new AtomicInteger();
  private Runnable duringErrand = () -> {};
  private final Rig rig = Rig.bare(new MemoryStore(), this);
  private final Rig.Chair ann = rig.join("Ann");

  @Override
  public String title() {
    return "Timers";
  }

  @Override
  public void register(Registry registry) {
    registry.timer(BELL, TimersTest::announce);
    registry.timer(
        ENDLESS,
        (turn, note) -> {
          runs.incrementAndGet();
          turn.timers().set(ENDLESS, "one", turn.now(), note);
        });
    registry.timer(
        CRACKED,
        (turn, note) -> {
          runs.incrementAndGet();
          announce(turn, note);
          throw new IllegalStateException("a planted fault");
        });
    registry.errand(
        ERRAND,
        (turns, note) -> {
          if (runs.incrementAndGet() == 1) {
            duringErrand.run();
          }
          return turn -> announce(turn, note);
        });
  }

  private static void announce(Turn turn, Note note) {
    turn.tell(turn.world().place("test:hall"), Kind.AMBIENT, Text.of(note.text()));
  }

  private Alarm set(TimerType<Note> type, int seconds, String text) {
    rig.run(
        turn -> turn.timers().set(type, "one", turn.now().plusSeconds(seconds), new Note(text)));
    return rig.alarms().get(rig.alarms().size() - 1);
  }

  private List<Timer> pending() {
    return rig.call(turn -> turn.timers().all());
  }

  @Test
  void aTimerFiresOnceHoweverManyAlarmsRing() {
    Alarm alarm = set(BELL, 10, "Dong.");
    rig.skip(Duration.ofSeconds(10));
    Concurrently.run(
        8,
        thread -> {
          rig.engine().wake(alarm);
          return true;
        });

    ann.saw("Dong.");
    assertThat(pending()).isEmpty();
  }

  @Test
  void anEarlyAlarmOnlyAsksForAnother() {
    Alarm alarm = set(BELL, 10, "Dong.");
    rig.alarms().clear();
    rig.engine().wake(alarm);
    ann.sawNothing();

    rig.pass(Duration.ofSeconds(10));
    ann.saw("Dong.");
  }

  @Test
  void aTimerThatIsSetAgainIgnoresItsOldAlarm() {
    set(BELL, 10, "Early.");
    set(BELL, 20, "Late.");
    rig.pass(Duration.ofSeconds(19));
    ann.sawNothing();

    rig.pass(Duration.ofSeconds(1));
    assertThat(ann.texts()).containsExactly("Late.");
  }

  @Test
  void theTickFiresATimerWhoseAlarmWasLost() {
    set(BELL, 10, "Dong.");
    rig.alarms().clear();
    rig.pass(Duration.ofMinutes(1));

    ann.saw("Dong.");
  }

  @Test
  void aHostThatStartsAgainGetsItsAlarmsBack() {
    Alarm alarm = set(BELL, 10, "Dong.");
    rig.alarms().clear();
    rig.engine().recover();

    assertThat(rig.alarms()).containsExactly(alarm);
  }

  @Test
  void aTimerThatAlwaysThrowsIsGivenUp() {
    set(CRACKED, 1, "Clunk.");
    rig.pass(Duration.ofMinutes(5));

    assertThat(runs).hasValue(4);
    ann.sawNothing();
    assertThat(pending()).isEmpty();
  }

  @Test
  void anEndlessChainIsSlowedAndEndsOnceNobodyIsOnline() {
    set(ENDLESS, 0, "Again.");
    rig.ring();
    rig.pass(Duration.ofSeconds(30));
    assertThat(runs).hasValue(130);

    ann.drops();
    rig.pass(Duration.ofMinutes(5));
    assertThat(runs).hasValue(200);
    assertThat(pending()).isEmpty();
  }

  @Test
  void anErrandIsNotStartedAgainWhileItRuns() {
    Alarm alarm = set(ERRAND, 0, "Back.");
    duringErrand =
        () -> {
          rig.engine().wake(alarm);
          rig.engine().tick();
        };
    rig.ring();

    assertThat(runs).hasValue(1);
    ann.saw("Back.");
    assertThat(pending()).isEmpty();
  }

  @Test
  void anErrandThatIsCutOffIsRunAgainAfterItsLease() {
    set(ERRAND, 0, "Back.");
    duringErrand =
        () -> {
          throw new StoreFailure("planted", new IOException("gone"));
        };
    assertThatThrownBy(rig::ring).isInstanceOf(StoreFailure.class);

    rig.pass(Duration.ofMinutes(2));
    ann.saw("Back.");
  }
}
