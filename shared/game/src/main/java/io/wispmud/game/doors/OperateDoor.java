package io.wispmud.game.doors;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** The commands open, close, lock and unlock, for doors and containers. */
record OperateDoor(DoorAction motion) implements Command {
  private static final Arg<Thing> TARGET = Arg.of("door or container", OperateDoor::target);
  private static final Arg<Item> KEY = Arg.carried("key");

  @Override
  public Spec spec() {
    String verb = Formats.word(motion);
    Spec spec = Spec.named(verb);
    return (motion.needsKey()
            ? spec.form(TARGET, "with", KEY)
            : motion == DoorAction.CLOSE ? spec.also("shut") : spec)
        .form(TARGET)
        .help(
            English.capitalise(verb)
                + " a door or a container"
                + (motion.needsKey()
                    ? ", if you carry its key."
                    : ". A door also goes by the name of its exit."))
        .example(
            verb
                + switch (motion) {
                  case OPEN, LOCK -> " coffer";
                  case CLOSE -> " hatch";
                  case UNLOCK -> " strongbox";
                });
  }

  @Override
  public void run(Turn turn, Args args) {
    Thing thing = args.get(TARGET);
    Openable target =
        Openable.of(thing, turn.here())
            .orElseThrow(
                () ->
                    new Refusal(
                        thing instanceof Exit
                            ? Text.of("There is no door that way.")
                            : thing.mention().capitalised().and(" has no lid or door.")));
    motion.check(target);
    Phrase phrase =
        Phrase.of(
                "{Actor} "
                    + Formats.word(motion)
                    + "{s} {target}"
                    + (motion.needsKey() ? " with {key}." : "."))
            .with("target", target.mention());
    turn.narrate(
        motion.needsKey() ? phrase.with("key", key(turn, target, args.find(KEY))) : phrase);
    motion.apply(turn, target);
  }

  /**
   * Finds the door or container. A hidden exit matches by its whole name, as it does for {@code
   * go}.
   */
  private static Thing target(Turn turn, String typed) {
    return turn.sight(turn.actor()).exits().stream()
        .filter(
            exit ->
                exit.words().contains(Literals.fold(typed)) && turn.here().door(exit).isPresent())
        .<Thing>map(exit -> exit)
        .findFirst()
        .orElseGet(
            () ->
                Reach.visible(turn)
                    .preferring(thing -> Openable.of(thing, turn.here()).isPresent())
                    .one(typed));
  }

  private static Item key(Turn turn, Openable target, Optional<Item> chosen) {
    String fitting =
        target
            .key()
            .orElseThrow(() -> new Refusal(target.mention().capitalised().and(" has no keyhole.")));
    return chosen.map(List::of).orElseGet(turn.actor().inventory()::items).stream()
        .filter(item -> item.isA(fitting))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    chosen.isPresent()
                        ? "That does not fit."
                        : "You have no key in hand that fits."));
  }
}
