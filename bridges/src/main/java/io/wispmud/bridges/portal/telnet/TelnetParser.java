package io.wispmud.bridges.portal.telnet;

import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.engine.text.Literals;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Parses a telnet client's bytes into lines and commands, however they are split into packets. */
final class TelnetParser {
  static final int LONGEST_LINE = 65_536;
  static final int LONGEST_SUBNEGOTIATION = 16_384;

  /** Receives the lines and commands that are parsed. */
  interface Listener {
    void line(byte[] line);

    void command(int command);

    void negotiation(int verb, int option);

    void subnegotiation(int option, byte[] data);
  }

  private enum State {
    TEXT,
    COMMAND,
    OPTION,
    SUBNEGOTIATION,
    SUBNEGOTIATION_COMMAND
  }

  private final Listener listener;

  private final ByteArrayOutputStream subnegotiation = new ByteArrayOutputStream();
  private byte[] line = new byte[128];
  private int length;
  private State state = State.TEXT;
  private int verb;
  private boolean afterReturn;

  TelnetParser(Listener listener) {
    this.listener = listener;
  }

  /**
   * Parses one byte. Returns false if a line or a subnegotiation is too long, after which the
   * parser must not be used.
   */
  boolean read(int octet) {
    state =
        switch (state) {
          case TEXT -> octet == TelnetCodes.IAC ? State.COMMAND : text(octet);
          case COMMAND -> command(octet);
          case OPTION -> {
            listener.negotiation(verb, octet);
            yield State.TEXT;
          }
          case SUBNEGOTIATION ->
              octet == TelnetCodes.IAC ? State.SUBNEGOTIATION_COMMAND : keep(octet);
          case SUBNEGOTIATION_COMMAND -> octet == TelnetCodes.IAC ? keep(octet) : finish(octet);
        };
    return length <= LONGEST_LINE && subnegotiation.size() <= LONGEST_SUBNEGOTIATION;
  }

  private State text(int octet) {
    boolean endsTheSameLine = afterReturn && octet == '\n';
    afterReturn = octet == '\r' || (afterReturn && octet == 0);
    if (octet == '\r' || (octet == '\n' && !endsTheSameLine)) {
      byte[] whole = Arrays.copyOf(line, length);
      length = 0;
      listener.line(whole);
    } else if (octet == '\b' || octet == 0x7f) {
      erase();
    } else if (octet == 0x15) {
      length = 0;
    } else if (octet != 0 && octet != '\n') {
      line = length < line.length ? line : Arrays.copyOf(line, 2 * length);
      line[length++] = (byte) octet;
    }
    return State.TEXT;
  }

  private State command(int octet) {
    switch (octet) {
      case TelnetCodes.IAC -> text(octet);
      case TelnetCodes.WILL, TelnetCodes.WONT, TelnetCodes.DO, TelnetCodes.DONT -> {
        verb = octet;
        return State.OPTION;
      }
      case TelnetCodes.SB -> {
        subnegotiation.reset();
        return State.SUBNEGOTIATION;
      }
      case TelnetCodes.ERASE_CHARACTER -> erase();
      case TelnetCodes.ERASE_LINE, TelnetCodes.INTERRUPT -> length = 0;
      default -> listener.command(octet);
    }
    return State.TEXT;
  }

  private State keep(int octet) {
    subnegotiation.write(octet);
    return State.SUBNEGOTIATION;
  }

  /**
   * Handles the byte after an IAC in a subnegotiation. Only SE ends it, because some clients do not
   * escape a 255 in their window size.
   */
  private State finish(int octet) {
    if (octet != TelnetCodes.SE) {
      keep(TelnetCodes.IAC);
      return keep(octet);
    }
    byte[] data = subnegotiation.toByteArray();
    if (data.length > 0) {
      listener.subnegotiation(data[0] & 0xff, Arrays.copyOfRange(data, 1, data.length));
    }
    return State.TEXT;
  }

  /**
   * Erases the last character: a whole UTF-8 sequence if the line ends in one, and otherwise one
   * byte.
   */
  private void erase() {
    for (int size = 2; size <= Math.min(4, length); size++) {
      if (ForeignText.asUtf8(Arrays.copyOfRange(line, length - size, length))
          .filter(end -> Literals.length(end) == 1)
          .isPresent()) {
        length -= size;
        return;
      }
    }
    length = Math.max(0, length - 1);
  }
}
