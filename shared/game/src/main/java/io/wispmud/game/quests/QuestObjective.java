package io.wispmud.game.quests;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Stock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One objective of a quest's stage, or a group of objectives. A stage is itself such a group.
 *
 * @param path its index at each level below the stage, each after a dot, such as ".0.2"; empty for
 *     the stage
 */
record QuestObjective(String path, Traits traits) {
  static final Format<List<Action>> ACTIONS =
      Action.Style.COMMANDS.format().list(Action.MOST, Action.BETWEEN);
  static final Field<Prose> TEXT = Field.prose("text", "What the player reads of it.");
  static final Field<Integer> COUNT = Field.of("count", Formats.whole(1, 1000), 1, "How many.");
  static final Field<String> TO =
      Field.of("to", Prototype.REFERENCE, "", "The NPC who takes the things.");
  static final Field<String> OTHER = Field.of("other", Prototype.REFERENCE, "", "The second NPC.");
  static final Field<String> ROOM =
      Field.of("room", Room.REFERENCE, "", "Where an escort ends, or a watch is kept.");
  static final Field<String> ABOUT =
      Field.of("about", Formats.WORD, "", "The first word of the answer to be asked for.");
  static final Field<String> FAITH =
      Field.of("faith", Format.reference("faith"), "", "The faith to convert to.");
  static final Field<How> HOW =
      Field.of(
          "how",
          Formats.choice(How.class),
          How.SHARPEN,
          "Sharpen, repair, enchant, curse or uncurse.");
  static final Field<Duration> LASTS =
      Field.of(
          "lasts",
          Formats.duration(Duration.ofSeconds(10), Duration.ofHours(1)),
          Duration.ofMinutes(1),
          "How long a watch is.");
  static final Field<List<Stock>> FOES =
      Stock.field("foes", "The NPCs that come in each wave of a watch.");
  static final Field<List<Action>> DONE =
      Field.of("done", ACTIONS, List.of(), "Actions when it is done.");
  private static final Field<Boolean> NECESSARY =
      Field.flag("necessary", "Whether its whole cannot be complete without it.");
  private static final Field<Boolean> SUFFICIENT =
      Field.flag("sufficient", "Whether it completes its whole, along with the necessary parts.");

  private static final Map<ObjectiveKind, Field<String>> TARGETS =
      Stream.of(ObjectiveKind.values())
          .collect(
              Collectors.toUnmodifiableMap(
                  objectiveKind -> objectiveKind,
                  objectiveKind ->
                      Field.of(
                          Formats.word(objectiveKind),
                          format(objectiveKind),
                          "",
                          "The target of a part of that kind.")));
  static final Field<List<Traits>> PARTS = parts(3);

  /** What an {@code alter} objective asks to have done to an item. */
  enum How {
    SHARPEN,
    REPAIR,
    ENCHANT,
    CURSE,
    UNCURSE
  }

  static Traits of(ObjectiveKind objectiveKind, String target) {
    return Traits.NONE.with(requireNonNull(TARGETS.get(objectiveKind)), target);
  }

  <T> T get(Field<T> field) {
    return traits.get(field);
  }

  ObjectiveKind aim() {
    return aims(traits).get(0);
  }

  String target() {
    return get(requireNonNull(TARGETS.get(aim())));
  }

  /**
   * The key under which progress is stored. It includes a hash of the kind and target, so that
   * editing the quest cannot pass one part's progress to another.
   */
  String key() {
    return isGroup() ? path : path + "/" + Integer.toHexString((aim() + target()).hashCode());
  }

  List<QuestObjective> parts() {
    return IntStream.range(0, get(PARTS).size())
        .mapToObj(index -> new QuestObjective(path + "." + index, get(PARTS).get(index)))
        .toList();
  }

  boolean isGroup() {
    return !get(PARTS).isEmpty();
  }

  boolean isSufficient() {
    return get(SUFFICIENT);
  }

