package io.wispmud.game.friendship;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes one NPC's attitude towards another. */
final class Persuade implements Command {
  private static final Arg<Npc> NPC = Arg.npc("someone", "Players make up their own minds.");
  private static final Arg<Attitude> ATTITUDE = Arg.choice("befriend|serve|shun", Attitude.class);
  private static final Arg<String> OTHER = Arg.text("someone else");
  private static final int MOST_NEIGHBOURS = 500;

  @Override
  public Spec spec() {
    return Spec.named("persuade")
        .forCharacters()
        .form(NPC, "to", ATTITUDE, OTHER)
        .help(
            "Talk an NPC into befriending, serving or shunning another, who need not be here. Most"
                + " will do it for a friend. It lasts a while.")
        .example("persuade ferryman to befriend gardener");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(NPC);
    Attitude attitude = args.get(ATTITUDE);
    String other = other(turn, npc, args.get(OTHER));
    String plea = Formats.word(attitude);
    turn.narrate(
        Phrase.of("{Actor} urge{s} {npc} to " + plea + " {other}.")
            .with("npc", new Definite(npc))
            .with("other", turn.world().prototypes().definite(other)));
    PersuasionRules.hear(turn, turn.actor(), npc, plea);
    npc.now().ifPresent(still -> NpcAttitudes.set(turn, still, other, attitude));
    turn.reply(
        new Definite(npc)
            .mention()
            .capitalised()
            .and(
                " "
                    + ("now " + attitude.words()).replaceFirst("now is", "is now")
                    + " "
                    + turn.world().prototypes().definite(other)
                    + "."));
    turn.publish(new Persuaded(turn.actor(), npc, plea, other));
  }

  /**
   * Finds the prototype of the other NPC: first among those that this NPC has an attitude to or
   * that are in sight, then in the whole area.
   */
  private static String other(Turn turn, Npc npc, String typed) {
    String own = requireNonNull(npc.design().prototype());
    List<String> near =
        Stream.concat(
                NpcAttitudes.all(turn, npc).keySet().stream(),
                turn.sight(turn.actor()).npcs().stream()
                    .flatMap(each -> Stream.ofNullable(each.design().prototype())))
            .distinct()
            .toList();
    List<String> fitting = called(turn, near.stream(), own, typed);
    if (fitting.isEmpty()) {
      String area = turn.here().area();
      fitting =
          called(
              turn,
              turn.definitions().after(Prototype.TYPE, area + ":", MOST_NEIGHBOURS).stream()
                  .filter(each -> each.sort() == Sort.NPC && Ids.area(each.id()).equals(area))
                  .map(Prototype::id),
              own,
              typed);
    }
    turn.require(!fitting.isEmpty(), "They know of nobody called " + Literals.quote(typed) + ".");
    turn.require(
        fitting.size() == 1,
        "Which do you mean: "
            + fitting.stream()
                .limit(8)
                .map(turn.world().prototypes()::definite)
                .collect(joining(", or "))
            + "?");
    return fitting.get(0);
  }

  private static List<String> called(
      Turn turn, Stream<String> prototypes, String except, String typed) {
    String wanted = English.withoutArticle(Literals.fold(typed));
    Map<Boolean, List<String>> byWholeName =
        prototypes
            .filter(id -> !id.equals(except))
            .filter(
                id ->
                    words(turn, id)
                        .anyMatch(word -> (" " + word + " ").contains(" " + wanted + " ")))
            .collect(Collectors.partitioningBy(id -> words(turn, id).anyMatch(wanted::equals)));
    return byWholeName.getOrDefault(true, List.of()).isEmpty()
        ? byWholeName.getOrDefault(false, List.of())
        : byWholeName.getOrDefault(true, List.of());
  }

  private static Stream<String> words(Turn turn, String prototype) {
    Traits traits = turn.world().prototypes().traits(prototype);
    return Stream.concat(Stream.of(traits.get(Fields.NAME)), traits.get(Fields.ALIASES).stream())
        .map(word -> English.withoutArticle(Literals.fold(word)));
  }
}
