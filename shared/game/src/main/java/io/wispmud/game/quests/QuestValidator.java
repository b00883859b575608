package io.wispmud.game.quests;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.definitions.Checkable;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Prototypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds faults in a quest's definition that would keep it from being completed, by checking it
 * against the other definitions.
 */
record QuestValidator(Quest quest, Checkable.Neighbours others) {
  private static final Pattern NAMED_QUEST =
      Pattern.compile("\\b(?:done|doing)\\(([a-z0-9_:-]+)[,)]");

  List<String> all() {
    List<String> doubts = new ArrayList<>();
    Stream.of(Quest.GIVER, Quest.RECEIVER)
        .forEach(
            role ->
                quest
                    .traits()
                    .find(role)
                    .flatMap(id -> wrongSort(id, Sort.NPC))
                    .ifPresent(doubts::add));
    unknownQuests(quest.get(Quest.REQUIRES)).forEach(doubts::add);
    quest.stages().stream().flatMap(QuestObjective::leaves).flatMap(this::of).forEach(doubts::add);
    return doubts;
  }

  private Stream<String> of(QuestObjective part) {
    Stream<String> own =
        switch (part.aim()) {
          case CONDITION -> unknownQuests(part.target());
          case TYPE ->
              Stream.of(part.target().split(",", -1))
                  .filter(word -> !word.equals("channel") && !others.isCommand(word))
                  .map(word -> "There is no command " + Literals.quote(word) + ".");
          case HEAL -> lacking(part.target(), "ailment");
          case DESTROY -> lacking(part.target(), "breaks");
          case TALK ->
              part.traits().find(QuestObjective.ABOUT).stream()
                  .filter(
                      about ->
                          written(part.target(), "answers")
                              .flatMap(JsonNode::propertyStream)
                              .noneMatch(
                                  answer ->
                                      answer
                                          .getKey()
                                          .split("\\|", -1)[0]
                                          .strip()
                                          .equalsIgnoreCase(about)))
                  .map(
                      about ->
                          "No answer of "
                              + part.target()
                              + " has the first word "
                              + Literals.quote(about)
                              + ".");
          default ->
              part.aim().isOfItem() ? wrongSort(part.target(), Sort.ITEM).stream() : Stream.empty();
        };
    return Stream.concat(part.cast().flatMap(id -> wrongSort(id, Sort.NPC).stream()), own);
  }

  private Stream<String> unknownQuests(String condition) {
    return NAMED_QUEST
        .matcher(condition)
        .results()
        .map(found -> Ids.within(Ids.area(quest.id()), found.group(1)))
        .filter(id -> others.find(Quest.TYPE, id).isEmpty())
        .map(id -> "There is no quest " + id + ".");
  }

  private Optional<String> wrongSort(String id, Sort wanted) {
    return others
        .find(Prototype.TYPE, id)
        .filter(found -> found.sort() != wanted)
        .map(found -> "It needs " + id + " to be " + (wanted == Sort.NPC ? "an NPC." : "an item."));
  }

  private Stream<String> lacking(String id, String key) {
    return written(id, key).findAny().isPresent()
        ? Stream.empty()
        : Stream.of("It needs " + id + " to have \"" + key + "\".");
  }

  /**
   * The stored JSON of another feature's field, from a prototype and from each of its ancestors.
   */
  private Stream<JsonNode> written(String id, String key) {
    return Stream.iterate(
            others.find(Prototype.TYPE, id),
            Optional::isPresent,
            each ->
                each.flatMap(child -> child.traits().own(Prototype.PARENT))
                    .flatMap(parent -> others.find(Prototype.TYPE, parent)))
        .limit(Prototypes.DEEPEST)
        .flatMap(Optional::stream)
        .flatMap(each -> Stream.ofNullable(Json.treeOf(each.traits()).get(key)));
  }
}
