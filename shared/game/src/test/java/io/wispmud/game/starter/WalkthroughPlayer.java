package io.wispmud.game.starter;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Openable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Plays a walkthrough as an ordinary new character, by typed commands alone. A plain line is typed,
 * and must be accepted. One that starts with "> " is a step of {@link #step}.
 */
public final class WalkthroughPlayer {
  private static final int MOST_STEPS = 600;

  private final WalkthroughLookup walkthroughLookup;
  private final WalkthroughTypist walkthroughTypist;

  public WalkthroughPlayer(Rig rig, String name, Consumer<String> transcript) {
    walkthroughLookup = new WalkthroughLookup(rig, name);
    walkthroughTypist = new WalkthroughTypist(rig, rig.join(name), walkthroughLookup, transcript);
  }

  public void play(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    for (int index = 0; index < lines.size(); index++) {
      try {
        play(lines.get(index).strip());
      } catch (AssertionError failure) {
        throw new AssertionError(
            "%s:%d: %s%n%s"
                .formatted(file.getFileName(), index + 1, lines.get(index), failure.getMessage()),
            failure);
      }
    }
  }

  public void play(String line) {
    if (line.startsWith("> ")) {
      String[] words = (line.substring(2) + " ").split(" ", 2);
      if (!Set.of("see", "wait", "done", "assume").contains(words[0])) {
        walkthroughTypist.turnPage();
      }
      step(words[0], words[1].strip());
    } else if (!line.isEmpty() && !line.startsWith("#")) {
      walkthroughTypist.turnPage();
      assertThat(walkthroughTypist.type(line)).as("%s", walkthroughTypist.page()).isTrue();
    }
  }

  private void step(String verb, String rest) {
    String[] two = rest.split(" ", 2);
    switch (verb) {
      case "see" -> assertThat(walkthroughTypist.page().replace('\n', ' ')).contains(rest);
      case "done" -> assertThat(walkthroughLookup.passes("done(" + rest + ")")).as("done").isTrue();
      case "assume" ->
          assertThat(walkthroughLookup.passes(two[0] + "(" + two[1] + ")")).as(rest).isTrue();
      case "go" -> go(rest);
      case "find" -> find(rest);
      case "rest" -> walkthroughTypist.rest(100);
      case "hunt" -> IntStream.range(0, Integer.parseInt(two[0])).forEach(each -> hunt(two[1]));
      case "train" -> train(Integer.parseInt(two[0]), two[1]);
      case "try" -> persist(rest.split(" until ", 2));
      case "wait" -> await(Integer.parseInt(two[0]), two[1].replaceFirst("^for ", ""));
      default -> throw new AssertionError("No such step.");
    }
  }

  private void go(String room) {
    String goal = walkthroughLookup.ask((turn, player) -> turn.world().place(room).whole().id());
    Set<String> barred = new HashSet<>();
    for (int steps = 0; !walkthroughLookup.room().equals(goal); steps++) {
      assertThat(steps).as("steps").isLessThan(MOST_STEPS);
      take(
          walkthroughLookup
              .towards(place -> place.id().equals(goal), barred)
              .orElseThrow(
                  () ->
                      new AssertionError(
                          "No way from " + walkthroughLookup.room() + ". Barred: " + barred)),
          barred);
    }
    walkthroughTypist.fight();
  }

  /**
   * Walks to a copy of a prototype, and returns its id. A room is stocked only when someone enters,
   * so if no copy exists yet it tours the area.
   */
  private String find(String prototype) {
    Set<String> barred = new HashSet<>();
    Set<String> toured = new HashSet<>();
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      Optional<String> here =
          walkthroughLookup.ask((turn, player) -> WalkthroughLookup.in(player.place(), prototype));
      if (here.isPresent()) {
        return here.get();
      }
      toured.add(walkthroughLookup.room());
      walkthroughLookup
          .towards(place -> WalkthroughLookup.in(place, prototype).isPresent(), barred)
          .or(
              () ->
                  walkthroughLookup.towards(
                      place ->
                          place.area().equals(Ids.area(prototype))
                              && !Cell.isId(place.id())
                              && !toured.contains(place.id()),
                      barred))
          .ifPresentOrElse(
              way -> take(way, barred),
              () -> {
                walkthroughTypist.pause(300);
                toured.clear();
              });
    }
    throw new AssertionError("None was found.");
  }

  private void take(WalkthroughLookup.Way way, Set<String> barred) {
    if (walkthroughLookup.isFighting()) {
      walkthroughTypist.fight();
    }
    walkthroughTypist.rest(80);
    if (way.door() == Openable.State.LOCKED) {
      walkthroughTypist.type("unlock " + way.exit());
    }
    if (way.door() != Openable.State.OPEN) {
      walkthroughTypist.type("open " + way.exit());
    }
    if (!walkthroughTypist.type("go " + way.exit())
        && !walkthroughLookup.isFighting()
        && !walkthroughTypist.type("enter " + way.exit())) {
      barred.add(way.from() + " " + way.exit());
    }
  }

  private void hunt(String prototype) {
    boolean slain = false;
    for (int tries = 0; !slain; tries++) {
      assertThat(tries).as("tries at a kill").isLessThan(20);
      walkthroughTypist.rest(100);
      String prey = find(prototype);
      int before = walkthroughTypist.page().length();
      walkthroughTypist.type("kill #" + prey);
      walkthroughTypist.fight();
      slain = walkthroughTypist.page().substring(before).contains(" corpse");
    }
    for (int corpses = 0; corpses < 5 && walkthroughTypist.type("loot"); corpses++) {
      walkthroughTypist.fight();
    }
  }

  private void train(int level, String prototype) {
    for (int kills = 0; walkthroughLookup.level() < level; kills++) {
      assertThat(kills).as("kills for a level").isLessThan(40);
      hunt(prototype);
    }
  }

  private void persist(String[] lineAndWords) {
    for (int tries = 0;
        tries < 60 && !walkthroughTypist.page().contains(lineAndWords[1]);
        tries++) {
      walkthroughTypist.pause(2);
      walkthroughTypist.type(lineAndWords[0]);
    }
    assertThat(walkthroughTypist.page()).contains(lineAndWords[1]);
  }

  private void await(int seconds, String words) {
    for (int beat = 0; beat < seconds / 2 && !walkthroughTypist.page().contains(words); beat++) {
      if (walkthroughLookup.isFighting()) {
        walkthroughTypist.fightOn(beat);
      } else {
        walkthroughTypist.pause(2);
      }
    }
    assertThat(walkthroughTypist.page()).contains(words).doesNotContain("You have died.");
  }
}
