package io.wispmud.game.companions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;

/** Gives a pet a name. */
final class NamePet implements Command {
  private static final Arg<String> NAME = Arg.word("name");

  @Override
  public Spec spec() {
    return Spec.named("christen")
        .forCharacters()
        .form(Companions.ARG, "as", NAME)
        .form(Companions.ARG, "=", NAME)
        .help("Give your pet a name of one word.")
        .example("christen mule as Biscuit");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc pet = args.get(Companions.ARG);
    turn.caller().mustHaveVoice();
    turn.require(
        pet.get(CompanionService.FIELD).isPet(),
        "They have a name of their own, and mean to keep it.");
    turn.require(
        args.get(NAME).matches("\\p{L}[\\p{L}'-]{1,19}"),
        "A pet's name is one word of 2 to 20 letters.");
    // The name keeps the kind of animal, as in "Biscuit the mule", so that no pet can pass for a
    // player.
    String kind =
        English.withoutArticle(
            turn.world().prototypes().traits(pet.design().prototype()).get(Fields.NAME));
    String name =
        Literals.crop(English.capitalise(args.get(NAME)) + " the " + kind, Limits.NAME_CHARACTERS);
    pet.set(Fields.NAME, name);
    turn.reply("Your pet is now " + name + ".");
  }
}
