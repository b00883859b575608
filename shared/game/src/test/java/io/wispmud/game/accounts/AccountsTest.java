package io.wispmud.game.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Token;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest {
  private static final String PASSWORD = "four quiet herons";

  private final MemoryStore memory = new MemoryStore();
  private final TestGame game = new TestGame(memory);

  private Rig.Chair create(String name) {
    Rig.Chair chair = game.visit();
    chair.types("create " + name + " " + PASSWORD);
    return chair;
  }

  private Rig.Chair from(String address) {
    Rig.Chair chair = game.connect(address);
    chair.hello();
    return chair;
  }

  private static void assertAskedSecretly(Seat seat, String prompt) {
    assertThat(seat.events("prompt"))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.path("text").asText()).isEqualTo(prompt);
              assertThat(event.path("secret").asBoolean()).isTrue();
            });
  }

  @Test
  void aPlayerComesBackWhereTheyLeftWithWhatTheyHad() {
    Rig.Chair ann = create("Ann");
    ann.types("hatch", "get rake", "quit");
    assertThat(ann.events("bye")).hasSize(1);
    assertThat(ann.isOpen()).isFalse();
    ann.resumes();
    ann.isRefused("inventory", "Log in first");

    ann.types("CONNECT ann " + PASSWORD).saw("The Shed");
    ann.types("i").saw("You are carrying an iron rake.");
  }

  @Test
  void linesAfterQuitInTheSameFrameAreNotRun() {
    Rig.Chair bo = game.join("Bo");
    game.join("Ann").sends("quit", "say Boo.");

    assertThat(bo.texts()).containsExactly("Ann has entered the game.", "Ann has left the game.");
  }

  @Test
  void aSecondLoginEndsTheFirstSession() {
    Rig.Chair first = create("Ann");
    Rig.Chair bo = game.join("Bo");
    Rig.Chair second = game.visit();
    second.types("connect Ann " + PASSWORD);
    assertThat(first.events("bye")).hasSize(1);
    bo.sawNothing();

    first.drops();
    bo.types("say Still there?");
    second.saw("Bo says, \"Still there?\"");
    first.resumes();
    first.isRefused("look", "Log in first");
  }

  @Test
  void aPlayerWhoseSessionIsMissingCanStillLogIn() {
    Rig.Chair ann = create("Ann");
    game.run(
        turn ->
            turn.rows().delete(Session.ROW.at(Token.parse(ann.token()).orElseThrow().session())));

    game.visit().types("connect Ann " + PASSWORD).saw("The Gate");
  }

  @Test
  void aNameAloneLeadsThroughCreationAndStoresNoPassword() {
    Rig.Chair ann = game.visit();
    assertAskedSecretly(ann.types("ann"), "Choose a password:");
    assertAskedSecretly(ann.isRefused("short", "8 to 200 characters"), "Choose a password:");
    assertAskedSecretly(ann.types(PASSWORD), "Repeat the password:");
    assertAskedSecretly(ann.isRefused("something else", "differ"), "Choose a password:");
    ann.types(PASSWORD);
    assertThat(memory.dump()).doesNotContain(PASSWORD);

    ann.types(PASSWORD).sawSomewhere("Welcome, Ann.").saw("The Gate");
    assertThat(memory.dump()).doesNotContain(PASSWORD).contains("$argon2id$v=19$m=19456,t=2,p=1$");
  }

  @Test
  void aNameThatIsTakenDuringCreationIsNotShared() {
    Rig.Chair slow = game.visit();
    slow.types("Ann", PASSWORD);
    create("Ann");

    slow.isRefused(PASSWORD, "is taken");
    assertThat(slow.events("prompt")).isEmpty();
  }

  @Test
  void aSessionAtThePasswordPromptResumesAtThePrompt() {
    create("Ann").types("quit");
    Rig.Chair ann = game.visit();
    ann.types("Ann").forget();
    ann.resumes();

    assertAskedSecretly(ann, "Password:");
    assertAskedSecretly(ann.isRefused("look", "do not match"), "Password:");
    ann.types("").saw("Type your name.");
    ann.types("Ann", PASSWORD).saw("Welcome back, Ann.");
  }

  @ParameterizedTest
  @CsvSource({
    "ANN, is taken",
    "Ànn, is taken",
    "Ａnn, is taken",
    "\u0410nn, one alphabet",
    "A, 2 to 20",
    "9lives, starting with a letter",
    "<b>, one word",
    "Me, for itself",
    "Quit, for itself"
  })
  void aNameMustBeFreeAndPlain(String name, String reason) {
    create("Ann");

    game.visit().isRefused("create " + name + " " + PASSWORD, reason);
  }

  @Test
  void aNameThatGrowsWhenItIsFoldedIsJustUnknown() {
    game.visit().isRefused("connect " + "\ufdfa".repeat(70) + " x", "do not match");
  }

  @Test
  void ofSeveralWhoCreateOneNameAtOnceOneGetsIt() {
    List<Rig.Chair> rivals = IntStream.range(0, 4).mapToObj(i -> from("192.0.2." + i)).toList();

    assertThat(Concurrently.run(4, i -> rivals.get(i).tries("create Ann " + PASSWORD)))
        .containsOnlyOnce(true);
  }

  @Test
  void signUpsAreLimitedByHousehold() {
    game.set("limits.signupsPerHour", 1);
    from("2001:db8::1").types("create Ann " + PASSWORD);
    Rig.Chair neighbour = from("2001:db8::2");

    neighbour.isRefused("create Bo " + PASSWORD, "1 new account an hour");
    from("2001:db8:0:1::2").types("create Cy " + PASSWORD);
    game.skip(Duration.ofHours(1));
    neighbour.types("create Bo " + PASSWORD);
  }

  @Test
  void fiveFailuresOnAnAccountBringGrowingWaitsFromAnyAddress() {
    create("Ann").types("quit");
    for (int i = 0; i < 5; i++) {
      from("198.51.100." + i).isRefused("connect Ann wrong", "do not match");
    }
    Rig.Chair ann = from("203.0.113.1");

    ann.isRefused("connect Ann " + PASSWORD, "Wait 15s");
    game.skip(Duration.ofSeconds(15));
    ann.isRefused("connect Ann wrong", "do not match");
    ann.isRefused("connect Ann " + PASSWORD, "Wait 30s");
    game.skip(Duration.ofSeconds(30));
    ann.types("connect Ann " + PASSWORD);
  }

  @Test
  void fiveFailuresFromAnAddressBringAWaitForAnyAccount() {
    create("Ann").types("quit");
    for (int i = 0; i < 5; i++) {
      from("198.51.100.1").isRefused("connect Nobody" + i + " wrong", "do not match");
    }

    from("198.51.100.1").isRefused("connect Ann " + PASSWORD, "too many failed logins");
    from("198.51.100.2").types("connect Ann " + PASSWORD);
  }

  @Test
  void theLatestCodeClaimsTheGameOnce() {
    String stale = game.call(ClaimCodes::offer).orElseThrow();
    String code = game.call(ClaimCodes::offer).orElseThrow();
    Rig.Chair ann = game.join("Ann");
    assertThat(memory.dump()).doesNotContain(code).doesNotContain(code.replace("-", ""));

    ann.isRefused("claim " + stale, "not the claim code");
    ann.types("claim " + code.toUpperCase(Locale.ROOT), "config");
    game.join("Bo").isRefused("claim " + code, "has an owner");
    assertThat(game.call(ClaimCodes::offer)).isEmpty();
  }

  @Test
  void whoShowsThoseWhoAreAwayInAColumn() {
    Rig.Chair ann = game.join("Ann");
    create("천사").drops();
    game.skip(Duration.ofSeconds(59));

    ann.types("who")
        .saw("2 players online:")
        .saw("Ann   59s   playing")
        .saw("천사  59s   away for 59s");
  }

  @Test
  void aHashOfTheReferenceImplementationVerifies() {
    String hash =
        "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4";

    assertThat(new PasswordHasher().verify("password", hash)).isTrue();
    assertThat(new PasswordHasher().verify("Password", hash)).isFalse();
  }
}
