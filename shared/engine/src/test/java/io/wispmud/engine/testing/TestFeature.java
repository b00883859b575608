package io.wispmud.engine.testing;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.function.Consumer;

/** A plugin's feature, written in place by a test. */
public record TestFeature(String name, Consumer<Registry> registration) implements Feature {
  public static TestFeature of(String name, Consumer<Registry> registration) {
    return new TestFeature(name, registration);
  }

  /** A command that takes no arguments. */
  public static Command command(String name, Consumer<Turn> rules) {
    return command(Spec.named(name), rules);
  }

  public static Command command(Spec spec, Consumer<Turn> rules) {
    return new Command() {
      @Override
      public Spec spec() {
        return spec;
      }

      @Override
      public void run(Turn turn, Args args) {
        rules.accept(turn);
      }
    };
  }

  @Override
  public String title() {
    return name;
  }

  @Override
  public void register(Registry registry) {
    registration.accept(registry);
  }
}
