package io.wispmud.game.rooms;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;

/** Says who made the areas. */
final class ShowCredits implements Command {
  static final Field<Prose> FIELD = Field.prose("credits", "Who made it, for the command credits.");
  private static final Arg<String> AREA = Arg.text("area");

  @Override
  public Spec spec() {
    return Spec.named("credits")
        .form()
        .form(AREA)
        .help("See who made the areas, beginning with the one that you are in.")
        .example("credits");
  }

  @Override
  public void run(Turn turn, Args args) {
    String wanted = Literals.fold(args.find(AREA).orElse(""));
    List<Text> lines =
        turn.definitions().all(Area.TYPE).stream()
            .filter(area -> !area.traits().get(FIELD).isEmpty())
            .filter(area -> turn.caller().rights().mayReach(area.id()))
            .filter(area -> Literals.fold(area.name() + " " + area.id()).contains(wanted))
            .sorted(Comparator.comparing(area -> !area.id().equals(turn.here().area())))
            .map(area -> line(turn, area))
            .toList();
    turn.require(
        !lines.isEmpty() || wanted.isEmpty(),
        "No area of that name has credits. Type credits for all.");
    turn.reply(lines.isEmpty() ? Text.of("No area names its makers.") : Text.join("\n", lines));
  }

  private static Text line(Turn turn, Area area) {
    return Text.of(area.name())
        .bold()
        .and(": ")
        .and(
            turn.recite(area.traits().get(FIELD))
                .of(turn.here(), turn.here())
                .readBy(turn.actor()));
  }
}
