package io.wispmud.game.ailments;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Cures someone's ailment or harmful effects, and uses up the remedy. */
final class Treat implements Command {
  static final Field<String> AILMENT =
      Field.of(
          "ailment",
          Format.reference(Effect.TYPE),
          "",
          "An effect that it suffers until it is treated, and again after a reset's interval.");
  private static final Field<Instant> WELL_UNTIL =
      Field.memory("well-until", Instant.class, Instant.EPOCH);
  private static final Arg<Being> PATIENT = Arg.present("someone");
  private static final Arg<Item> REMEDY = Arg.carried("remedy");

  @Override
  public Spec spec() {
    return Spec.named("treat")
        .forCharacters()
        .form(PATIENT, "with", REMEDY)
        .form(PATIENT)
        .help(
            "Cure an ailment, or an effect such as poison, with a remedy that you carry. Look at"
                + " the patient to see what is wrong.")
        .example("treat ferryman with apple");
  }

  /**
   * An NPC that is already cured can be treated again, so no player has to wait for its ailment to
   * return.
   */
  @Override
  public void run(Turn turn, Args args) {
    Being patient = args.get(PATIENT).real();
    Fitness fitness = Fitness.of(turn, patient);
    Optional<Effect> chronic = ailment(turn, patient);
    List<Effect> ills =
        Stream.concat(chronic.stream(), fitness.effects().stream().filter(Effect::isHarmful))
            .toList();
    turn.require(!ills.isEmpty(), "There is nothing to treat.");
    Item remedy =
        args.find(REMEDY).map(List::of).orElseGet(() -> turn.actor().inventory().items()).stream()
            .filter(
                item ->
                    !item.get(Item.WORN)
                        && item.inside().things().isEmpty()
                        && ills.stream().anyMatch(ill -> helps(item, ill)))
            .findFirst()
            .orElseThrow(
                () -> new Refusal("For that you need " + remedies(turn, ills.get(0)) + "."))
            .some(1);
    remedy.destroy();
    turn.narrate(
        Phrase.of("{Actor} treat{s} {patient} with {remedy}.")
            .with("patient", new Definite(patient))
            .with("remedy", remedy));
    fitness.cure(ill -> helps(remedy, ill));
    if (patient instanceof Npc npc && chronic.filter(ill -> helps(remedy, ill)).isPresent()) {
      npc.set(WELL_UNTIL, turn.now().plus(turn.world().resetInterval(turn.here().traits())));
      turn.reply(new Definite(npc).mention().capitalised().and(" looks much better."));
      turn.publish(new Treated(turn.actor(), npc));
    }
  }

  static Optional<Effect> suffered(Turn turn, Being being) {
    return ailment(turn, being).filter(any -> !being.get(WELL_UNTIL).isAfter(turn.now()));
  }

  static String remedies(Turn turn, Effect ill) {
    List<Text> names =
        ill.traits().get(Effect.REMEDIES).stream()
            .map(
                id ->
                    Text.of(
                        English.withArticle(turn.world().prototypes().traits(id).get(Fields.NAME))))
            .toList();
    return names.isEmpty() ? "time" : Text.series(names, "or").plain();
  }

  private static Optional<Effect> ailment(Turn turn, Being being) {
    return being.traits().find(AILMENT).flatMap(id -> turn.definitions().find(Effect.TYPE, id));
  }

  private static boolean helps(Item item, Effect ill) {
    return ill.traits().get(Effect.REMEDIES).stream().anyMatch(item::isA);
  }
}
