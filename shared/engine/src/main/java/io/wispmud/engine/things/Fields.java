package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.text.Prose;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * The standard fields that many sorts of thing have, such as name and description. Read one with
 * {@link Thing#get}.
 */
@PluginApi
public final class Fields {
  public static final int MOST_TAGS = 16;
  public static final int MOST_ATTRIBUTES = 100;

  public static final Field<String> NAME =
      Field.of("name", Formats.NAME, "thing", "What it is called.");
  public static final Field<List<String>> ALIASES =
      Field.of("aliases", Formats.NAME.list(Naming.MOST_ALIASES), List.of(), "Other words for it.");
  public static final Field<Prose> DESCRIPTION =
      Field.prose("description", "What looking at it shows.");
  public static final Field<Boolean> HIDDEN =
      Field.flag("hidden", "Whether it goes unlisted until it is revealed.");
  public static final Field<Prose> FAILURE =
      Field.prose("failure", "What someone reads when one of its locks stops them.");

  public static final Field<String> HOME =
      Field.of("home", Room.REFERENCE, "", "Where it goes when its room is destroyed or tidied.");

  public static final Field<List<Tag>> TAGS =
      Field.of(
              "tags",
              Format.parsed(Tag.class, Tag::parse).list(MOST_TAGS),
              List.<Tag>of(),
              "Labels, each a name or name:category.")
          .merging(
              (inherited, own) ->
                  Stream.concat(inherited.stream(), own.stream()).distinct().toList());

  public static final Field<SortedMap<String, Attribute>> ATTRIBUTES =
      Field.mapping(
              "attributes",
              Attribute.FORMAT.byKey(Attribute::key, MOST_ATTRIBUTES),
              "Values of your own, each under a name or name:category.")
          .changedBy("set");

  /**
   * For reading the locks of any thing. Each sort of thing registers a field of the same key with
   * its own lock types.
   */
  public static final Field<Locks> LOCKS = locks(List.of());

  /** The account that made it in the game. World files do not have it. */
  public static final Field<String> MAKER = Field.of("maker", Formats.TEXT, "", "");

  private Fields() {}

  /** The types of lock that a sort of thing can have. */
  public static List<String> lockTypes(Sort sort) {
    return switch (sort) {
      case ROOM -> List.of("enter", "leave", "edit", "control");
      case EXIT -> List.of("traverse", "view", "edit", "control");
      case DETAIL -> List.of("view");
      case ITEM -> List.of("get", "drop", "give", "view", "edit", "control");
      case NPC -> List.of("view", "edit", "control", "puppet");
      default -> List.of();
    };
  }

  public static Field<Locks> locks(List<String> types) {
    return Field.of(
            "locks",
            Formats.locks(types),
            Locks.NONE,
            "Conditions of the types " + String.join(", ", types) + ".")
        .merging(Locks::with)
        .changedBy("lock");
  }
}
