package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An {@link Item} or an {@link Npc}: a thing that is kept in a {@link Holder}. An instance is a
 * snapshot, so after a change use the one that the change returned, or call {@link #again}.
 */
@PluginApi
public abstract sealed class Portable implements Thing permits Item, Npc {
  private final Holder holder;
  private final StoredThing found;
  private final Traits traits;

  Portable(Holder holder, StoredThing found) {
    this.holder = holder;
    this.found = found;
    traits = holder.world().prototypes().traits(found.design());
  }

  @Override
  public String id() {
    return found.id();
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Text mention() {
    return Text.of(English.count(count(), name())).in(colour());
  }

  @Override
  public boolean isLike(Thing other) {
    return other instanceof Portable thing
        && (id().equals(thing.id())
            || (name().equals(thing.name())
                && likeness().equals(thing.likeness())
                && inside().things().stream()
                    .map(Portable::likeness)
                    .toList()
                    .equals(thing.inside().things().stream().map(Portable::likeness).toList())));
  }

  public Design design() {
    return found.design();
  }

  public Holder holder() {
    return holder;
  }

  /** How many there are, which is more than one only for a pile. */
  public int count() {
    return 1;
  }

  /** In kilograms, with all that it holds. */
  public double weight() {
    return get(Item.WEIGHT) * count() + inside().weight();
  }

  /** Whether it was made from a prototype, or from one that inherits from it. */
  public boolean isA(String prototype) {
    return holder.world().prototypes().descends(design(), prototype);
  }

  /** The ids of its prototype, and of those that that inherits from. */
  public Stream<String> ancestry() {
    return holder.world().prototypes().lineage(design().prototype()).stream().map(Prototype::id);
  }

  /** The id of the nearest prototype in its ancestry that sets a field. */
  public Optional<String> declaring(Field<?> field) {
    return holder.world().prototypes().declaring(design().prototype(), field);
  }

  /** The prototype that was written for this one thing, if there is one. */
  public Optional<Prototype> original() {
    return Optional.ofNullable(design().prototype())
        .filter(id -> design().original())
        .flatMap(id -> holder.world().definitions().find(Prototype.TYPE, id));
  }

  /** Reads its current state; empty if it has left its holder. */
  public Optional<Portable> again() {
    return holder.things().stream().filter(thing -> thing.id().equals(id())).findFirst();
  }

  /** Changes this one thing, and not its prototype. */
  public <T> void set(Field<T> field, T value) {
    alter(own -> own.noting(field, value));
  }

  /**
   * Changes this one thing's fields. The function gets its own fields layered over its prototype's.
   */
  public void alter(UnaryOperator<Traits> change) {
    redesign(design -> design.with(change.apply(holder.world().prototypes().traits(design))));
  }

  public void redesign(UnaryOperator<Design> change) {
    StoredThing now = holder.stored(id());
    StoredThing changed = now.with(change.apply(now.design()));
    if (changed.design().original() == now.design().original()) {
      holder.put(changed);
    } else {
      holder.settle(changed);
      // Its key in the location index has changed, so its contents' rows must name the new one.
      changed.contents().stream()
          .filter(holder.world().originals()::tracks)
          .forEach(inside()::track);
    }
  }

  /** Removes it from the game, with all that it holds. */
  public void destroy() {
    Portable whole = again().orElse(this);
    holder.take(this);
    if (count() >= whole.count()) {
      holder.world().copies().strike(whole.found);
      holder.world().witness().destroyed(whole);
    }
  }

  /** What it holds, even if it is closed or is no container. */
  public Holder inside() {
    return new ContainerContents(this);
  }

  /** Names things as a reader would count them: "two lanterns and an apple". */
  public static Text list(List<? extends Portable> things) {
    return Text.series(counted(things), "and");
  }

  /** The parts of {@link #list}. A click on one looks at it. */
  public static List<Text> counted(List<? extends Portable> things) {
    Map<String, List<Portable>> byName = new LinkedHashMap<>();
    things.forEach(
        thing -> byName.computeIfAbsent(thing.name(), name -> new ArrayList<>()).add(thing));
    return byName.values().stream()
        .map(
            same ->
                Text.of(English.count(total(same), same.get(0).name()))
                    .in(same.get(0).colour())
                    .sending("look " + same.get(0).name()))
        .toList();
  }

  public static int total(List<? extends Portable> things) {
    return (int) Math.min(Integer.MAX_VALUE, things.stream().mapToLong(Portable::count).sum());
  }

  abstract Colour colour();

  StoredThing found() {
    return found;
  }

  private Traits likeness() {
    return traits
        .flat()
        .withoutMemory()
        .without(Prototype.BOOKKEEPING)
        .without(List.of(Fields.HOME, Item.COUNT, Item.DROPPED));
  }
}
