package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The fields that make an item a weapon, and the choice of which weapon strikes. An unarmed NPC
 * uses these fields of its own, for its teeth or claws.
 */
@PluginApi
public final class Arms {
  public static final Field<Dice> DAMAGE =
      Field.of("damage", Dice.FORMAT, new Dice(1, 3, 0), "The dice of its blows, such as 1d6+1.");
  public static final Field<Harm> HARM =
      Field.of(
          "harm",
          Formats.choice(Harm.class),
          Harm.BLUNT,
          "The type of its damage: blunt, slash, pierce, fire, cold, shock or poison.");
  public static final Field<String> BLOW =
      Field.of(
          "blow", Formats.WORD.checking(Arms::verb), "", "The verb for its blows, such as bite.");
  public static final Field<String> INFLICTS =
      Field.of(
          "inflicts",
          Format.reference(Effect.TYPE),
          "",
          "An effect that one in five of its hits leaves.");
  public static final Field<Boolean> CURSED =
      Field.flag("cursed", "Whether it spoils its user's aim, and cannot be taken off.");

  private Arms() {}

  public static boolean isWeapon(Item item) {
    return item.traits().find(DAMAGE).isPresent();
  }

  /** The weapon with the highest mean damage, which is the only one that strikes. */
  public static Optional<Item> best(List<Item> worn) {
    return worn.stream()
        .filter(Arms::isWeapon)
        .max(Comparator.comparingDouble(item -> item.get(DAMAGE).mean()));
  }

  public static List<Item> worn(Being being) {
    return being.inventory().items().stream().filter(item -> item.get(Item.WORN)).toList();
  }

  private static String verb(String word) {
    if (!word.matches("[a-z]{2,20}")) {
      throw new Refusal("A blow is one verb, such as bite.");
    }
    return word;
  }
}
