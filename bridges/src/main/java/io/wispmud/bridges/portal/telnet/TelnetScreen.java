package io.wispmud.bridges.portal.telnet;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.terminals.TerminalOptions;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Shows a session's events to a telnet client, as text, prompts, GMCP and sounds. */
final class TelnetScreen {
  private final TelnetWriter out;
  private final TelnetCapabilities abilities;
  private final TelnetNegotiation options;
  private final String sounds;
  private final LongSupplier nanos;
  private Output.@Nullable Prompt question;
  private boolean atPrompt;
  private boolean loggedIn;
  private @Nullable JsonNode room;
  private String ambience = "";
  private @Nullable TelnetVitals telnetVitals;
  private TelnetVitals.@Nullable Reading reported;

  /** {@code sounds} is the address of the game's own sound files. */
  TelnetScreen(
      TelnetWriter out,
      TelnetCapabilities abilities,
      TelnetNegotiation options,
      String sounds,
      LongSupplier nanos) {
    this.out = out;
    this.abilities = abilities;
    this.options = options;
    this.sounds = sounds;
    this.nanos = nanos;
  }

  boolean isLoggedIn() {
    return loggedIn;
  }

  /** Shows events. {@code answer} is true if they complete the reply to an input line. */
  void show(List<Output> events, boolean answer) {
    boolean prompts = answer;
    question = answer ? null : question;
    for (Output event : events) {
      if (event instanceof Output.Message message) {
        show(message);
        prompts |= question != null || message.kind() == Kind.COMBAT;
      } else if (event instanceof Output.Prompt asked) {
        question = asked;
        prompts = true;
      } else if (event instanceof Output.Data data) {
        take(data.name(), Json.tree(data.value()));
      } else if (event instanceof Output.SessionToken) {
        question = null;
        loggedIn = false;
      } else if (event instanceof Output.Bye bye) {
        part(bye.reason());
        return;
      } else if (event instanceof Output.Superseded moved) {
        part(moved.reason());
        return;
      }
    }
    loggedIn |=
        events.stream()
            .anyMatch(
                event -> event instanceof Output.Data data && data.name().equals("character"));
    if (prompts) {
      prompt();
    }
  }

  /**
   * Notes that the player has pressed Enter. If their typing was hidden, their client has not shown
   * the line break, so one is sent.
   */
  void typed() {
    if (options.hideTyping(false)) {
      write("\r\n");
    }
    atPrompt = false;
    question = null;
  }

  void part(String reason) {
    options.hideTyping(false);
    paragraph(Kind.SYSTEM, Text.of(reason));
    gmcp("Core.Goodbye", reason);
  }

  /**
   * Starts to use an option that the client has accepted, and resends any GMCP state that it
   * missed.
   */
  void enabled(int option) {
    if (option == TelnetCodes.MXP) {
      out.subnegotiation(TelnetCodes.MXP, new byte[0]);
      write(TelnetRenderer.LOCKED);
    } else if (option == TelnetCodes.GMCP) {
      Optional.ofNullable(room).ifPresent(known -> gmcp("Room.Info", Gmcp.room(known)));
      reported = null;
      reportVitals();
    }
  }

  /**
   * Sends health and energy by GMCP if they have changed. They regenerate without any event from
   * the game, so this is also called every few seconds.
   */
  void reportVitals() {
    TelnetVitals.Reading now = telnetVitals == null ? null : telnetVitals.at(nanos.getAsLong());
    if (now != null && !now.equals(reported)) {
      reported = now;
      gmcp("Char.Vitals", now);
    }
  }

  private void show(Output.Message message) {
    Text text = new Text(message.spans());
    paragraph(message.kind(), message.kind() == Kind.ERROR ? text.in(Colour.RED) : text);
    if (message.kind() == Kind.CHANNEL && options.has(TelnetCodes.GMCP)) {
      gmcp("Comm.Channel.Text", Gmcp.channelText(text.plain()));
    }
  }

  private void take(String name, JsonNode value) {
    switch (name) {
      case "room" -> {
        room = value;
        gmcp("Room.Info", Gmcp.room(value));
        String next = value.path("ambience").asText();
        if (!next.equals(ambience)) {
          ambience = next;
          play("MUSIC", next.isEmpty() ? "Off" : next, " L=-1");
        }
      }
      case "sound" -> play("SOUND", value.path("file").asText(), "");
      case "vitals" -> {
        telnetVitals = new TelnetVitals(value, nanos.getAsLong());
        reportVitals();
      }
      case "character" -> {
        telnetVitals = value.path("playing").asBoolean() ? telnetVitals : null;
        gmcp("Char.Name", Map.of("name", value.path("name").asText()));
      }
      case TerminalOptions.EVENT -> abilities.choose(Json.fromTree(value, TerminalOptions.class));
      default -> {}
    }
  }

  private void play(String sort, String file, String more) {
    if (options.has(TelnetCodes.MSP)) {
      String url =
          (file.startsWith("https://") ? file : sounds + file).replaceAll("[^!-~]|[()]", "_");
      int name = url.lastIndexOf('/') + 1;
      leavePrompt();
      write(
          "!!%s(%s)\r\n"
              .formatted(
                  sort,
                  file.equals("Off")
                      ? file
                      : url.substring(name) + more + " U=" + url.substring(0, name)));
    }
  }

  private void prompt() {
    Optional<String> text = Optional.ofNullable(question).map(Output.Prompt::text).or(this::health);
    if (text.isPresent()) {
      leavePrompt();
      options.hideTyping(question != null && question.secret());
      write(rendering().prompt(text.get()));
      atPrompt = true;
      if (options.has(TelnetCodes.EOR) || !options.has(TelnetCodes.SGA)) {
        out.command(options.has(TelnetCodes.EOR) ? TelnetCodes.END_OF_RECORD : TelnetCodes.GA);
      }
    }
  }

  private Optional<String> health() {
    return Optional.ofNullable(telnetVitals)
        .map(known -> known.at(nanos.getAsLong()))
        .filter(now -> abilities.chosen().prompt() && now.hp() < now.maxhp())
        .map(TelnetVitals.Reading::show);
  }

  private void paragraph(Kind kind, Text text) {
    leavePrompt();
    write(rendering().paragraph(kind, text));
  }

  private void leavePrompt() {
    write(atPrompt ? "\r\n" : "");
    atPrompt = false;
  }

  private void gmcp(String name, Object value) {
    if (options.has(TelnetCodes.GMCP)) {
      out.subnegotiation(TelnetCodes.GMCP, Gmcp.message(name, value));
    }
  }

  private TelnetRenderer rendering() {
    return new TelnetRenderer(abilities, options.has(TelnetCodes.MXP));
  }

  private void write(String text) {
    out.data(text.getBytes(abilities.charset()));
  }
}
