package io.wispmud.game.items;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** The {@code light} command or, without {@code lighting}, the {@code extinguish} command. */
record LightOrExtinguish(boolean lighting) implements Command {
  static final Field<Boolean> LAMP =
      Field.flag("lamp", "Whether players can light it and put it out.");

  private static final Arg<Thing> THING =
      Arg.of(
          "lamp",
          (turn, typed) ->
              groped(turn, typed)
                  .<Thing>map(lamp -> lamp)
                  .orElseGet(() -> Reach.visible(turn).one(typed)));

  @Override
  public Spec spec() {
    return lighting
        ? Spec.named("light")
            .form(THING)
            .help("Light a lamp. It lights the room for everyone, unless it is in a container.")
            .example("light lantern")
        : Spec.named("extinguish")
            .also("douse", "put out")
            .form(THING)
            .help("Put out a lamp.")
            .example("extinguish candle");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (!(args.get(THING) instanceof Item found) || !found.get(LAMP)) {
      throw new Refusal(args.get(THING).mention().capitalised().and(" is not a lamp."));
    }
    turn.require(
        found.get(Item.LIT) != lighting, lighting ? "It is lit already." : "It is not lit.");
    boolean wasDark = turn.here().isDark();
    found.set(Item.LIT, lighting);
    turn.narrate(
        Phrase.of(lighting ? "{Actor} light{s} {lamp}." : "{Actor} put{s} out {lamp}.")
            .with("lamp", found));
    if (turn.here().isDark() != wasDark) {
      turn.tell(
          turn.here(),
          Kind.AMBIENT,
          wasDark
              ? Text.of("The darkness draws back. You can ").and(Text.link("look")).and(" round.")
              : Text.of("Darkness closes in."));
    }
  }

  /**
   * Finds a lamp on the floor of a dark room, so that the actor can take or light it without seeing
   * it.
   */
  static Optional<Item> groped(Turn turn, String typed) {
    Sight sight = turn.sight(turn.actor());
    if (!sight.isDark() || Reach.carried(turn).knows(typed)) {
      return Optional.empty();
    }
    Finder<Item> lamps =
        new Finder<>(
            turn.here().floor().items().stream()
                .filter(item -> item.get(LAMP) && Sight.isPlain(item))
                .toList(),
            "");
    return lamps.knows(typed) ? Optional.of(lamps.one(typed)) : Optional.empty();
  }
}
