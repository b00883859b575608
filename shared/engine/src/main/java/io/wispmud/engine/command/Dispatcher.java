package io.wispmud.engine.command;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Balked;
import io.wispmud.engine.events.Obeyed;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Migrations;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Asked;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what a line is, by asking each {@link Layer} in turn. */
@PluginApi
public final class Dispatcher {
  /** Before a line, this keeps it from the rewriters and from the last layer. */
  private static final String VERBATIM = "\\";

  private final Commands commands;
  private final Map<Layer, List<Interpreter>> interpreters = new HashMap<>();
  private final Map<String, Mode<JsonNode>> modes = new HashMap<>();
  private final List<BiFunction<Turn, String, String>> rewriters = new ArrayList<>();

  public Dispatcher(Commands commands) {
    this.commands = commands;
  }

  public void add(Layer layer, Interpreter interpreter) {
    interpreters.computeIfAbsent(layer, first -> new ArrayList<>()).add(interpreter);
  }

  public <S> void add(Question<S> question, Mode<S> mode) {
    Migrations migrations = question.migrations();
    IntStream.rangeClosed(1, migrations.format())
        .forEach(
            format ->
                modes.put(
                    question.storedName(format),
                    (turn, state, line) ->
                        mode.accept(
                            turn,
                            Json.fromTree(
                                migrations.upgrade(state, format, question.name()),
                                question.state()),
                            line)));
  }

  public void addRewriter(BiFunction<Turn, String, String> rewriter) {
    rewriters.add(rewriter);
  }

  /** Runs a line, which has been through {@link Literals#clean}, for the turn's caller. */
  public void run(Turn turn, String typed) {
    Optional<Asked> asked = turn.caller().takeQuestion();
    if (asked.isPresent() && answer(turn, asked.get(), typed)) {
      return;
    }
    String line = typed.strip();
    boolean verbatim = line.startsWith(VERBATIM);
    if (verbatim) {
      line = line.substring(1).strip();
    } else if (turn.caller().login().isPresent()) {
      for (BiFunction<Turn, String, String> rewriter : rewriters) {
        line = rewriter.apply(turn, line);
      }
    }
    if (!line.isEmpty()) {
      dispatch(turn, line, verbatim, any -> {});
    }
  }

  /** Runs a line that someone else has chosen for the caller. Their nicks do not apply. */
  public void force(Turn turn, String line) {
    // The line could ask a question of its own, which would then get the answer to this one.
    turn.require(
        Optional.ofNullable(turn.caller().session().asked())
            .filter(asked -> asked.manner() != Asked.Manner.OPEN)
            .isEmpty(),
        "They are answering a question, or are in the editor.");
    turn.require(
        CommandMatch.find(commands, line, turn.caller().rank())
            .filter(match -> match.spec().isSecret())
            .isEmpty(),
        "Nobody can be made to use that command.");
    dispatch(turn, line, false, any -> {});
  }

  /** Runs a line that may do only what happens in the world, and may ask nothing back. */
  public void runInWorld(Turn turn, String line) {
    String refusal =
        "Here you can use only the commands that act in the world and ask nothing back.";
    Consumer<Spec> check = spec -> turn.require(spec.layer() == Layer.CHARACTER, refusal);
    certain(line, turn.caller().rank()).ifPresent(check);
    dispatch(turn, line, true, check);
    turn.require(turn.caller().takeQuestion().isEmpty(), refusal);
  }

  /**
   * Has an NPC type a line, with a Player's rights and only in the world. If that is refused,
   * nothing is done and {@link Balked} is published.
   */
  public boolean runAs(Turn turn, Npc npc, String line) {
    Optional<Refusal> refusal =
        turn.attempt(
            () ->
                turn.as(
                    npc,
                    () -> {
                      String beyond = "An NPC cannot use that command.";
                      turn.require(!line.isBlank() && !isBeyondNpcs(line), beyond);
                      dispatch(
                          turn, line.strip(), true, spec -> turn.require(spec.isForNpcs(), beyond));
                    }));
    refusal.ifPresent(reason -> turn.publish(new Balked(npc, line, reason.getMessage())));
    return refusal.isEmpty();
  }

