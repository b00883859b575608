package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.pages.PageDelivery;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Defines and answers Discord's slash commands. Only the user who ran one sees the answer. */
final class DiscordSlashCommands {
  static final List<Definition> DEFINITIONS =
      List.of(
          new Definition("who", "See who is in the game."),
          new Definition(
              "tell",
              "Send a private line to a player.",
              new Option("player", "Their name in the game."),
              new Option("message", "What to say.")),
          new Definition(
              "link",
              "Tie yourself to your account in the game.",
              new Option("code", "Type discordlink in the game to get one.")));

  private static final RowType<Answered> ANSWERED =
      RowType.of("discord-interaction", Answered.class);
  private static final Duration REMEMBERED = Duration.ofHours(1);
  private static final int PING = 1;
  private static final int WITH_MESSAGE = 4;
  private static final int EPHEMERAL = 64;
  private static final int STRING = 3;

  /** A slash command, in the form in which it is registered with Discord. */
  record Definition(String name, String description, List<Option> options) {
    Definition(String name, String description, Option... options) {
      this(name, description, List.of(options));
    }
  }

  record Option(String name, String description, int type, boolean required) {
    Option(String name, String description) {
      this(name, description, STRING, true);
    }
  }

  /**
   * The stored answer to an interaction, so that a repeat gets the same answer and has no second
   * effect.
   */
  record Answered(String content) {}

  private DiscordSlashCommands() {}

  /** The response to an interaction that is known to come from Discord. */
  static Map<String, Object> answer(Turn turn, JsonNode interaction) {
    if (interaction.path("type").asInt() == PING) {
      return Map.of("type", PING);
    }
    Ref<Answered> row = ANSWERED.at(Literals.crop(interaction.path("id").asText(), 40));
    String content =
        turn.rows()
            .get(row)
            .map(Answered::content)
            .orElseGet(
                () -> {
                  String fresh =
                      Literals.crop(
                          DiscordMarkdown.escape(run(turn, interaction)),
                          DiscordMarkdown.LONGEST_MESSAGE / 2);
                  turn.rows().put(row, new Answered(fresh), turn.now().plus(REMEMBERED));
                  return fresh;
                });
    return Map.of(
        "type",
        WITH_MESSAGE,
        "data",
        Map.of("content", content, "flags", EPHEMERAL, "allowed_mentions", DiscordApi.NO_MENTIONS));
  }

  private static String run(Turn turn, JsonNode interaction) {
    JsonNode member = interaction.path("member");
    JsonNode user = member.has("user") ? member.path("user") : interaction.path("user");
    JsonNode data = interaction.path("data");
    if (!DiscordSettings.isOn(turn) || !DiscordApi.isId(user.path("id"))) {
      return "The game is not taking commands from Discord just now.";
    }
    Runnable undo = turn.mark();
    try {
      return switch (data.path("name").asText()) {
        case "who" -> who(turn);
        case "tell" ->
            tell(
                turn,
                DiscordAccountLink.speaker(turn, DiscordNames.of(user, member), user),
                option(data, "player"),
                option(data, "message"));
        case "link" ->
            link(
                turn,
                option(data, "code"),
                user.path("id").asText(),
                DiscordNames.of(user, member));
        default -> "The game has no such command.";
      };
    } catch (Refusal refusal) {
      undo.run();
      return refusal.getMessage();
    }
  }

  private static String who(Turn turn) {
    List<String> names = turn.presence().names();
    return names.isEmpty()
        ? "Nobody is playing."
        : English.tally(names.size(), "player") + " online: " + String.join(", ", names);
  }

  private static String tell(Turn turn, Speaker from, String player, String message) {
    Account to = turn.accounts().require(player);
    turn.require(
        !message.isEmpty() && Literals.length(message) <= Limits.LINE_CHARACTERS,
        "A message has 1 to 4,000 characters.");
    turn.require(
        Optional.ofNullable(from.account())
            .flatMap(turn.accounts()::find)
            .filter(tied -> tied.standing().isMuted(turn.now()))
            .isEmpty(),
        "The staff have muted you.");
    PageDelivery.Outcome outcome =
        PageDelivery.send(turn, from, to, List.of(to.name()), new Words(message, false));
    return outcome == PageDelivery.Outcome.DELIVERED
        ? "You page " + to.name() + ": " + message
        : outcome.explain(to);
  }

  private static String link(Turn turn, String code, String user, String name) {
    Account account =
        DiscordAccountLink.redeem(turn, code, user, name)
            .orElseThrow(
                () ->
                    new Refusal(
                        "That code is wrong, used or too old. Type discordlink in the game for a"
                            + " new one."));
    turn.tell(
        account,
        Kind.SYSTEM,
        Text.of("Your account is now tied to " + name + " on Discord. To undo that, type ")
            .and(Text.link("discordlink end"))
            .and("."));
    return "You are now tied to "
        + account.name()
        + ". Pages that come while you are away will go to your DMs.";
  }

  private static String option(JsonNode data, String name) {
    return data.path("options")
        .valueStream()
        .filter(option -> option.path("name").asText().equals(name))
        .findFirst()
        .map(option -> Literals.oneLine(option.path("value").asText()))
        .orElse("");
  }
}
