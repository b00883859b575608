package io.wispmud.local.bench;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Describes the rooms and players of a benchmark, which are the same for each game under test. Each
 * party has two rooms of its own, and each player has a channel and an item called a token.
 *
 * @param spare how many unused rooms, accounts and channel lines to add
 */
record BenchWorld(int size, int inAParty, int onAChannel, int spare) {
  static final String PASSWORD = "not-a-secret";

  /** A room. Its description ends in {@code mark}, a unique word by which a reply is checked. */
  record Spot(String id, String name, String description, String mark, String exit, String to) {}

  record Guest(String name, String room, String channel, String token) {}

  static BenchWorld spread(int size) {
    return new BenchWorld(size, 5, 20, 0);
  }

  Guest guest(int index) {
    return new Guest(
        "Player%05d".formatted(index),
        spot(home(index)).id(),
        "band%04d".formatted(index / onAChannel),
        "token%05d".formatted(index));
  }

  /** The number of the room in which a player starts. The other of the pair is one more. */
  int home(int player) {
    return 2 * (player / inAParty);
  }

  Spot spot(int number) {
    String mark = "milestone%05d".formatted(number);
    return new Spot(
        "r" + number,
        "Street " + number,
        "Houses lean together over the cobbles. ".repeat(6) + "Here is " + mark,
        mark,
        number % 2 == 0 ? "north" : "south",
        "r" + (number ^ 1));
  }

  List<Spot> spots() {
    return IntStream.range(0, home(size - 1) + 2 + spare / 2 * 2).mapToObj(this::spot).toList();
  }

  List<Guest> guests() {
    return IntStream.range(0, size).mapToObj(this::guest).toList();
  }
}
