package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.things.World;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * One call of a {@link LockFunction}: its arguments, the situation, and methods that match the
 * arguments against things.
 *
 * @param publish publishes an event, by which the function can ask a feature a question
 */
@PluginApi
public record Trial(
    World world, Situation situation, List<String> arguments, Consumer<Event> publish) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  /** The argument at an index, without case or accents; empty if there is no such argument. */
  public String folded(int index) {
    return index < arguments.size() ? Literals.fold(arguments.get(index)) : "";
  }

  public Being character() {
    return situation.being().get().orElseThrow();
  }

  public Optional<Place> place() {
    return Optional.ofNullable(situation.place())
        .or(() -> situation.being().get().map(Being::place));
  }

  /** What the lock or the text belongs to. */
  public Optional<Thing> thing() {
    return Optional.ofNullable(situation.thing());
  }

  /** Whether the first argument is a thing's whole name, an alias, its id or its prototype's. */
  public boolean names(Thing thing) {
    return isCalled(thing, folded(0));
  }

  public static boolean isCalled(Thing thing, String folded) {
    String wanted = English.withoutArticle(folded).replaceFirst("^#", "");
    return wanted.equals(thing.id())
        || thing.words().stream().map(English::withoutArticle).anyMatch(wanted::equals)
        || (thing instanceof Portable portable
            && portable
                .ancestry()
                .anyMatch(id -> wanted.equals(id) || wanted.equals(Ids.name(id))));
  }

  /** Whether the first argument is a definition's id, with or without its area, or its name. */
  public boolean namesDefinition(String id, String name) {
    return List.of(id, Ids.name(id), Literals.fold(name)).contains(folded(0));
  }

  /**
   * Like {@link #namesDefinition}, but if the current area has a definition with that bare id, only
   * that one matches.
   */
  public boolean namesOwn(DefinitionType<?> type, String id, String name) {
    return namesDefinition(id, name)
        && place()
            .map(place -> Ids.within(place.area(), folded(0)))
            .filter(own -> !own.equals(id) && world.definitions().find(type, own).isPresent())
            .isEmpty();
  }

  /**
   * Whether a value is at least the numeric argument at an index. True if that argument is absent.
   */
  public boolean reaches(int index, int value) {
    return folded(index).isEmpty()
        || (folded(index).matches("\\d{1,9}") && value >= Integer.parseInt(folded(index)));
  }

  /** Whether a thing has the tag that the arguments give. */
  boolean tags(Thing thing) {
    String wanted = folded(1).isEmpty() ? folded(0) : folded(0) + ":" + folded(1);
    return thing.get(Fields.TAGS).stream().anyMatch(tag -> tag.toString().equals(wanted));
  }

  boolean hasAttribute(Thing thing) {
    return arguments.size() == 1
        ? attribute(thing).filter(value -> !List.of("false", "0").contains(value)).isPresent()
        : compare(thing).filter(order -> order == 0).isPresent();
  }

  /** Compares an attribute with the second argument: numbers as numbers, and all else as text. */
  Optional<Integer> compare(Thing thing) {
    String other = folded(1);
    return attribute(thing)
        .map(
            value ->
                NUMBER.matcher(value).matches() && NUMBER.matcher(other).matches()
                    ? new BigDecimal(value).compareTo(new BigDecimal(other))
                    : value.compareTo(other));
  }

  private Optional<String> attribute(Thing thing) {
    return thing.attribute(folded(0)).map(value -> Literals.fold(value.text()));
  }
}
