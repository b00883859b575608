package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Checks the bot's token, intent and channel permissions, and registers the slash commands. */
final class DiscordSetupCheck implements Errand<String> {
  /** The payload is the id of the account to tell of the result, or empty. */
  static final TimerType<String> TIMER = new TimerType<>("discord.check", String.class);

  private static final Duration STINT = Duration.ofSeconds(20);

  private final DiscordHttp rest;
  private final String fingerprint;

  DiscordSetupCheck(DiscordHttp rest, String token) {
    this.rest = rest;
    fingerprint = Secrets.hash(token).substring(0, 8);
  }

  /** Starts a check. The caller is told its result later. */
  static void request(Turn turn) {
    String account = turn.caller().account().id();
    turn.timers().set(TIMER, account, turn.now(), account);
  }

  /**
   * Starts a check if the token has changed, since a new token may belong to another application.
   * The tick calls this.
   */
  void ifTokenIsNew(Turn turn) {
    if (DiscordSettings.isOn(turn)
        && !Link.all(turn, DiscordNetwork.NAME).isEmpty()
        && !DiscordApplication.of(turn).token().equals(fingerprint)) {
      turn.timers().ensure(TIMER, "", turn.now(), "");
    }
  }

  @Override
  public Consumer<Turn> run(Turns turns, String account) {
    try {
      DiscordApplication found =
          examine(DiscordApi.open(rest, turns), turns.call(DiscordApplication::of));
      return turn -> {
        turn.rows().put(DiscordApplication.ROW, found);
        List<String> lines = new ArrayList<>(found.findings().getOrDefault("", List.of()));
        Link.all(turn, DiscordNetwork.NAME)
            .forEach(
                link ->
                    found
                        .findings()
                        .getOrDefault(link.id(), List.of())
                        .forEach(
                            finding -> lines.add("On " + link.describe(turn) + ": " + finding)));
        tell(
            turn,
            account,
            lines.isEmpty()
                ? "Discord has been asked, and nothing is amiss."
                : String.join("\n", lines));
      };
    } catch (Setback setback) {
      return turn ->
          tell(
              turn,
              account,
              setback.advice().isEmpty()
                  ? "Discord wants a pause. Check again in "
                      + turn.durations().format(setback.pause())
                      + "."
                  : setback.advice());
    }
  }

  private DiscordApplication examine(DiscordApi api, DiscordApplication before) {
    Map<String, List<String>> findings = new TreeMap<>();
    Optional<JsonNode> bot;
    try {
      bot = Optional.of(api.get("/users/@me").body().path("id")).filter(DiscordApi::isId);
    } catch (Setback setback) {
      if (setback.isPassing()) {
        throw setback;
      } else if (setback.status() == 401) {
        return new DiscordApplication(
            fingerprint,
            before.key(),
            before.commands(),
            Map.of("", List.of(DiscordAdvice.BAD_TOKEN)));
      }
      bot = Optional.empty();
    }
    Optional<JsonNode> application = api.find(DiscordApplication.PATH);
    if (DiscordApplication.lacksContent(application)) {
      findings.put("", List.of(DiscordAdvice.NO_INTENT));
    }
    for (Link link : api.turns().call(turn -> Link.all(turn, DiscordNetwork.NAME))) {
      boolean late = api.turns().call(Turn::now).isAfter(api.opened().plus(STINT));
      findings.put(
          link.id(), late ? List.of("There was no time to check it.") : examine(api, link, bot));
    }
    String commands =
        application
            .map(found -> found.path("id"))
            .filter(DiscordApi::isId)
            .map(id -> install(api, id.asText(), before.commands()))
            .orElse(before.commands());
    return new DiscordApplication(
        fingerprint,
        application.map(found -> found.path("verify_key").asText()).orElse(before.key()),
        commands,
        findings);
  }

  private static List<String> examine(DiscordApi api, Link link, Optional<JsonNode> bot) {
    JsonNode channel;
    try {
      channel = api.get("/channels/" + link.remote()).body();
    } catch (Setback setback) {
      if (setback.isPassing()) {
        throw setback;
      }
      return List.of(setback.advice());
    }
    List<DiscordPermissions.Needed> missing =
        bot
            .map(id -> DiscordPermissions.missing(api, channel, id.asText()))
            .orElse(List.of())
            .stream()
            .filter(
                needed ->
                    link.flow() != Link.Flow.IN
                        || (needed != DiscordPermissions.Needed.SEND
                            && needed != DiscordPermissions.Needed.WEBHOOKS))
            .toList();
    if (missing.isEmpty()) {
      return List.of();
    }
    String advice =
        DiscordAdvice.allow(
            Text.series(missing.stream().map(needed -> Text.of(needed.label)).toList(), "and")
                .plain());
    return List.of(
        missing.equals(List.of(DiscordPermissions.Needed.WEBHOOKS))
            ? advice + " Until then, lines appear under the bot's name."
            : advice);
  }

  /**
   * Registers the slash commands if they have changed, and returns the fingerprint of those that
   * Discord now has. They are posted one by one, because a bulk update would delete the
   * application's other commands.
   */
  private static String install(DiscordApi api, String application, String installed) {
    String wanted =
        Secrets.hash(application + Json.write(DiscordSlashCommands.DEFINITIONS)).substring(0, 8);
    try {
      if (!wanted.equals(installed)) {
        DiscordSlashCommands.DEFINITIONS.forEach(
            command -> api.post("/applications/" + application + "/commands", command));
      }
      return wanted;
    } catch (Setback untilTheNextCheck) {
      return installed;
    }
  }

  private static void tell(Turn turn, String account, String text) {
    if (!account.isEmpty()) {
      turn.accounts().find(account).ifPresent(asker -> turn.tell(asker, Kind.INFO, Text.of(text)));
    }
  }
}
