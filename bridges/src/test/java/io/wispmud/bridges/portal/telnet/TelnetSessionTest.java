package io.wispmud.bridges.portal.telnet;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A telnet connection as a session of the socket protocol. */
class TelnetSessionTest {
  private final TestGame game = new TestGame();
  private final Seat root = game.join("Root", Rank.OWNER);
  private final TelnetSeat ann = new TelnetSeat(game);

  @BeforeEach
  void logIn() {
    ann.types("backdoor Ann PLAYER");
    root.forget();
  }

  private List<String> addresses() {
    return game.call(turn -> turn.presence().everyone().stream().map(Online::address).toList());
  }

  @Test
  void theGameSeesThePlayersAddressOnlyWithThePortalsKey() {
    new TelnetSeat(game, "a guess").types("backdoor Bo PLAYER");

    assertThat(addresses()).containsOnlyOnce(TelnetSeat.ADDRESS);
  }

  @Test
  void aBanOnTheAddressKeepsTelnetOutAndNobodyElseOfThatPortal() {
    root.types("ban " + TelnetSeat.ADDRESS + " = trouble");

    assertThat(new TelnetSeat(game).types("create Bo four quiet herons")).contains("banned");
    Seat local = game.connect("127.0.0.1");
    local.hello();
    local.types("create Cy four quiet herons");
  }

  @Test
  void aLineWhoseAnswerIsLostRunsOnceAndIsAnswered() {
    ann.socket().deaf = true;
    ann.types("say once");
    ann.socket().close();
    ann.pass(Duration.ofSeconds(2));

    root.saw("Ann says, \"once\"");
    assertThat(ann.read()).containsOnlyOnce("You say, \"once\"");
  }

  @Test
  void anOutageKeepsTheConnectionWhatWasTypedAndWhatWasSaid() {
    ann.unreachable = true;
    ann.socket().close();
    ann.types("say typed meanwhile");
    root.types("public said meanwhile");
    ann.pass(Duration.ofMinutes(1));
    assertThat(ann.read()).containsOnlyOnce("cannot be reached");
    assertThat(ann.sockets).hasSizeLessThan(25);

    ann.unreachable = false;
    ann.pass(Duration.ofSeconds(11));

    assertThat(ann.read()).containsOnlyOnce("said meanwhile").containsOnlyOnce("typed meanwhile");
    root.saw("Ann says, \"typed meanwhile\"");
  }

  @Test
  void theSessionMovesToANewSocketBeforeTwoHoursAndNobodyNotices() {
    ann.types("look");
    ann.pass(Duration.ofMinutes(115));

    assertThat(ann.sockets).extracting(socket -> socket.open).containsExactly(false, true);
    assertThat(ann.read().replace(TelnetSeat.command(TelnetCodes.NOP), "")).isEmpty();
    root.sawNothing();
    assertThat(ann.types("say still here")).isEqualTo("You say, \"still here\"\r\n");
  }
}
