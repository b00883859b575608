package io.wispmud.engine.input;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.function.BiConsumer;

/** Commands that do the plainest things that rules can do, and the worst. */
final class ProbeCommands implements Feature {
  record Count(int value) {}

  record Echo() implements Event {}

  static final Ref<Count> COUNT = RowType.of("count", Count.class).at("only");
  private static final Arg<String> WORDS = Arg.text("words");

  static int count(Turn turn) {
    return turn.rows().get(COUNT).map(Count::value).orElse(0);
  }

  @Override
  public String title() {
    return "Probe";
  }

  @Override
  public void register(Registry registry) {
    registry.command(command(Spec.named("count"), (turn, args) -> add(turn)));
    registry.command(
        command(Spec.named("staffcount").needs(Rank.BUILDER), (turn, args) -> add(turn)));
    registry.command(
        command(
            Spec.named("repeat").form(WORDS),
            (turn, args) -> turn.reply(args.get(WORDS).repeat(30))));
    registry.command(
        command(
            Spec.named("balk"),
            (turn, args) -> {
              add(turn);
              turn.require(false, "No.");
            }));
    registry.command(
        command(
            Spec.named("crash"),
            (turn, args) -> {
              add(turn);
              throw new IllegalStateException("a planted fault");
            }));
    registry.command(command(Spec.named("loop"), (turn, args) -> turn.publish(new Echo())));
    registry.on(Echo.class, Turn::publish);
  }

  private static void add(Turn turn) {
    int next = count(turn) + 1;
    turn.rows().put(COUNT, new Count(next));
    turn.tell(turn.here(), Kind.ACTION, Text.of("Count " + next));
  }

  private static Command command(Spec spec, BiConsumer<Turn, Args> rules) {
    return new Command() {
      @Override
      public Spec spec() {
        return spec;
      }

      @Override
      public void run(Turn turn, Args args) {
        rules.accept(turn, args);
      }
    };
  }
}
