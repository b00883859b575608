package io.wispmud.game.building;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** Lists an area's prototypes, or defines one. */
final class DefinePrototype implements Command {
  private static final int MOST_LISTED = 200;

  @Override
  public Spec spec() {
    return Spec.named("prototype")
        .also("prototypes")
        .needs(Rank.BUILDER)
        .form()
        .form(CreationRequest.ARG)
        .help(
            "List this area's prototypes, or define one without making a thing of it. Change it by"
                + " its id, as you would a thing.")
        .example("prototype")
        .example("prototype marsh goblin:npc");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(CreationRequest.ARG)
        .ifPresentOrElse(
            order ->
                turn.reply(
                    "You define the prototype "
                        + Placing.define(turn, order.sort(), order.traits()).id()
                        + "."),
            () -> {
              Table table = new Table("Id", "Name", "Parent");
              Stream.of(turn.here().area(), Ids.COMMON)
                  .distinct()
                  .flatMap(
                      area ->
                          turn.definitions().after(Prototype.TYPE, area + ":", MOST_LISTED).stream()
                              .filter(each -> Ids.area(each.id()).equals(area)))
                  .forEach(
                      each ->
                          table.add(
                              each.id(),
                              turn.world().prototypes().traits(each.id()).get(Fields.NAME),
                              each.traits().get(Prototype.PARENT)));
              turn.reply(table);
            });
  }
}
