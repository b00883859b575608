package io.wispmud.engine.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Token;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Player;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private final MemoryStore memory = new MemoryStore();
  private final Rig rig = Rig.bare(memory, new ProbeCommands());
  private final Rig.Chair ann = rig.join("Ann");
  private final Rig.Chair bo = rig.join("Bo");

  private List<String> connected() {
    return rig.call(
        turn ->
            turn.presence().everyone().stream()
                .filter(Online::isConnected)
                .map(Online::name)
                .toList());
  }

  @Test
  void aResumedSessionGoesOnFromItsLastLineAndCanFetchTheReply() {
    ann.vanishes();
    ann.sends("count");
    ann.resumes();
    assertThat(ann.ack()).isEqualTo(2);

    ann.repeats();
    ann.saw("Count 1");
    bo.types("count");
    ann.saw("Count 2");
  }

  @Test
  void aLateDisconnectOfTheOldConnectionChangesNothing() {
    String old = ann.connection();
    ann.resumes();
    rig.engine().disconnected(old);

    bo.types("count");
    ann.saw("Count 1");
  }

  @Test
  void theConnectionThatASessionLeavesIsClosedAndCanDoNoMore() {
    Rig.Chair tab = rig.connect("192.0.2.1");
    tab.useToken(ann.token());
    tab.hello();

    assertThat(ann.events("superseded")).hasSize(1);
    assertThat(ann.isOpen()).isFalse();
    ann.sends("count");
    ann.repeats();
    tab.types("count").saw("Count 1");
  }

  @Test
  void aHandoverLeavesTheOldConnectionOpenForWhatIsAlreadyOnItsWay() {
    Rig.Chair next = rig.connect("192.0.2.1");
    rig.store()
        .beforeNextCommit(
            () ->
                next.send(
                    Json.write(
                        Map.of(
                            "type",
                            "hello",
                            "protocol",
                            1,
                            "resume",
                            ann.token(),
                            "handover",
                            true))));
    bo.types("count");

    assertThat(Stream.concat(ann.texts().stream(), next.texts().stream()))
        .containsExactly("Count 1");
    assertThat(ann.events("superseded")).isEmpty();
  }

  @Test
  void aBadTokenGetsANewSessionThatIsNotLoggedIn() {
    for (String token :
        List.of(
            "nonsense",
            ann.token() + "x",
            ann.token().split("\\.", 2)[0] + ".",
            "x".repeat(5000) + ".y")) {
      Rig.Chair thief = rig.connect("192.0.2.7");
      thief.useToken(token);
      thief.hello();

      assertThat(thief.ack()).isZero();
      thief.isRefused("count", "There is no command");
    }
    assertThat(ann.isOpen()).isTrue();
  }

  @Test
  void theTokenFromBeforeALoginDoesNotResumeIt() {
    Rig.Chair cy = rig.visit();
    String early = cy.token();
    cy.types("backdoor Cy PLAYER");
    cy.useToken(early);
    cy.resumes();

    cy.isRefused("count", "There is no command");
  }

  @Test
  void aRepeatedLoginGivesATokenThatWorksThoughNoneIsStored() {
    String first = ann.token();
    ann.repeats();

    assertThat(ann.token()).isNotEqualTo(first);
    for (String token : List.of(first, ann.token())) {
      assertThat(memory.dump()).doesNotContain(Token.parse(token).orElseThrow().secret());
      ann.useToken(token);
      ann.resumes();
      ann.types("count");
    }
  }

  @Test
  void aHelloThatWasHeldUpDoesNotTakeTheSessionFromALaterOne() {
    Peer slow = new Peer("abandoned", "192.0.2.1", rig.now());
    rig.skip(Duration.ofSeconds(3));
    ann.resumes();
    rig.engine()
        .receive(slow, Json.write(Map.of("type", "hello", "protocol", 1, "resume", ann.token())));

    assertThat(ann.isOpen()).isTrue();
    ann.types("count").saw("Count 1");
  }

  @Test
  void aBadTokenOnAConnectionThatIsLoggedInStartsAnew() {
    ann.useToken("nonsense");
    ann.hello();

    assertThat(ann.ack()).isZero();
    assertThat(connected()).containsExactly("Bo");
  }

  @Test
  void aRepeatedHelloKeepsTheSession() {
    ann.useToken("");
    ann.hello();

    ann.types("count").saw("Count 1");
  }

  @Test
  void aConnectionThatIsFoundGoneIsDropped() {
    ann.vanishes();
    bo.types("count");

    assertThat(connected()).containsExactly("Bo");
  }

  @Test
  void aSilentlyDeadConnectionIsSweptAndItsPlayerLaterLoggedOut() {
    ann.vanishes();
    rig.pass(Duration.ofMinutes(5));
    assertThat(connected()).containsExactly("Bo");
    assertThat(rig.<List<Online>>call(turn -> turn.presence().everyone())).hasSize(2);

    rig.pass(Duration.ofMinutes(16));
    assertThat(rig.<List<Player>>call(turn -> turn.world().place("test:hall").players()))
        .extracting(Player::name)
        .containsExactly("Bo");
    ann.resumes();
    ann.isRefused("count", "There is no command");
  }

  @Test
  void aHostThatStartsAgainDropsTheConnectionsThatItHad() {
    ann.vanishes();
    bo.vanishes();
    rig.engine().recover();

    assertThat(connected()).isEmpty();
    ann.resumes();
    ann.types("count");
  }

  @Test
  void aSessionThatNeverLoggedInExpiresThoughItsRowIsStillThere() {
    Rig.Chair idle = rig.visit();
    idle.tries("anything");
    rig.skip(Duration.ofDays(2));
    idle.resumes();

    assertThat(idle.ack()).isZero();
    ann.types("count");
  }
}