  /** Whether a line is a command for staff, or one that acts on an account. */
  public boolean isBeyondNpcs(String line) {
    return certain(line, Optional.of(Rank.OWNER)).filter(spec -> !spec.isForNpcs()).isPresent();
  }

  /**
   * What a link in a builder's text may send for a line: no more than an act in the world or a look
   * at the help. A word that is no command could be one of the reader's nicks, so it goes verbatim.
   */
  public Optional<String> link(String line) {
    Optional<CommandMatch> match = CommandMatch.find(commands, line, Optional.of(Rank.OWNER));
    boolean harmless =
        match
            .map(CommandMatch::spec)
            .map(
                spec ->
                    spec.rank() == Rank.PLAYER
                        && (spec.layer() == Layer.CHARACTER || spec.name().equals("help")))
            .orElse(true);
    if (match.filter(found -> !found.givesWay()).isPresent()) {
      return Optional.of(line).filter(any -> harmless);
    }
    return Optional.of(VERBATIM + (harmless ? "" : CommandMatch.NO_COMMAND) + line);
  }

  private boolean answer(Turn turn, Asked asked, String line) {
    Mode<JsonNode> mode = modes.get(asked.question());
    if (mode == null) {
      // The feature that asked is gone. The line may be a secret, so it is not run.
      turn.reply(Kind.ERROR, Text.of("That question has lapsed."));
      return true;
    }
    if (asked.manner() == Asked.Manner.SECRET) {
      turn.caller().echo("(a hidden answer)");
    } else if (asked.manner() != Asked.Manner.OPEN) {
      turn.caller().echo(line);
    }
    return mode.accept(turn, asked.state(), line);
  }

  /** {@code check} is given the command that is about to run, and may refuse it. */
  private void dispatch(Turn turn, String line, boolean verbatim, Consumer<Spec> check) {
    Optional<String> character =
        turn.caller()
            .login()
            .filter(login -> !login.account().equals(Npc.ACCOUNT))
            .map(Login::character);
    List<String> names =
        obey(turn, line, verbatim, check).stream()
            .flatMap(spec -> Stream.concat(Stream.of(spec.name()), spec.aliases().stream()))
            .toList();
    character.ifPresent(id -> turn.publish(new Obeyed(id, names)));
  }

  /** Returns the command that it has run, if the line was one. */
  private Optional<Spec> obey(Turn turn, String typed, boolean verbatim, Consumer<Spec> check) {
    Optional<Rank> rank = turn.caller().rank();
    boolean playing = turn.caller().character().isPresent();
    Optional<CommandMatch> match = CommandMatch.find(commands.in(turn), typed, rank);
    turn.caller().echo(match.map(found -> found.shown(typed)).orElse(typed));
    String line = CommandMatch.withoutPrefix(typed);
    if (playing && interpret(Layer.EXITS, turn, line)) {
      return Optional.empty();
    }
    if (match.isEmpty()) {
      if (!interpretAsNoCommand(turn, line, verbatim)) {
        throw unknown(commands.in(turn), typed, rank);
      }
      return Optional.empty();
    }
    CommandMatch found = match.get();
    if (found.givesWay() && rank.isPresent() && interpretAsNoCommand(turn, line, verbatim)) {
      return Optional.empty();
    }
    check.accept(found.spec());
    if (playing || rank.isEmpty() || found.spec().layer() != Layer.CHARACTER) {
      return executeOrYield(turn, found, line);
    }
    turn.require(
        interpret(Layer.ACCOUNT, turn, line), "You are out of character. To play, type ic.");
    return Optional.empty();
  }

  /** Asks the layers that come after the commands. Returns whether one of them took the line. */
  private boolean interpretAsNoCommand(Turn turn, String line, boolean verbatim) {
    boolean playing = turn.caller().character().isPresent();
    return (playing && (interpret(Layer.OFFERS, turn, line) || interpret(Layer.THINGS, turn, line)))
        || (!verbatim
            && interpret(
                turn.caller().rank().isPresent() ? Layer.LAST : Layer.STRANGER, turn, line))
        || (playing && interpret(Layer.GESTURES, turn, line));
  }

