package io.wispmud.game.building;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.worldfile.YamlFile;
import java.util.List;
import java.util.Locale;

/** Makes a definition of any section from its fields. */
final class Define implements Command {
  private static final Arg<Section<?>> KIND = Arg.word("kind").then(Define::section);
  private static final Arg<String> ID = Arg.word("id").map(typed -> typed.toLowerCase(Locale.ROOT));
  private static final Arg<String> FIELDS = Arg.text("key: value, …");

  @Override
  public Spec spec() {
    return Spec.named("define")
        .needs(Rank.BUILDER)
        .form(KIND, ID, "=", FIELDS)
        .help(
            "Define a social, a climate or anything else that world files hold, in one line of"
                + " YAML. Afterwards, name it by its kind and its id: edit social preen.")
        .example("define weather hail = sky: Hail is rattling down., begins: It begins to hail.")
        .example("define social preen = category: playful, alone: '{Actor} preen{s}{how}.'");
  }

  @Override
  public void run(Turn turn, Args args) {
    Blueprint<?> made =
        read(turn, args.get(KIND), args.get(KIND).checkName(args.get(ID)), args.get(FIELDS));
    Rights rights = turn.caller().rights();
    turn.require(
        made.section().scope() == Section.Scope.AREA
            ? rights.hasArea(made.area())
            : rights.isAdmin(),
        "That takes the whole area, or for what belongs to the whole game the rank Admin.");
    turn.require(
        turn.definitions().forEditing(made.section().type(), made.id()).isEmpty(),
        "There is a " + made.label() + " already. Change it with edit.");
    made.save(turn);
    turn.reply("You define the " + made.label() + ".");
  }

  private static <T> Blueprint<T> read(Turn turn, Section<T> section, String name, String fields) {
    String area = turn.here().area();
    Traits traits =
        section
            .format()
            .read(new Yaml(new Typed(turn), area, section.noun(), 1, YamlFile.typed(fields)))
            .orElseThrow();
    section.fields().apply(turn.lexicon()).stream()
        .filter(field -> field.command() != null && traits.own(field).isPresent())
        .findFirst()
        .ifPresent(
            field -> {
              throw new Refusal(
                  "The field "
                      + field.key()
                      + " has a command of its own: see help "
                      + field.command()
                      + ".");
            });
    return new Blueprint<>(
        section,
        section
            .maker()
            .apply(section.scope() == Section.Scope.AREA ? Ids.within(area, name) : name, traits));
  }

  /** Rooms and things have commands of their own, which check more. */
  private static Section<?> section(Turn turn, String typed) {
    List<Section<?>> sections =
        turn.lexicon().sections().stream()
            .filter(
                section ->
                    section.scope() != Section.Scope.LASTING
                        && !List.of(Area.TYPE, Room.TYPE, Prototype.TYPE, Terrain.TYPE)
                            .contains(section.type()))
            .toList();
    return sections.stream()
        .filter(section -> section.noun().equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "The kinds are: "
                        + sections.stream().map(Section::noun).sorted().collect(joining(", "))
                        + "."));
  }
}
