package io.wispmud.game.quests;

import io.wispmud.engine.definitions.Checkable;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Stock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A quest's definition, as a builder wrote it. A character's progress is in {@link ActiveQuest}.
 */
record Quest(String id, Traits traits) implements Checkable {
  static final DefinitionType<Quest> TYPE = DefinitionType.of("quest", Quest.class);
  static final Field<String> GIVER =
      Field.of("giver", Prototype.REFERENCE, "", "The NPC who offers it.");
  static final Field<String> RECEIVER =
      Field.of(
          "receiver",
          Prototype.REFERENCE,
          "",
          "The NPC who gives the reward, if the giver does not.");
  static final Field<String> REQUIRES =
      Field.of("requires", Formats.CONDITION, "all()", "A condition for being offered it.");
  static final Field<Duration> DEADLINE =
      Field.of(
          "deadline",
          Formats.duration(Duration.ofSeconds(10), Duration.ofDays(365)),
          Duration.ZERO,
          "The time in which it must be finished, whether the player is there or not.");
  static final Field<Duration> REPEATS =
      Field.of(
          "repeats",
          Formats.DURATION,
          Duration.ZERO,
          "The time after which it can be done again. Without one, only a template can.");
  static final Field<List<Action>> THANKS =
      Field.of("thanks", QuestObjective.ACTIONS, List.of(), "Actions as it is completed.");

  static final Field<List<Action>> BEGINS =
      Field.of("begins", QuestObjective.ACTIONS, List.of(), "Actions as it starts.");
  static final Field<List<Stock>> GIVES = Stock.field("gives", "What the player is handed for it.");
  static final Field<String> UNLESS =
      Field.of(
          "unless", Formats.CONDITION, "false()", "A condition under which it is passed over.");
  static final Field<List<Traits>> STAGES =
      Field.of(
          "stages",
          Mapping.of(
                  Fields.NAME.required(),
                  QuestObjective.TEXT,
                  UNLESS,
                  BEGINS,
                  GIVES,
                  QuestObjective.PARTS.required())
              .list(30),
          List.of(),
          "Its stages, in order. Each has a name and parts, and may have text, unless, begins and"
              + " gives.");

  static final Section<Quest> SECTION =
      Section.of(
          "quests",
          TYPE,
          List.of(
              Fields.NAME.required(),
              Fields.DESCRIPTION,
              GIVER,
              RECEIVER,
              REQUIRES,
              DEADLINE,
              REPEATS,
              STAGES,
              QuestTemplates.DRAWS,
              QuestTemplates.COUNT,
              THANKS,
              QuestReward.FIELD),
          Quest::checked,
          Quest::id,
          Quest::traits);

  <T> T get(Field<T> field) {
    return traits.get(field);
  }

  @Override
  public List<String> doubts(Neighbours others) {
    return new QuestValidator(this, others).all();
  }

  String name() {
    return get(Fields.NAME);
  }

  boolean hasGiver() {
    return traits.find(GIVER).isPresent();
  }

  Optional<String> receiver() {
    return traits.find(RECEIVER).or(() -> traits.find(GIVER));
  }

  List<QuestObjective> stages() {
    return get(STAGES).stream().map(stage -> new QuestObjective("", stage)).toList();
  }

  Optional<QuestObjective> stage(String name) {
    return stages().stream().filter(stage -> stage.get(Fields.NAME).equals(name)).findFirst();
  }

  Text link() {
    return Text.of(name()).in(Colour.YELLOW).bold().sending("quest info " + name());
  }

  /** The roles that NPCs have in this quest, by prototype id. */
  Map<String, String> roles() {
    Map<String, String> roles = new LinkedHashMap<>();
    traits.find(GIVER).ifPresent(npc -> roles.put(npc, "originator"));
    traits.find(RECEIVER).ifPresent(npc -> roles.putIfAbsent(npc, "receiver"));
    stages().stream()
        .flatMap(QuestObjective::leaves)
        .forEach(
            part ->
                part.cast()
                    .forEach(
                        npc ->
                            roles.merge(
                                npc,
                                "target",
                                (one, other) -> one.contains(other) ? one : one + ", " + other)));
    return roles;
  }

  private static Quest checked(String id, Traits traits) {
    if (traits.get(STAGES).isEmpty() == traits.find(QuestTemplates.DRAWS).isEmpty()) {
      throw new Refusal("A quest has either \"stages\" or, as a template, \"draws\".");
    } else if (traits.find(QuestTemplates.DRAWS).isPresent() && traits.find(GIVER).isEmpty()) {
      throw new Refusal(Mapping.missing(GIVER));
    } else if (traits.get(STAGES).stream().map(stage -> stage.get(Fields.NAME)).distinct().count()
        < traits.get(STAGES).size()) {
      throw new Refusal("Two stages have one name. Rename one.");
    }
    if (Stream.concat(
            Stream.of(QuestReward.things(traits)),
            traits.get(STAGES).stream().map(stage -> stage.get(GIVES)))
        .anyMatch(
            stocks -> stocks.stream().mapToLong(Stock::count).sum() > QuestReward.MOST_THINGS)) {
      throw new Refusal(
          "A reward, or a stage, gives at most " + QuestReward.MOST_THINGS + " things.");
    }
    return new Quest(id, traits);
  }
}
