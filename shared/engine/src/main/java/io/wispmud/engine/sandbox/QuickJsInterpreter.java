package io.wispmud.engine.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.roastedroot.quickjs4j.core.Engine_ModuleExports;
import io.roastedroot.quickjs4j.core.JavyPluginModule;
import io.wispmud.engine.rows.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import run.endive.runtime.HostFunction;
import run.endive.runtime.ImportValues;
import run.endive.runtime.Instance;
import run.endive.runtime.TrapException;
import run.endive.wasm.WasmEngineException;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionImport;

/**
 * One instance of QuickJS, compiled to WebAssembly and from that to JVM bytecode. Its only way out
 * is its WebAssembly imports, which this class implements. Each use starts from the same snapshot
 * of memory.
 */
final class QuickJsInterpreter {
  private static final Pattern THROWN =
      Pattern.compile("(?s)value: (?:Error: )?(.*?)(?:\\n +at |\\n\\n|\\nnote: |$)");
  private static final Pattern LINE = Pattern.compile("function\\.mjs:(\\d{1,6})");
  private static final int LONGEST_CALL = 100_000;
  private static final int LONGEST_COMPLAINT = 4000;
  private static final long[] SUCCESS = {0};
  private static final long[] BAD_DESCRIPTOR = {8};

  private final Instance instance;
  private final Engine_ModuleExports exports;
  private final MeteredMemory meteredMemory;
  private final long stackPointer;
  private final StringBuilder complaint = new StringBuilder();
  private @Nullable ScriptHost host;

  /** The prelude is run once, as a plain script. */
  QuickJsInterpreter(String prelude) {
    WasmModule module = JavyPluginModule.load();
    ImportValues.Builder imports = ImportValues.builder();
    module.importSection().stream()
        .map(FunctionImport.class::cast)
        .forEach(
            wanted ->
                imports.addFunction(
                    new HostFunction(
                        wanted.module(),
                        wanted.name(),
                        module.typeSection().getType(wanted.typeIndex()),
                        (caller, arguments) -> answer(wanted.name(), arguments))));
    meteredMemory =
        new MeteredMemory(
            module.memorySection().orElseThrow().getMemory(0).limits().initialPages());
    instance =
        Instance.builder(module)
            .withMemoryFactory(limits -> meteredMemory)
            .withMachineFactory(JavyPluginModule::create)
            .withImportValues(imports.build())
            .build();
    exports = new Engine_ModuleExports(instance);
    exports.initializeRuntime();
    guarded(() -> evaluate(translate("(0, eval)(" + Json.write(prelude) + ");")));
    meteredMemory.snapshot();
    stackPointer = instance.global(0).getValue();
  }

  byte[] compile(String source, StepBudget stepBudget) {
    restore(stepBudget);
    return guarded(() -> translate(source));
  }

  void run(byte[] code, ScriptHost answering, StepBudget stepBudget) {
    restore(stepBudget);
    host = answering;
    try {
      guarded(() -> evaluate(code));
    } finally {
      host = null;
    }
  }

  private void restore(StepBudget stepBudget) {
    meteredMemory.restore(stepBudget);
    instance.global(0).setValue(stackPointer);
    complaint.setLength(0);
  }

  private byte[] translate(String source) {
    byte[] text = source.getBytes(UTF_8);
    int code = exports.compileSrc(store(text), text.length);
    return meteredMemory.readBytes(meteredMemory.readInt(code), meteredMemory.readInt(code + 4));
  }

  private boolean evaluate(byte[] code) {
    exports.eval(store(code), code.length, 0, 0);
    return true;
  }

  /**
   * Turns the interpreter's failures into {@link ScriptFailure}. When a script throws, QuickJS
   * writes the error to its standard error and then traps.
   */
  private <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (TrapException trap) {
      Matcher thrown = THROWN.matcher(complaint);
      Matcher line = LINE.matcher(complaint);
      throw new ScriptFailure(
          thrown.find() ? thrown.group(1) : "It broke the interpreter.",
          line.find() ? Integer.parseInt(line.group(1)) : 0);
    } catch (StackOverflowError deep) {
      throw new ScriptFailure(MeteredMemory.TOO_DEEP);
    } catch (WasmEngineException stopped) {
      throw new ScriptFailure(
          stopped.getCause() instanceof StackOverflowError
              ? MeteredMemory.TOO_DEEP
              : "It broke the interpreter.");
    }
  }

  private long[] answer(String name, long[] arguments) {
    switch (name) {
      case "invoke" -> {
        byte[] answer =
            requireNonNull(host)
                .answer(string(arguments[2], arguments[3]), string(arguments[4], arguments[5]))
                .getBytes(UTF_8);
        return new long[] {
          store(
              ByteBuffer.allocate(8)
                  .order(ByteOrder.LITTLE_ENDIAN)
                  .putInt(store(answer))
                  .putInt(answer.length)
                  .array())
        };
      }
      case "fd_write" ->
          meteredMemory.writeI32(
              (int) arguments[3], complain((int) arguments[1], (int) arguments[2]));
      case "clock_time_get" ->
          meteredMemory.writeLong(
              (int) arguments[2], host == null ? 0 : host.now().toEpochMilli() * 1_000_000);
      case "environ_sizes_get" -> {
        meteredMemory.writeI32((int) arguments[0], 0);
        meteredMemory.writeI32((int) arguments[1], 0);
      }
      // Only hash tables' seeds use this, and they must be the same in every instance.
      case "random_get" ->
          meteredMemory.fill((byte) 1, (int) arguments[0], (int) (arguments[0] + arguments[1]));
      case "proc_exit" -> throw new ScriptFailure("It broke the interpreter.");
      default -> {
        return BAD_DESCRIPTOR.clone();
      }
    }
    return SUCCESS.clone();
  }

  private int complain(int vectors, int count) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      int length = meteredMemory.readInt(vectors + 8 * i + 4);
      complaint.append(
          string(
              meteredMemory.readInt(vectors + 8 * i),
              Math.min(length, Math.max(0, LONGEST_COMPLAINT - complaint.length()))));
      total += length;
    }
    return total;
  }

  private String string(long at, long length) {
    if (length > LONGEST_CALL) {
      throw new ScriptFailure(
          "It handed the game more than " + LONGEST_CALL / 1000 + " KB at once.");
    }
    return new String(meteredMemory.readBytes((int) at, (int) length), UTF_8);
  }

  private int store(byte[] data) {
    int at = exports.cabiRealloc(0, 0, 1, data.length);
    meteredMemory.write(at, data);
    return at;
  }
}
