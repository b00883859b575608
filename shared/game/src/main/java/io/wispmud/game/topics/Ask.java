package io.wispmud.game.topics;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Asks an NPC about something. */
record Ask(Dispatcher dispatcher) implements Command {
  static final Field<SortedMap<String, List<Action>>> ANSWERS =
      Field.mapping(
          "answers",
          TalkTo.LINES.byKey(Names::check, 40),
          "What it does when it is asked about some words. A bar parts alternatives, and the first"
              + " is offered to players.");
  private static final Arg<Npc> NPC = Arg.npc("someone", "To ask a player, use say or sayto.");
  private static final Arg<String> SUBJECT = Arg.text("subject");

  @Override
  public Spec spec() {
    return Spec.named("ask")
        .forCharacters()
        .form(NPC, "about", SUBJECT)
        .form(NPC, "for", SUBJECT)
        .form(NPC, SUBJECT)
        .help("Ask an NPC about something. To hear what they know of, talk to them.")
        .example("ask ferryman about the fare");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(NPC);
    String asked =
        " " + Literals.fold(args.get(SUBJECT)).replaceAll("[^\\p{L}\\p{N}'-]+", " ").strip() + " ";
    Optional<String> key =
        open(turn, npc).stream()
            .filter(each -> fit(each, asked) > 0)
            .max(Comparator.comparingInt(each -> fit(each, asked)));
    if (key.isPresent()) {
      turn.narrate(
          Phrase.of("{Actor} ask{s} {npc} about {subject}.")
              .with("npc", new Definite(npc))
              .with("subject", first(key.get())));
      new Performance(turn, turn.here(), npc, turn.actor())
          .run(requireNonNull(npc.get(ANSWERS).get(key.get())));
      turn.publish(new Talked(turn.actor(), npc, Literals.fold(first(key.get()))));
    } else if (asked.matches(" (a |any |some )?(work|jobs?|quests?|tasks?) ")) {
      TalkTo.open(turn, npc);
    } else {
      dispatcher.runInWorld(
          turn,
          "sayto #" + npc.id() + " = What about " + args.get(SUBJECT).replaceFirst("[?.!]*$", "?"));
      turn.reactions().add("subjects", () -> turn.reply(subjects(turn, npc)));
    }
  }

  static Text subjects(Turn turn, Npc npc) {
    String called =
        npc.place().beings().stream().filter(each -> each.name().equals(npc.name())).count() == 1
            ? npc.name()
            : "#" + npc.id();
    List<Text> words =
        open(turn, npc).stream()
            .map(
                key ->
                    Text.of(first(key))
                        .in(Colour.GREEN)
                        .sending("ask " + called + " about " + first(key)))
            .toList();
    return words.isEmpty()
        ? Text.EMPTY
        : Text.of("You could ask about ").and(Text.series(words, "or")).and(".");
  }

  /** Returns the keys of the answers that have an action whose condition holds now. */
  private static List<String> open(Turn turn, Npc npc) {
    Performance scene = new Performance(turn, turn.here(), npc, turn.actor());
    return npc.get(ANSWERS).entrySet().stream()
        .filter(answer -> !scene.open(List.of(new Cue(answer.getValue()))).isEmpty())
        .map(Map.Entry::getKey)
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /**
   * Scores how well a key matches a question, by its longest alternative that the question
   * contains; 0 if there is none. The key's first alternative wins a tie.
   */
  private static int fit(String key, String asked) {
    return Stream.of(Literals.fold(key).split("\\|", -1))
        .map(String::strip)
        .filter(
            word ->
                !word.isEmpty()
                    && (asked.contains(" " + word + " ")
                        || asked.contains(" " + English.plural(word) + " ")))
        .mapToInt(word -> 2 * word.length() + (word.equals(Literals.fold(first(key))) ? 1 : 0))
        .max()
        .orElse(0);
  }

  private static String first(String key) {
    return key.split("\\|", -1)[0].strip();
  }
}
