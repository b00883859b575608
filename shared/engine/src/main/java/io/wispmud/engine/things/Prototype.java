package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import java.util.List;

/**
 * The definition from which items or NPCs are made. They store only their own state, so they follow
 * its edits. Whatever a builder makes in the game gets a prototype of its own, and is called that
 * prototype's original.
 */
@PluginApi
public record Prototype(String id, Sort sort, Traits traits) {
  public static final DefinitionType<Prototype> TYPE =
      DefinitionType.of("prototype", Prototype.class);

  /** Keeps a prototype that has been removed, for the things that were made from it. */
  public static final DefinitionType<Prototype> RETIRED =
      DefinitionType.of("retired", Prototype.class);

  public static final Section<Prototype> ITEMS = section("items", Sort.ITEM);
  public static final Section<Prototype> NPCS = section("npcs", Sort.NPC);
  public static final Format<String> REFERENCE = Format.reference(TYPE);

  public static final Field<String> PARENT =
      Field.of("parent", REFERENCE, "", "The prototype whose fields it inherits.");
  public static final Field<String> ROOM =
      Field.of(
          "room",
          Room.REFERENCE,
          "",
          "A room that gets one of it, once. A reset does not bring it back.");
  public static final Field<String> IN =
      Field.of("in", REFERENCE, "", "A container or an NPC in that room, which holds it at first.");
  public static final Field<List<Stock>> CONTENTS =
      Stock.geared("contents", "What it holds when it is made, and again after a reset.");
  public static final Field<List<Stock>> WEARS =
      Stock.geared("wears", "What it wears or wields when it is made.");
  public static final Field<Boolean> LISTED =
      Field.flag(
          "listed", "Whether scripts can find its copies anywhere. Each move writes a row more.");

  /** The fields that describe a prototype itself, and not the things that are made from it. */
  public static final List<Field<?>> BOOKKEEPING = List.of(PARENT, ROOM, IN, Fields.MAKER);

  public Prototype with(Traits others) {
    return new Prototype(id, sort, others);
  }

  private static Section<Prototype> section(String key, Sort sort) {
    return Section.of(
            key,
            TYPE,
            sort,
            (id, traits) -> named(new Prototype(id, sort, traits)),
            Prototype::id,
            Prototype::traits)
        .holding(prototype -> prototype.sort == sort);
  }

  private static Prototype named(Prototype prototype) {
    if (prototype.traits.own(Fields.NAME).isEmpty() && prototype.traits.own(PARENT).isEmpty()) {
      throw new Refusal(Mapping.missing(Fields.NAME));
    }
    return prototype;
  }
}
