package io.wispmud.game.quests;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.things.Tag;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Dice;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Generates a quest from a template, by picking an item to collect or an NPC to kill from the
 * template's area.
 */
final class QuestTemplates {
  static final Field<Tag> DRAWS =
      Field.of(
          "draws",
          Format.parsed(Tag.class, Tag::parse),
          Tag.of("", ""),
          "For a template, the tag of the items and populace that it picks from. {things} in its"
              + " name and description is what it has picked.");
  static final Field<Dice> COUNT =
      Field.of("count", Dice.FORMAT, new Dice(1, 3, 1), "For a template, the dice for how many.");
  private static final int MOST_PROTOTYPES = 500;

  private QuestTemplates() {}

  /**
   * Picks a target and a count. The seed changes only when the character completes the quest, so
   * the quest that is accepted is the one that was offered.
   */
  static Optional<Stock> draw(Turn turn, Quest template, String character) {
    String area = Ids.area(template.id());
    Prototypes prototypes = turn.world().prototypes();
    Set<String> populace =
        turn.world().roster().of(area).stream()
            .flatMap(entry -> Stream.ofNullable(entry.design().prototype()))
            .collect(Collectors.toSet());
    List<String> pool =
        turn.definitions().after(Prototype.TYPE, area + ":", MOST_PROTOTYPES).stream()
            .filter(
                each ->
                    Ids.area(each.id()).equals(area)
                        && turn.world().originals().site(each).isEmpty()
                        && (each.sort() == Sort.ITEM || populace.contains(each.id()))
                        && prototypes
                            .traits(each.id())
                            .get(Fields.TAGS)
                            .contains(template.get(DRAWS)))
            .map(Prototype::id)
            .toList();
    RandomGenerator dice =
        new SplittableRandom(
            Objects.hash(
                character,
                template.id(),
                QuestHistory.of(turn.rows(), character).times(template.id())));
    return pool.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Stock(
                pool.get(dice.nextInt(pool.size())),
                Math.max(1, Math.min(100, template.get(COUNT).roll(dice)))));
  }

  static Quest fill(Turn turn, Quest template, Stock drawn) {
    Prototypes prototypes = turn.world().prototypes();
    String things =
        English.count(drawn.count(), prototypes.traits(drawn.prototype()).get(Fields.NAME));
    Traits part =
        prototypes.sort(Design.from(drawn.prototype())) == Sort.NPC
            ? QuestObjective.of(ObjectiveKind.ELIMINATE, drawn.prototype())
            : QuestObjective.of(ObjectiveKind.COLLECT, drawn.prototype())
                .with(QuestObjective.TO, template.get(Quest.GIVER));
    Prose description = template.get(Fields.DESCRIPTION);
    return new Quest(
        template.id(),
        template
            .traits()
            .with(Fields.NAME, template.name().replace("{things}", things))
            .with(
                Fields.DESCRIPTION,
                new Prose(
                    description.source().replace("{things}", Prose.literal(things).source()),
                    description.author()))
            .with(
                Quest.STAGES,
                List.of(
                    Traits.NONE
                        .with(Fields.NAME, "The job")
                        .with(
                            QuestObjective.PARTS,
                            List.of(part.with(QuestObjective.COUNT, drawn.count()))))));
  }
}