  /** This part and all its descendants, each group before its members. */
  Stream<QuestObjective> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(QuestObjective::all));
  }

  Stream<QuestObjective> leaves() {
    return all().filter(part -> !part.isGroup());
  }

  /** A group holds if every necessary part does, and either one sufficient part or all of them. */
  boolean holds(Predicate<QuestObjective> leaf) {
    if (!isGroup()) {
      return leaf.test(this);
    }
    Map<Boolean, List<QuestObjective>> by =
        parts().stream().collect(Collectors.partitioningBy(part -> part.holds(leaf)));
    List<QuestObjective> lacking = by.getOrDefault(false, List.of());
    return lacking.stream().noneMatch(part -> part.get(NECESSARY))
        && (lacking.isEmpty()
            || by.getOrDefault(true, List.of()).stream().anyMatch(QuestObjective::isSufficient));
  }

  /**
   * How many steps complete this part. An {@code arbitrate} part takes one for each of its two
   * NPCs.
   */
  int needed() {
    return isGroup()
        ? 1
        : aim() == ObjectiveKind.ARBITRATE
            ? 2
            : Set.of(
                        ObjectiveKind.DELIVER,
                        ObjectiveKind.COLLECT,
                        ObjectiveKind.ELIMINATE,
                        ObjectiveKind.DESTROY,
                        ObjectiveKind.ALTER,
                        ObjectiveKind.HEAL)
                    .contains(aim())
                ? get(COUNT)
                : 1;
  }

  /** The prototypes of the NPCs that have a role in it. */
  Stream<String> cast() {
    return Stream.of(aim().isOfNpc() ? target() : "", get(TO), get(OTHER))
        .filter(id -> !id.isEmpty());
  }

  private static List<ObjectiveKind> aims(Traits traits) {
    return Stream.of(ObjectiveKind.values())
        .filter(
            objectiveKind -> traits.find(requireNonNull(TARGETS.get(objectiveKind))).isPresent())
        .toList();
  }

  private static Format<String> format(ObjectiveKind objectiveKind) {
    return switch (objectiveKind) {
      case LEARN -> Format.reference("topic");
      case EXPLORE -> Room.REFERENCE;
      case CONDITION -> Formats.CONDITION;
      case TYPE ->
          Formats.WORD
              .list(10)
              .as(
                  String.class,
                  (yaml, words) -> String.join(",", words),
                  words -> List.of(words.split(",", -1)));
      default -> Prototype.REFERENCE;
    };
  }

  private static Field<List<Traits>> parts(int depth) {
    List<Field<?>> fields =
        new ArrayList<>(Stream.of(ObjectiveKind.values()).map(TARGETS::get).toList());
    fields.addAll(
        List.of(
            COUNT,
            TO,
            OTHER,
            ROOM,
            ABOUT,
            FAITH,
            HOW,
            LASTS,
            FOES,
            TEXT,
            NECESSARY,
            SUFFICIENT,
            DONE));
    if (depth > 1) {
      fields.add(parts(depth - 1));
    }
    return Field.of(
        "parts",
        Mapping.of(fields.toArray(Field<?>[]::new)).checking(QuestObjective::checked).list(8),
        List.of(),
        "What is to be done.");
  }

  private static Traits checked(Traits traits) {
    List<ObjectiveKind> aims = aims(traits);
    if (aims.size() + traits.find(PARTS).stream().count() != 1) {
      throw new Refusal(
          "A part has either \"parts\" or exactly one of: "
              + Stream.of(ObjectiveKind.values()).map(Formats::word).collect(joining(", "))
              + ".");
    }
    for (ObjectiveKind objectiveKind : aims) {
      Field<?> needed =
          switch (objectiveKind) {
            case DELIVER -> TO;
            case ARBITRATE, ALLY, DISSENSION -> OTHER;
            case ESCORT, PROTECT, GUARD -> ROOM;
            case ALTER -> HOW;
            default -> requireNonNull(TARGETS.get(objectiveKind));
          };
      if (traits.find(needed).isEmpty()) {
        throw new Refusal(Mapping.missing(needed));
      }
    }
    return traits;
  }
}
