package io.wispmud.bridges.portal.telnet;

/** Telnet's commands, from RFC 854 and 885, and the numbers of its options. */
final class TelnetCodes {
  static final int IAC = 255;
  static final int DONT = 254;
  static final int DO = 253;
  static final int WONT = 252;
  static final int WILL = 251;
  static final int SB = 250;
  static final int GA = 249;
  static final int ERASE_LINE = 248;
  static final int ERASE_CHARACTER = 247;
  static final int ARE_YOU_THERE = 246;
  static final int INTERRUPT = 244;
  static final int NOP = 241;
  static final int SE = 240;
  static final int END_OF_RECORD = 239;

  static final int ECHO = 1;
  static final int SGA = 3;
  static final int TIMING_MARK = 6;
  static final int TTYPE = 24;
  static final int EOR = 25;
  static final int NAWS = 31;
  static final int CHARSET = 42;
  static final int MSSP = 70;
  static final int MCCP2 = 86;
  static final int MSP = 90;
  static final int MXP = 91;
  static final int GMCP = 201;

  private TelnetCodes() {}
}
