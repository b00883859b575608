package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.bridges.ServiceStandIn;
import io.wispmud.bridges.discord.DiscordStandIn;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Concurrently;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that both hosts must pass, over real sockets. They share one game, each with its own
 * players.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class HostContract {
  private final DiscordStandIn discord = new DiscordStandIn(InstantSource.system());
  private ServiceStandIn model;
  protected MudProcess game;
  protected SocketSeat root;

  protected abstract List<String> command(Path scratch);

  @BeforeAll
  void start(@TempDir Path scratch) throws IOException {
    String[] command =
        Stream.concat(
                command(scratch).stream(),
                Stream.of(
                    "--set", "discord.apiUrl=" + discord.apiUrl(), "--set", "discord.mode=poll"))
            .toArray(String[]::new);
    model = new ServiceStandIn();
    Map<String, String> environment =
        Map.of(
            "DISCORD_TOKEN",
            DiscordStandIn.TOKEN,
            "WISPMUD_MODEL_URL",
            model.address().toString(),
            "WISPMUD_MODEL",
            "talker",
            "WISPMUD_IMAGE_MODEL",
            "painter");
    game = MudProcess.game(scratch, environment, command);
    root = game.joinAsOwner("Root");
  }

  @AfterAll
  void stop() {
    List<ProcessHandle> children = game.descendants();
    game.close();
    discord.close();
    model.close();

    assertThat(game.output())
        .doesNotContain(
            "Exception",
            "\tat ",
            "ERROR",
            MudProcess.PASSWORD,
            DiscordStandIn.TOKEN,
            DiscordStandIn.HOOK_TOKEN);
    await()
        .until(
            () ->
                children.stream()
                    .noneMatch(child -> child.isAlive() && child.info().command().isPresent()));
  }

  @Test
  void theClientIsServedUnderAContentSecurityPolicy() {
    var page = SocketSeat.get(game.page());

    assertThat(page.body()).contains("<script type=\"module\"");
    assertThat(page.headers().firstValue("Content-Security-Policy"))
        .get()
        .asString()
        .contains("default-src 'self'");
  }

  @Test
  void anNpcSpeaksThroughTheModelAndItsPaintedPortraitIsServed() {
    String picture = Base64.getEncoder().encodeToString(ServiceStandIn.PNG);
    model.answers(
        200,
        path ->
            Json.write(
                Map.of(
                    "choices",
                    List.of(Map.of("message", Map.of("content", "Mind the paint."))),
                    "data",
                    List.of(Map.of("b64_json", picture)))));
    root.types("create sitter:npc", "edit sitter/personality = Vain.", "sayto sitter = Hello.")
        .sawSomewhere("Mind the paint.");

    root.types("look sitter");

    String address =
        await()
            .until(
                () ->
                    root.events("data").stream()
                        .flatMap(event -> event.findValuesAsText("picture").stream())
                        .findFirst(),
                Optional::isPresent)
            .orElseThrow();
    assertThat(
            SocketSeat.get(game.page().resolve("/" + address)).headers().firstValue("Content-Type"))
        .contains("image/png");
    assertThat(SocketSeat.get(game.page().resolve("/portraits/0.png")).statusCode()).isEqualTo(404);
    root.types("destroy sitter");
  }

  @Test
  void aPlayerResumesWhereTheyWereAndQuits() {
    SocketSeat ann = game.join("Ann");
    root.types("dig Cellar = down, up", "create lantern", "give lantern to Ann");
    ann.saw("Root gives a lantern to you.");
    ann.types("down");
    ann.cut();
    ann.connect(game.page());
    ann.hello();

    ann.types("look").saw("Cellar");
    ann.types("i").saw("You are carrying a lantern.");
    ann.types("quit");
    assertThat(ann.events("bye")).hasSize(1);
  }

  @Test
  void ofSixteenWhoGrabOneThingExactlyOneHasIt() {
    List<SocketSeat> players = Concurrently.run(16, i -> game.join("Racer" + i));
    root.types("create/drop pearl");

    assertThat(Concurrently.run(16, i -> players.get(i).tries("get pearl"))).containsOnlyOnce(true);
    assertThat(Concurrently.run(16, i -> players.get(i).tries("give pearl to Root")))
        .containsOnlyOnce(true);
    players.forEach(player -> player.types("quit"));
  }

  @Test
  void thePublicChannelReachesDiscordAndBack() {
    root.types("discordadmin link public = " + DiscordStandIn.CHANNEL, "public Hello, Discord.");
    discord.says("Dee", "Hello, game.");

    root.saw("[public] (Discord) Dee: Hello, game.");
    await()
        .atMost(MudProcess.PATIENCE)
        .untilAsserted(
            () -> assertThat(discord.contents()).containsExactly("<Root> Hello, Discord."));

    String tell = discord.interaction("tell", "player", "Root", "message", "Grüß dich 😀");
    String now = String.valueOf(Instant.now().getEpochSecond());
    await()
        .atMost(MudProcess.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(slash(discord.sign(now, tell), now, tell).body())
                    .contains("You page Root"));
    root.saw("(Discord) Dee pages you: Grüß dich 😀");
    assertThat(slash(discord.sign(now, "{}"), now, tell).statusCode()).isEqualTo(401);

    root.types("config discord.mode gateway");
    await()
        .atMost(MudProcess.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(root.types("discordadmin status").texts().get(0))
                    .contains("It is connected"));
    discord.says("Dee", "By the gateway.");
    root.saw("[public] (Discord) Dee: By the gateway.");
    root.types("config discord.mode poll");
  }

  private HttpResponse<String> slash(String signature, String timestamp, String body) {
    return SocketSeat.request(
        HttpRequest.newBuilder(game.page().resolve("/discord/interactions"))
            .header("Content-Type", "application/json")
            .header("X-Signature-Ed25519", signature)
            .header("X-Signature-Timestamp", timestamp)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  @Test
  void whatWasMissedComesOnResumingAndPrivateMessagesWait() {
    SocketSeat fay = game.join("Fay");
    SocketSeat gus = game.join("Gus");
    fay.types("channel/create/ic far speech;far");
    gus.types("channel/sub far");
    gus.cut();
    await()
        .atMost(MudProcess.PATIENCE)
        .untilAsserted(
            () -> assertThat(fay.types("who").texts().get(0)).containsPattern("Gus .* away"));
    fay.types("far :calls.", "page Gus = Hello?", "mail Gus = Later/Write back.");
    gus.connect(game.page());
    gus.hello();
    gus.saw("[far speech] Fay calls.").saw("Fay pages you: Hello?");
    gus.types("mail 1").saw("│ Write back.");
    Stream.of(fay, gus).forEach(player -> player.types("quit"));
  }

  @Test
  void staffToolsModesAndCharactersWork() {
    SocketSeat hal = game.join("Hal");
    root.types("perm Hal = Builder", "snoop Hal");
    hal.types(
        "nick mine = dig/teleport Study", "mine", "desc/edit", "$You() $conj(read) |rhere|n.");
    hal.cut();
    hal.connect(game.page());
    hal.hello();
    hal.types(".", "create scribe:npc", "ic scribe", "look").saw("You read here.");
    root.saw("Hal% › look").sawSomewhere("Hal% You read here.");
    hal.types("charcreate Ivy", "ic Ivy");
    root.types("force Ivy = say Hello.").sawSomewhere("You force Ivy.");
    hal.saw("You say, \"Hello.\"");
    root.types("snoop", "ban Ivy for 1h = Enough", "audit Hal").sawSomewhere("dig/teleport Study");
    await().atMost(MudProcess.PATIENCE).until(() -> !hal.events("bye").isEmpty());
  }

  @Test
  void badFramesGetReasonsAndTheSessionGoesOn() {
    SocketSeat bo = new SocketSeat(game.page());
    bo.send("{\"type\":\"input\",\"seq\":1,\"lines\":[\"look\"]}");
    bo.sawSomewhere("no session");
    bo.hello();
    bo.send("{nonsense");
    bo.send("{\"type\":\"dance\"}");
    bo.sends("x".repeat(100_000));

    bo.sawSomewhere("not valid JSON").sawSomewhere("no frame type").sawSomewhere("32 KB");
    bo.types("who").sawSomewhere("Root");
  }

  @Test
  void theWorldResetsAndChattersByItself() {
    root.types(
        "create/drop feather",
        "reset/keep feather",
        "config reset.intervalMinutes 1",
        "get feather",
        "chatter/add wind = It blows.",
        "chatter/every wind = 15s");

    root.sawSomewhere("It blows.");
    await()
        .atMost(Duration.ofMinutes(3))
        .untilAsserted(() -> assertThat(root.texts()).containsOnlyOnce("A feather is here again."));
  }
}
