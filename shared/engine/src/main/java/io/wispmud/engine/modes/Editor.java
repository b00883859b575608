package io.wispmud.engine.modes;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Mode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Migrations;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Layout;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The line editor, in which a player writes a long text. Make one for each sort of text, register
 * it with {@code registry.mode(editor.question(), editor)}, and start it with {@link #open}.
 *
 * @param <P> a record that says which text is being written, and that the saver gets back
 */
@PluginApi
public record Editor<P>(String name, Class<P> purpose, Saver<P> saver, Migrations migrations)
    implements Mode<Draft> {
  private static final String HELP =
      """
      Each line that you type is added. These lines are commands:
      .  or  **     Finish
      >Q            Give up
      >L            List the text
      >K  or  >K3   Remove the last line, or line 3
      >S1,3         Swap lines 1 and 3
      >LP           List the paste text
      >P  or  >P>   Add the paste text; with >, as a quotation
      >I NAME       Add a help topic, or the description of something here
      >I> NAME      The same, as a quotation
      >H  or  >?    Show this\
      """;

  /** A client with a text area reads and writes the whole text in pieces of this length. */
  private static final int PIECE = 4000;

  private static final Pattern COMMAND =
      Pattern.compile(
          "(?i)>(?:([h?ql]|lp|p>?)|k *(\\d{0,6})|s *(\\d{1,6}) *, *(\\d{1,6})|(i>? +|i>)(.+))");

  /** Takes the finished text. If it refuses, the editor stays open with nothing lost. */
  @FunctionalInterface
  public interface Saver<P> {
    void save(Turn turn, P purpose, String text);
  }

  public Editor(String name, Class<P> purpose, Saver<P> saver) {
    this(name, purpose, saver, Migrations.NONE);
  }

  /** This editor with its purpose's record in the next format. */
  public Editor<P> migrating(Migration step) {
    return new Editor<>(name, purpose, saver, migrations.then(step));
  }

  /**
   * This editor, saving only for a writer who still has a rank. The rank of the command that opens
   * it is not enough, since the writer may be demoted before finishing.
   */
  public Editor<P> needs(Rank rank) {
    return needs(rank, "You no longer have the rank for that. Type >Q to give up.");
  }

  /** The same, with a refusal of its own. */
  public Editor<P> needs(Rank rank, String refusal) {
    Saver<P> checked =
        (turn, what, text) -> {
          turn.require(turn.caller().account().rank().atLeast(rank), refusal);
          saver.save(turn, what, text);
        };
    return new Editor<>(name, purpose, checked, migrations);
  }

  public Question<Draft> question() {
    return new Question<>("editor." + name, Draft.class);
  }

  /** Starts with some text, which may be empty. */
  public void open(Turn turn, P what, String text, String paste) {
    Draft draft = new Draft(migrations.wrap(what), text.lines().toList(), paste.lines().toList());
    turn.reply(
        Kind.SYSTEM,
        Text.of(
            "Type the text, line by line. A full stop alone finishes, >Q gives up, and >H lists the"
                + " rest."));
    if (!text.isEmpty()) {
      list(turn, draft.lines());
    }
    stay(turn, draft);
  }

  /**
   * Keeps the editor open with both versions. A saver calls this if someone else has changed the
   * text meanwhile.
   */
  public void reopen(Turn turn, P what, String ours, String theirs) {
    turn.reply(
        Kind.SYSTEM,
        Text.of(
            "Someone else has changed that since you began, so nothing is saved yet. >LP shows"
                + " their text. A full stop replaces it with yours, and >Q keeps theirs."));
    stay(turn, new Draft(migrations.wrap(what), ours.lines().toList(), theirs.lines().toList()));
  }

  @Override
  public boolean accept(Turn turn, Draft draft, String typed) {
    String line = typed.strip();
    Matcher command = COMMAND.matcher(line);
    if (line.equals(".") || line.equals("**")) {
      saver.save(
          turn,
          Json.fromTree(migrations.unwrap(draft.purpose(), "The draft of " + name), purpose),
          String.join("\n", draft.lines()).stripTrailing());
    } else if (line.equals(">>get")) {
      Literals.pieces(String.join("\n", draft.lines()), PIECE)
          .forEach(piece -> turn.caller().show("draft", piece));
      stay(turn, draft);
    } else if (line.matches(">>(set|add) \".*\"")) {
      String text =
          (line.startsWith(">>add") ? String.join("\n", draft.lines()) : "")
              + unquoted(line.substring(">>set ".length()));
      stay(
          turn,
          new Draft(draft.purpose(), List.of(), draft.paste())
              .adding(Stream.of(text.split("\n", -1)).map(Literals::clean).toList()));
    } else if (line.equalsIgnoreCase(">q")) {
      turn.reply(Kind.SYSTEM, Text.of("You give up, and nothing is changed."));
    } else {
      stay(
          turn,
          command.matches()
              ? obey(turn, draft, command)
              : draft.adding(List.of(typed.stripTrailing())));
    }
    return true;
  }

  private static String unquoted(String json) {
    try {
      return Json.read(json, String.class);
    } catch (IllegalArgumentException e) {
      throw new Refusal("That is not a JSON string.");
    }
  }

  private static Draft obey(Turn turn, Draft draft, Matcher command) {
    Draft after = draft;
    String word = Objects.requireNonNullElse(command.group(1), "").toLowerCase(Locale.ROOT);
    if (word.equals("h") || word.equals("?")) {
      turn.reply(Kind.SYSTEM, Text.of(HELP).mono());
      return draft;
    } else if (word.equals("lp")) {
      list(turn, draft.paste());
      return draft;
    } else if (word.startsWith("p")) {
      turn.require(!draft.paste().isEmpty(), "There is no paste text.");
      after = draft.adding(quoted(draft.paste(), word.endsWith(">")));
    } else if (command.group(2) != null) {
      after =
          draft.without(
              command.group(2).isEmpty()
                  ? draft.lines().size()
                  : Integer.parseInt(command.group(2)));
    } else if (command.group(3) != null) {
      after =
          draft.swapping(Integer.parseInt(command.group(3)), Integer.parseInt(command.group(4)));
    } else if (command.group(5) != null) {
      Including wanted = new Including(command.group(6).strip());
      turn.publish(wanted);
      String text =
          wanted
              .text()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "There is no help topic, and nothing here, called "
                              + Literals.quote(wanted.name())
                              + "."));
      after = draft.adding(quoted(text.lines().toList(), command.group(5).contains(">")));
    }
    list(turn, after.lines());
    return after;
  }

  private static List<String> quoted(List<String> lines, boolean marked) {
    return marked ? lines.stream().map(line -> "> " + line).toList() : lines;
  }

  private static void list(Turn turn, List<String> lines) {
    turn.reply(
        Kind.SYSTEM,
        lines.isEmpty()
            ? Text.of("There is no text.")
            : Text.join(
                    "\n",
                    IntStream.range(0, lines.size())
                        .mapToObj(
                            i ->
                                Text.of(String.format(Locale.ROOT, "%3d  ", i + 1))
                                    .in(Colour.GREY)
                                    .and(
                                        Text.join(
                                            "\n     ",
                                            Layout.wrap(
                                                Text.of(lines.get(i)),
                                                turn.caller().preferences().columns() - 5,
                                                0))))
                        .toList())
                .mono());
  }

  private void stay(Turn turn, Draft draft) {
    turn.caller().keep(question(), draft, "Line " + (draft.lines().size() + 1) + ":");
  }
}
