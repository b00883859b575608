package io.wispmud.game.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptLimitsTest {
  private final TestGame game = new TestGame();
  private final Seat root = game.join("Root", Rank.OWNER);
  private final Seat ann = game.join("Ann");

  @ParameterizedTest
  @MethodSource("io.wispmud.game.scripts.HostileScript#all")
  void aHostileScriptLosesItsOwnEffectsAndNothingElse(HostileScript hostile) {
    root.types(
        "script area = on('say', e => room.tell([1, 2].map(n => n * 2) + JSON.stringify({})))");
    root.types(
        "script here = on('say', e => { room.tell('Boo.'); room.spawn('rake'); "
            + hostile.body()
            + " })");

    ann.types("say hello");

    assertThat(ann.texts()).containsExactly("You say, \"hello\"", "2,4{}");
    assertThat(game.lyingIn("yard:gate")).isEmpty();
    root.sawSomewhere("The script of the room yard:gate has failed (on say). ")
        .sawSomewhere(hostile.reason());
  }

  @Test
  void aTopLevelThatDoesNotEndOrUsesTheGameIsRefused() {
    root.isRefused("script here = for (;;) {}", "too many steps");
    root.isRefused("script here = room.tell('x')", "only inside a handler");
    root.isRefused("script here = await new Promise(() => {})", "That script is refused.");
    root.isRefused("script here = import * as os from 'os'", "That script is refused.");
  }

  @Test
  void nothingButDataPassesBetweenRuns() {
    root.types(
        "script here = let n = 0; on('say', e => { globalThis.g = (globalThis.g ?? 0) + 1;"
            + " Object.prototype.p = (({}).p ?? 0) + 1; room.tell([++n, g, ({}).p, data.d = (data.d"
            + " ?? 0) + 1].join()) })");
    ann.types("say a", "say b", "say c").saw("1,1,1,3");
  }

  @Test
  void scriptsThatSetEachOtherOffComeToAStop() {
    root.types(
        "script here = on('say', e => self.send('go')); on('message:go', e => { data.n = (data.n ??"
            + " 0) + 1; self.send('go'); self.send('go') })");
    ann.types("say go");
    assertThat(root.types("script here").texts().get(0))
        .containsPattern("Data: \\{\"n\":([1-5]\\d|6[0-3])}");

    root.types("script here = define('f', e => self.call('f')); on('say', e => self.call('f'))");
    ann.types("say go");
    root.sawSomewhere("at most 4 deep");
  }

  @Test
  void attributesAndOutputAreBoundedAcrossRuns() {
    root.types(
        "create/drop stone",
        "script stone = on('say', e => { for (let i = 0; i < 20; i++) self.set(e.text + i, 1) })");
    ann.types("say a", "say b", "say c", "say d", "say e");
    assertThat(root.texts()).hasSize(1);
    ann.types("say f");
    root.sawSomewhere("at most 100");

    root.types(
        "script stone = on('say', e => { for (let i = 0; i < 12; i++) self.send('go') });"
            + " on('message:go', e => room.tell('x'.repeat(4000)))");
    assertThat(String.join("", ann.types("say go").texts())).hasSizeBetween(32_000, 33_000);
    root.sawSomewhere("more than 32000 characters");
  }

  @Test
  void aScriptThatWouldOverfillARowFailsAlone() {
    root.types("create/drop sack:container");
    for (int i = 0; i < 5; i++) {
      root.types("create stone" + i, "put stone" + i + " in sack");
    }
    root.types(
        "script here = on('say', e => { const n = data.n = (data.n ?? 0) + 1; const stone ="
            + " room.find('stone' + n % 5); for (let i = 0; i < 5; i++) stone.set('a' + n + '-' +"
            + " i, '語'.repeat(900)) })");
    for (int i = 0; i < 26; i++) {
      ann.types("say more").saw("You say, \"more\"");
    }
    root.sawSomewhere("more in one place than the game can store");
  }

  @Test
  void oneThatKeepsFailingIsSwitchedOffUntilItIsSwitchedOnOrRewritten() {
    root.types(
        "script here = on('say', e => { log('heard', e.text); if (e.text == 'bad') missing();"
            + " room.tell('Fine.') })");
    ann.types("say bad", "say bad", "say bad", "say bad");
    ann.types("say good").saw("Fine.");
    ann.types("say bad");
    root.sawSomewhere("Line 1: missing is not defined").sawSomewhere("switched off");

    assertThat(ann.types("say good").texts()).hasSize(1);
    root.types("script/log here")
        .sawSomewhere("heard bad")
        .sawSomewhere("Failed (on say).")
        .saw("It is switched off.");
    root.types("script/on here");
    ann.types("say good").saw("Fine.");
    root.types("script/off here");
    assertThat(ann.types("say good").texts()).hasSize(1);
    root.types("script here = on('say', e => room.tell('New.'))");
    ann.types("say good").saw("New.");
  }

  @Test
  void failuresThatAreFarApartDoNotSwitchItOff() {
    root.types("script here = on('say', e => missing())");
    for (int i = 0; i < 8; i++) {
      game.skip(Duration.ofMinutes(3));
      ann.types("say bad");
    }
    assertThat(root.types("script/log here").texts())
        .noneMatch(text -> text.contains("switched off"));
  }

  @Test
  void anAuthorWhoIsAwayIsToldAtLogin() {
    Seat bo = game.visit().types("create Bo four quiet herons");
    root.types("perm Bo = Admin");
    bo.types("script here = on('say', e => missing())", "quit");
    ann.types("say bad");
    game.visit().types("connect Bo four quiet herons").sawSomewhere("missing is not defined");
  }

  @Test
  void aFailureIsToldEvenIfTheLineIsRefused() {
    root.types("script here = define('ok', e => missing())", "lock north = traverse:script(ok)");
    ann.isRefused("north", "something bars it");
    root.sawSomewhere("missing is not defined");
  }
}
