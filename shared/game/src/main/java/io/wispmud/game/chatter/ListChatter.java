package io.wispmud.game.chatter;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lists the chatter of the current room, with its lines. */
final class ListChatter implements Command {
  @Override
  public Spec spec() {
    return Spec.named("chatter")
        .also("chatter/list")
        .needs(Rank.BUILDER)
        .help(
            "List the chatter that names this room or reaches it now, and the conditional chatter"
                + " of its area.")
        .example("chatter");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place here = turn.here();
    List<Text> parts =
        turn.definitions().all(Chatter.TYPE).stream()
            .filter(
                chatter ->
                    chatter.rooms().isEmpty()
                        ? Ids.area(chatter.id()).equals(here.area()) || chatter.reaches(turn, here)
                        : chatter.rooms().contains(here.room().id()))
            .map(
                chatter ->
                    Text.of(summary(turn, chatter) + ":")
                        .bold()
                        .and(
                            IntStream.range(0, chatter.lines().size())
                                .mapToObj(
                                    index ->
                                        "\n  "
                                            + (index + 1)
                                            + ". "
                                            + chatter
                                                .lines()
                                                .get(index)
                                                .source(Action.Style.TEXT, turn.lexicon()))
                                .collect(joining())))
            .toList();
    turn.reply(
        parts.isEmpty()
            ? Text.of("This room has no chatter. Add some with chatter/add.")
            : Text.join("\n", parts));
  }

  static String summary(Turn turn, Chatter chatter) {
    Optional<String> where = chatter.traits().find(Chatter.WHERE);
    return "%s has %s, heard%s every %s in %s%s"
        .formatted(
            chatter.id(),
            English.tally(chatter.lines().size(), "line"),
            chatter.traits().get(Chatter.CYCLE) ? " in order" : "",
            turn.durations().format(chatter.every()),
            chatter.rooms().isEmpty() && where.isPresent()
                ? "rooms"
                : English.tally(chatter.rooms().size(), "room"),
            where.map(condition -> " where " + condition).orElse(""));
  }
}
