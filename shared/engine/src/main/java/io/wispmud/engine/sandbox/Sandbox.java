package io.wispmud.engine.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Runs untrusted scripts on a pool of interpreters, from any number of threads. No state carries
 * over from one run to the next. Interpreters are started only when needed.
 */
public final class Sandbox {
  private static final int MOST_IDLE = 6;
  private static final int MOST_COMPILED = 256;
  private static final long STEPS_TO_COMPILE = 8_000_000;

  private final Supplier<String> prelude;
  private final String ending;
  private final BlockingQueue<QuickJsInterpreter> idle = new ArrayBlockingQueue<>(MOST_IDLE);
  private final Map<String, byte[]> compiled = new ConcurrentHashMap<>();

  /**
   * Every script runs after the prelude, which is a resource beside a class.
   *
   * @param ending a statement that follows each script
   */
  public Sandbox(Class<?> owner, String prelude, String ending) {
    this.prelude = () -> resource(owner, prelude);
    this.ending = ending;
  }

  /**
   * Runs a script, as a module.
   *
   * @throws ScriptFailure if it is not JavaScript, throws, or passes a limit
   */
  public void run(String source, ScriptHost host, StepBudget stepBudget) {
    QuickJsInterpreter interpreter =
        Optional.ofNullable(idle.poll()).orElseGet(() -> new QuickJsInterpreter(prelude.get()));
    try {
      interpreter.run(code(interpreter, source), host, stepBudget);
    } catch (ScriptFailure failure) {
      throw new ScriptFailure(
          failure.reason(), (int) Math.min(failure.line(), source.lines().count()));
    } finally {
      boolean unused = idle.offer(interpreter);
    }
  }

  /**
   * Compiling has a separate step budget, so that a run costs the same whether or not its code was
   * cached.
   */
  private byte[] code(QuickJsInterpreter interpreter, String source) {
    byte[] code = compiled.get(source);
    if (code == null) {
      code = interpreter.compile(source + "\n;" + ending, new StepBudget(STEPS_TO_COMPILE));
      if (compiled.size() >= MOST_COMPILED) {
        compiled.clear();
      }
      compiled.put(source, code);
    }
    return code;
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
