package io.wispmud.bridges.portal.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Negotiates telnet options. It never replies to a reply, so negotiation cannot loop (RFC 1143).
 */
final class TelnetNegotiation {
  /**
   * The options that the server offers. SGA is granted only on request, because offering it turns
   * off line editing in a plain telnet client.
   */
  private static final List<Integer> OFFERED =
      List.of(
          TelnetCodes.EOR,
          TelnetCodes.CHARSET,
          TelnetCodes.GMCP,
          TelnetCodes.MSSP,
          TelnetCodes.MSP,
          TelnetCodes.MXP,
          TelnetCodes.MCCP2);

  private static final List<Integer> ASKED_FOR = List.of(TelnetCodes.TTYPE, TelnetCodes.NAWS);
  private static final int TYPES_ASKED = 3;
  private static final byte IS = 0;
  private static final byte SEND = 1;
  private static final byte REQUEST = 1;
  private static final byte ACCEPTED = 2;
  private static final byte REJECTED = 3;

  private final TelnetWriter out;
  private final TelnetCapabilities abilities;
  private final IntConsumer enabled;
  private final Side ours = new Side(TelnetCodes.WILL, TelnetCodes.WONT);
  private final Side theirs = new Side(TelnetCodes.DO, TelnetCodes.DONT);
  private final List<String> types = new ArrayList<>();
  private boolean hiding;
  private int echoAnswersDue;

  /**
   * {@code enabled} is called when the client accepts a server option, other than MCCP2 and
   * CHARSET.
   */
  TelnetNegotiation(TelnetWriter out, TelnetCapabilities abilities, IntConsumer enabled) {
    this.out = out;
    this.abilities = abilities;
    this.enabled = enabled;
  }

  void begin() {
    ASKED_FOR.forEach(theirs::propose);
    OFFERED.forEach(ours::propose);
  }

  boolean has(int option) {
    return ours.on.contains(option);
  }

  /**
   * Hides or shows the player's typing, and returns whether that is a change. To hide it, the
   * server offers to echo and then echoes nothing.
   */
  boolean hideTyping(boolean hide) {
    if (hide == hiding) {
      return false;
    }
    hiding = hide;
    echoAnswersDue++;
    out.command(hide ? TelnetCodes.WILL : TelnetCodes.WONT, TelnetCodes.ECHO);
    return true;
  }

  void negotiation(int verb, int option) {
    if (verb == TelnetCodes.WILL || verb == TelnetCodes.WONT) {
      boolean wanted =
          ASKED_FOR.contains(option) || option == TelnetCodes.SGA || option == TelnetCodes.CHARSET;
      if (theirs.hear(option, verb == TelnetCodes.WILL, wanted) && option == TelnetCodes.TTYPE) {
        types.clear();
        out.subnegotiation(TelnetCodes.TTYPE, new byte[] {SEND});
      }
    } else if (option == TelnetCodes.ECHO) {
      if (echoAnswersDue > 0) {
        echoAnswersDue--;
      } else if (verb == TelnetCodes.DO && !hiding) {
        out.command(TelnetCodes.WONT, TelnetCodes.ECHO);
      }
    } else if (option == TelnetCodes.TIMING_MARK && verb == TelnetCodes.DO) {
      // After Ctrl-C, a plain telnet client discards output until it gets this reply.
      out.command(TelnetCodes.WILL, option);
    } else if (ours.hear(
        option, verb == TelnetCodes.DO, OFFERED.contains(option) || option == TelnetCodes.SGA)) {
      enable(option);
    } else if (option == TelnetCodes.MCCP2 && !has(option)) {
      out.close();
    }
  }

  void subnegotiation(int option, byte[] data) {
    String rest = data.length == 0 ? "" : new String(data, 1, data.length - 1, ISO_8859_1);
    if (option == TelnetCodes.NAWS && data.length == 4) {
      abilities.resize(Short.toUnsignedInt(ByteBuffer.wrap(data).getShort()));
    } else if (option == TelnetCodes.TTYPE && data.length > 0 && data[0] == IS) {
      nextType(rest.strip());
    } else if (option == TelnetCodes.CHARSET && data.length > 0) {
      charset(data[0], rest);
    }
  }

  private void enable(int option) {
    switch (option) {
      case TelnetCodes.MCCP2 -> out.compress();
      case TelnetCodes.CHARSET -> charsetMessage(REQUEST, ";UTF-8;ISO-8859-1");
      default -> enabled.accept(option);
    }
  }

  /** Records a terminal type and asks for the next. A client repeats a type when it has no more. */
  private void nextType(String type) {
    if (types.size() < TYPES_ASKED && !types.contains(type)) {
      types.add(type);
      abilities.describe(type);
      if (types.size() < TYPES_ASKED) {
        out.subnegotiation(TelnetCodes.TTYPE, new byte[] {SEND});
      }
    }
  }

  private void charset(byte message, String names) {
    if (message == ACCEPTED) {
      known(names).ifPresentOrElse(abilities::agree, abilities::fallBack);
    } else if (message == REJECTED) {
      abilities.fallBack();
    } else if (message == REQUEST && !names.isEmpty()) {
      String list = names.replaceFirst("(?s)^\\[TTABLE ?].(?=.)", "");
      Optional<String> best =
          Stream.of(list.split(Pattern.quote(list.substring(0, 1))))
              .filter(name -> known(name).isPresent())
              .min(Comparator.comparing(name -> !known(name).equals(Optional.of(UTF_8))));
      best.flatMap(TelnetNegotiation::known).ifPresentOrElse(abilities::agree, abilities::fallBack);
      charsetMessage(best.isPresent() ? ACCEPTED : REJECTED, best.orElse(""));
    }
  }

  private void charsetMessage(byte message, String names) {
    out.subnegotiation(TelnetCodes.CHARSET, ((char) message + names).getBytes(ISO_8859_1));
  }

  private static Optional<Charset> known(String name) {
    return switch (name.toUpperCase(Locale.ROOT).replaceAll("[ _-]", "")) {
      case "UTF8" -> Optional.of(UTF_8);
      case "ISO88591", "LATIN1" -> Optional.of(ISO_8859_1);
      default -> Optional.empty();
    };
  }

  /** The state of the options at one end of the connection. */
  private final class Side {
    private final int yes;
    private final int no;
    private final Set<Integer> proposed = new HashSet<>();
    private final Set<Integer> on = new HashSet<>();

    Side(int yes, int no) {
      this.yes = yes;
      this.no = no;
    }

    void propose(int option) {
      proposed.add(option);
      out.command(yes, option);
    }

    /**
     * Handles the client's request or reply for an option, and returns whether that switched it on.
     */
    boolean hear(int option, boolean wish, boolean allowed) {
      boolean isAnswer = proposed.remove(option);
      if (wish && !allowed) {
        out.command(no, option);
        return false;
      }
      boolean changed = wish ? on.add(option) : on.remove(option);
      if (changed && !isAnswer) {
        out.command(wish ? yes : no, option);
      }
      return changed && wish;
    }
  }
}
