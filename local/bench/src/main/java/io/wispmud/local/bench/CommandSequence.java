package io.wispmud.local.bench;

import java.util.List;

/**
 * The repeating sequence of commands that one player types, each with the text that its reply must
 * contain.
 */
final class CommandSequence {
  /** A letter for each line: look, say, move, drop, get and channel. */
  static final String MIX = "lsmdlgsmls".repeat(4) + "lsmdlgsmlc";

  static final String MIX_IN_WORDS = "30% look, 28% say, 20% move, 10% drop, 10% get, 2% channel";
  static final String TALK = "s";

  record Line(String text, String proof) {}

  private final BenchWorld world;
  private final BenchWorld.Guest guest;
  private final String letters;
  private int room;
  private int typed;

  /** Players start at different points in the sequence, but never between a drop and its get. */
  CommandSequence(BenchWorld world, int player, String letters) {
    this.world = world;
    this.letters = letters;
    guest = world.guest(player);
    room = world.home(player);
    typed = player % 5 * 10 + List.of(0, 1, 2, 3, 6, 7, 8, 9).get(player / 5 % 8);
  }

  Line next() {
    String words = "Shall we try the far door, " + guest.name() + "x" + typed + "x";
    return switch (letters.charAt(typed++ % letters.length())) {
      case 'l' -> new Line("look", world.spot(room).mark());
      case 's' -> new Line("say " + words, words);
      case 'c' -> new Line(guest.channel() + " " + words, words);
      case 'd' -> new Line("drop " + guest.token(), "a " + guest.token());
      case 'g' -> new Line("get " + guest.token(), "a " + guest.token());
      default -> move();
    };
  }

  private Line move() {
    String exit = world.spot(room).exit();
    room ^= 1;
    return new Line(exit, world.spot(room).mark());
  }
}
