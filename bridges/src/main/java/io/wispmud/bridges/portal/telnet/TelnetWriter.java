package io.wispmud.bridges.portal.telnet;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Writes telnet to a client, through MCCP2 once that has begun. */
final class TelnetWriter implements AutoCloseable {
  private final Consumer<byte[]> socket;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private @Nullable Deflater deflater;

  TelnetWriter(Consumer<byte[]> socket) {
    this.socket = socket;
  }

  void command(int... codes) {
    pending.write(TelnetCodes.IAC);
    IntStream.of(codes).forEach(pending::write);
  }

  void subnegotiation(int option, byte[] data) {
    command(TelnetCodes.SB, option);
    data(data);
    command(TelnetCodes.SE);
  }

  void data(byte[] bytes) {
    for (byte octet : bytes) {
      pending.write(octet);
      if ((octet & 0xff) == TelnetCodes.IAC) {
        pending.write(octet);
      }
    }
  }

  void compress() {
    subnegotiation(TelnetCodes.MCCP2, new byte[0]);
    flush();
    deflater = new Deflater();
  }

  /** Ends the compressed stream, if there is one. What follows is plain. */
  @Override
  public void close() {
    flush();
    if (deflater != null) {
      deflater.finish();
      socket.accept(drain(deflater));
      deflater.end();
      deflater = null;
    }
  }

  void flush() {
    byte[] bytes = pending.toByteArray();
    pending.reset();
    if (bytes.length > 0 && deflater != null) {
      deflater.setInput(bytes);
      socket.accept(drain(deflater));
    } else if (bytes.length > 0) {
      socket.accept(bytes);
    }
  }

  private static byte[] drain(Deflater deflater) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    int size;
    do {
      size = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
      packed.write(buffer, 0, size);
    } while (size == buffer.length);
    return packed.toByteArray();
  }
}