  private boolean interpret(Layer layer, Turn turn, String line) {
    return interpreters.getOrDefault(layer, List.of()).stream()
        .anyMatch(interpreter -> interpreter.run(turn, line));
  }

  /** The command that a line is sure to mean, unless an exit has its name. */
  private Optional<Spec> certain(String line, Optional<Rank> rank) {
    return CommandMatch.find(commands, line, rank)
        .filter(match -> !match.givesWay())
        .map(CommandMatch::spec);
  }

  /**
   * A line that an act in the world refuses may be a thing's own, so a new command takes away no
   * world's verb.
   */
  private Optional<Spec> executeOrYield(Turn turn, CommandMatch found, String line) {
    Spec spec = found.spec();
    if (spec.layer() != Layer.CHARACTER || spec.rank() != Rank.PLAYER) {
      execute(turn, found, line);
      return Optional.of(spec);
    }
    Optional<Refusal> refusal = turn.attempt(() -> execute(turn, found, line));
    if (refusal.isPresent() && !interpret(Layer.OFFERS, turn, line)) {
      throw refusal.get();
    }
    return Optional.of(spec).filter(any -> refusal.isEmpty());
  }

  private void execute(Turn turn, CommandMatch found, String line) {
    Spec spec = found.spec();
    checkFamily(found.call(), spec, turn.caller().rank());
    turn.require(
        !spec.isForCharacters() || turn.actor().sort() == Sort.CHARACTER,
        "That is for characters, and you are playing an NPC.");
    if (spec.isSecret()) {
      turn.outbox().stopTapping();
    }
    if (spec.rank() != Rank.PLAYER || spec.isAudited()) {
      Account account = turn.caller().account();
      if (spec.isAudited() && account.rank() != Rank.PLAYER) {
        turn.publish(new StaffActed(account, line));
      }
    }
    Args args = spec.parse(turn, found.call().switches(), found.call().rest());
    args.subject().ifPresent(turn.caller()::speakOf);
    found.entry().command().run(turn, args);
  }

  /**
   * An unknown switch on {@code channel} is most likely a slip for one of {@code channel/sub} and
   * the rest.
   */
  private void checkFamily(Invocation call, Spec spec, Optional<Rank> rank) {
    if (call.switches().stream().allMatch(spec::hasSwitch)) {
      return;
    }
    List<String> family =
        Stream.of(spec.name(), call.name())
            .distinct()
            .flatMap(word -> commands.family(word, rank).stream())
            .map(entry -> entry.spec().name())
            .toList();
    if (!family.isEmpty()) {
      String typed = family.get(0).split("[/ ]", 2)[0] + "/" + String.join("/", call.switches());
      throw new Refusal(
          "There is no command "
              + Literals.quote(typed)
              + ". "
              + Spelling.suggest(typed, family, "There are: " + String.join(", ", family) + "."));
    }
  }

  /** Repeats only the first word: the rest may be a password typed at the wrong moment. */
  private static Refusal unknown(Commands commands, String line, Optional<Rank> rank) {
    List<Invocation> readings = Invocation.of(line);
    String verb = readings.get(readings.size() - 1).name();
    List<String> family =
        commands.family(verb, rank).stream()
            .flatMap(entry -> entry.spec().usage().stream())
            .toList();
    if (!family.isEmpty()) {
      return new Refusal("Type: " + Spec.alternatives(family));
    }
    if (commands.find(verb, Optional.empty()).isPresent()
        && commands.find(verb, Optional.of(Rank.OWNER)).isEmpty()) {
      return new Refusal("You are logged in already.");
    }
    List<String> names = commands.openTo(rank).stream().map(entry -> entry.spec().name()).toList();
    return new Refusal(
        "There is no command "
            + Literals.quote(line.split(" ", 2)[0])
            + ". "
            + Spelling.suggest(verb, names, "Type help to see what you can do."));
  }
}
