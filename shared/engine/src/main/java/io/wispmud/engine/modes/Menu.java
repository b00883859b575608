package io.wispmud.engine.modes;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Mode;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A numbered menu of any number of steps. Register it with {@code registry.mode(menu.question(),
 * menu)}, and start it with {@link #open}. Its state says which step it is at and is stored with
 * the session, and each screen is rebuilt from that.
 */
@PluginApi
public record Menu<S>(Question<S> question, BiFunction<Turn, S, Screen<S>> screens)
    implements Mode<S> {
  /** One choice. Its action returns the next state, or nothing to close the menu. */
  public record Choice<S>(String label, String note, Supplier<Optional<S>> action) {}

  /** One step. A line that picks no choice goes to {@code otherwise}, which may refuse it. */
  public record Screen<S>(
      Text heading, List<Choice<S>> choices, Function<String, Optional<S>> otherwise) {
    public static <S> Screen<S> of(Text heading, List<Choice<S>> choices) {
      return new Screen<>(
          heading,
          choices,
          line -> {
            throw new Refusal("Type a choice's number or its name, or q to leave.");
          });
    }
  }

  public void open(Turn turn, S state) {
    Screen<S> screen = screens.apply(turn, state);
    List<Text> lines = new ArrayList<>(List.of(screen.heading()));
    for (Choice<S> choice : screen.choices()) {
      lines.add(
          Text.of(lines.size() + ". ")
              .in(Colour.GREY)
              .and(Text.link(choice.label()))
              .and(choice.note().isEmpty() ? "" : ": " + choice.note()));
    }
    turn.reply(Kind.SYSTEM, Text.join("\n", lines));
    turn.caller().offer(question, state, "Your choice (q leaves):");
  }

  @Override
  public boolean accept(Turn turn, S state, String typed) {
    String line = typed.strip();
    if (line.equalsIgnoreCase("q") || line.equalsIgnoreCase("quit")) {
      turn.reply(Kind.SYSTEM, Text.of("You leave the menu."));
    } else if (line.isEmpty()) {
      open(turn, state);
    } else {
      Screen<S> screen = screens.apply(turn, state);
      IntStream.range(0, screen.choices().size())
          .filter(
              i ->
                  line.equals(String.valueOf(i + 1))
                      || line.equalsIgnoreCase(screen.choices().get(i).label()))
          .mapToObj(screen.choices()::get)
          .findFirst()
          .map(choice -> choice.action().get())
          .orElseGet(() -> screen.otherwise().apply(line))
          .ifPresent(next -> open(turn, next));
    }
    return true;
  }
}
