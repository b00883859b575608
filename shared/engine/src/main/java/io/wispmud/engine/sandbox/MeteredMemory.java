package io.wispmud.engine.sandbox;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import run.endive.runtime.ConstantEvaluators;
import run.endive.runtime.Instance;
import run.endive.runtime.Memory;
import run.endive.wasm.types.ActiveDataSegment;
import run.endive.wasm.types.DataSegment;

/**
 * The interpreter's WebAssembly memory, which also enforces a script's limits on steps, memory and
 * stack. All work touches memory, so counting accesses bounds a built-in call as well as a loop. It
 * records which blocks are written, so that they can be restored for the next run.
 */
final class MeteredMemory implements Memory {
  static final String TOO_DEEP =
      "It went too deep. Look for a function that calls itself without end.";

  private static final int MOST_PAGES = 96;
  private static final int BLOCK_BITS = 10;
  private static final int BYTES_TO_A_STEP = 8;

  /**
   * The lowest address that may be written. The interpreter's stack grows down from 1 MB, and is
   * kept small because each of its frames also takes a large Java frame.
   */
  private static final int STACK_FLOOR = (1 << 20) - 48 * 1024;

  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);

  private final boolean[] written = new boolean[((MOST_PAGES * PAGE_SIZE) >> BLOCK_BITS) + 1];
  private final int initialPages;
  private byte[] bytes;
  private byte[] image = new byte[0];
  private int pages;
  private StepBudget stepBudget = new StepBudget(Long.MAX_VALUE);

  MeteredMemory(int initialPages) {
    this.initialPages = initialPages;
    pages = initialPages;
    bytes = new byte[pages * PAGE_SIZE];
  }

  /** Saves the present memory as the state that {@link #restore} returns to. */
  void snapshot() {
    image = Arrays.copyOf(bytes, pages * PAGE_SIZE);
    Arrays.fill(written, false);
  }

  /** Undoes all writes since the snapshot, and charges later accesses to a new budget. */
  void restore(StepBudget next) {
    for (int block = 0; block < image.length >> BLOCK_BITS; block++) {
      if (written[block]) {
        written[block] = false;
        System.arraycopy(image, block << BLOCK_BITS, bytes, block << BLOCK_BITS, 1 << BLOCK_BITS);
      }
    }
    pages = image.length / PAGE_SIZE;
    stepBudget = next;
  }

  @Override
  public int grow(int more) {
    if (more < 0 || more > MOST_PAGES - pages) {
      throw new ScriptFailure("It took too much memory.");
    }
    int before = pages;
    pages += more;
    if (bytes.length < pages * PAGE_SIZE) {
      bytes = Arrays.copyOf(bytes, Math.min(MOST_PAGES, pages + pages / 4) * PAGE_SIZE);
    }
    Arrays.fill(bytes, before * PAGE_SIZE, pages * PAGE_SIZE, (byte) 0);
    return before;
  }

  @Override
  public void initialize(Instance instance, DataSegment[] segments) {
    for (DataSegment segment : segments) {
      if (segment instanceof ActiveDataSegment active) {
        write(
            (int) ConstantEvaluators.computeConstantValue(instance, active.offsetInstructions())[0],
            active.data());
      }
    }
  }

  @Override
  public byte read(int at) {
    stepBudget.burn(1);
    return bytes[at];
  }

  @Override
  public short readShort(int at) {
    stepBudget.burn(1);
    return (short) SHORTS.get(bytes, at);
  }

  @Override
  public int readInt(int at) {
    stepBudget.burn(1);
    return (int) INTS.get(bytes, at);
  }

  @Override
  public long readLong(int at) {
    stepBudget.burn(1);
    return (long) LONGS.get(bytes, at);
  }

  @Override
  public long readU16(int at) {
    return readShort(at) & 0xffff;
  }

  @Override
  public long readF32(int at) {
    return readInt(at);
  }

  @Override
  public float readFloat(int at) {
    return Float.intBitsToFloat(readInt(at));
  }

  @Override
  public long readF64(int at) {
    return readLong(at);
  }

  @Override
  public double readDouble(int at) {
    return Double.longBitsToDouble(readLong(at));
  }

  @Override
  public byte[] readBytes(int at, int length) {
    Objects.checkFromIndexSize(at, length, bytes.length);
    stepBudget.burn(1 + length / BYTES_TO_A_STEP);
    return Arrays.copyOfRange(bytes, at, at + length);
  }

  @Override
  public void writeByte(int at, byte value) {
    touch(at, 1);
    bytes[at] = value;
  }

  @Override
  public void writeShort(int at, short value) {
    touch(at, 2);
    SHORTS.set(bytes, at, value);
  }

  @Override
  public void writeI32(int at, int value) {
    touch(at, 4);
    INTS.set(bytes, at, value);
  }

  @Override
  public void writeLong(int at, long value) {
    touch(at, 8);
    LONGS.set(bytes, at, value);
  }

  @Override
  public void writeF32(int at, float value) {
    writeI32(at, Float.floatToRawIntBits(value));
  }

  @Override
  public void writeF64(int at, double value) {
    writeLong(at, Double.doubleToRawLongBits(value));
  }

  @Override
  public void write(int at, byte[] data, int offset, int length) {
    touchAll(at, length);
    System.arraycopy(data, offset, bytes, at, length);
  }

  @Override
  public void fill(byte value, int from, int to) {
    touchAll(from, to - from);
    Arrays.fill(bytes, from, to, value);
  }

  @Override
  public void copy(int to, int from, int length) {
    write(to, bytes, from, length);
  }

  @Override
  public int pages() {
    return pages;
  }

  @Override
  public int initialPages() {
    return initialPages;
  }

  @Override
  public int maximumPages() {
    return MOST_PAGES;
  }

  @Override
  public boolean shared() {
    return false;
  }

  @Override
  public void zero() {
    Arrays.fill(bytes, (byte) 0);
    Arrays.fill(written, true);
  }

  @Override
  public void initPassiveSegment(int segment, int to, int from, int length) {
    throw unused();
  }

  @Override
  public void drop(int segment) {
    throw unused();
  }

  @Override
  @SuppressWarnings("removal")
  public Object lock(int at) {
    throw unused();
  }

  @Override
  @SuppressWarnings("removal")
  public int waitOn(int at, int expected, long timeout) {
    throw unused();
  }

  @Override
  @SuppressWarnings("removal")
  public int waitOn(int at, long expected, long timeout) {
    throw unused();
  }

  @Override
  @SuppressWarnings("removal")
  public int notify(int at, int threads) {
    throw unused();
  }

  private void touch(int at, int length) {
    stepBudget.burn(1);
    if (at < STACK_FLOOR) {
      throw new ScriptFailure(TOO_DEEP);
    }
    written[at >> BLOCK_BITS] = true;
    written[(at + length - 1) >> BLOCK_BITS] = true;
  }

  private void touchAll(int at, int length) {
    Objects.checkFromIndexSize(at, length, bytes.length);
    if (length > 0) {
      stepBudget.burn(length / BYTES_TO_A_STEP);
      touch(at, length);
      Arrays.fill(written, at >> BLOCK_BITS, (at + length - 1) >> BLOCK_BITS, true);
    }
  }

  private static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("the interpreter has no threads and no passive data");
  }

  private static VarHandle view(Class<?> array) {
    return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.LITTLE_ENDIAN);
  }
}
