package io.wispmud.game.populace;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** The {@code populace/add} command: has this area keep a number of copies of an NPC. */
final class AddGroup implements Command {
  private static final Arg<Stock> STOCK = Arg.value("[number] NPC", Stock.FORMAT);
  private static final Arg<List<String>> ROOMS =
      Arg.text("room*, …")
          .then(
              (turn, typed) ->
                  new Typed(turn)
                      .read(
                          PopulaceGroup.ROOMS.format(),
                          turn.here().area(),
                          "rooms",
                          typed.replace(turn.here().area() + ":", "")));

  @Override
  public Spec spec() {
    return Spec.named("populace/add")
        .needs(Rank.BUILDER)
        .switches("guardian")
        .form(STOCK, "=", ROOMS)
        .form(STOCK)
        .help(
            "Have this area keep so many of an NPC, spread over all its rooms or those whose ids"
                + " match. Guardians come to an alarm. For a named person, keep one and give it"
                + " homes with behave.")
        .example("populace/add 3 gardener = lawn, l*");
  }

  @Override
  public void run(Turn turn, Args args) {
    String area = turn.here().area();
    Stock stock = args.get(STOCK);
    turn.require(turn.caller().rights().hasArea(area), Rights.REFUSAL);
    turn.require(
        turn.world().prototypes().sort(Design.from(stock.prototype())) == Sort.NPC,
        "That is an item. An area keeps only NPCs; a room can keep items with reset/keep.");
    String id = Ids.within(area, Ids.name(stock.prototype()));
    Traits old =
        turn.definitions()
            .forEditing(PopulaceGroup.TYPE, id)
            .map(PopulaceGroup::traits)
            .orElse(Traits.NONE);
    PopulaceGroup group =
        new PopulaceGroup(
            id,
            old.with(PopulaceGroup.NPC, stock.prototype())
                .noting(
                    PopulaceGroup.COUNT,
                    new Typed(turn)
                        .read(
                            PopulaceGroup.COUNT.format(),
                            area,
                            "count",
                            String.valueOf(stock.count())))
                .noting(PopulaceGroup.ROOMS, args.find(ROOMS).orElse(old.get(PopulaceGroup.ROOMS)))
                .noting(
                    PopulaceGroup.GUARDIAN,
                    args.has("guardian") || old.get(PopulaceGroup.GUARDIAN)));
    long rooms = group.rooms(turn).stream().distinct().count();
    turn.require(rooms > 0, "No room of this area has such an id. Type find and a name for ids.");
    turn.definitions().put(PopulaceGroup.TYPE, id, group);
    turn.reply(
        "The area now keeps "
            + English.count(
                group.count(), turn.world().prototypes().traits(stock.prototype()).get(Fields.NAME))
            + " in "
            + English.tally(rooms, "room")
            + ". For more, type: edit populace "
            + Ids.name(id));
    takeIn(turn, stock.prototype(), id);
    new PopulaceUpkeep(turn, area).take(false);
  }

  /**
   * If a builder has placed the prototype's original with {@code create}, makes it the group's
   * first member, so that it is no longer placed separately.
   */
  private static void takeIn(Turn turn, String prototype, String group) {
    turn.world()
        .originals()
        .find(prototype)
        .filter(found -> turn.caller().rights().mayEdit(found, found.holder().place()))
        .ifPresent(
            found -> {
              turn.world().roster().transfer((Npc) found, group);
              turn.world().originals().forget(prototype);
              turn.definitions()
                  .edit(
                      Prototype.TYPE,
                      prototype,
                      own -> own.with(own.traits().without(Prototype.ROOM)));
            });
  }
}
