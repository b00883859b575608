package io.wispmud.engine.turn;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Prototypes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Does the bookkeeping for every change to a definition, whichever feature makes it. It updates the
 * search index, records the change in {@link Revisions}, writes the {@link Divergence} that
 * protects the edit from a world load, and publishes {@link Redefined}. Get it from {@code
 * turn.workshop()}.
 */
@PluginApi
public final class Workshop implements Definitions.Observer {
  private final Turn turn;
  private final Revisions revisions;
  private boolean loading;

  Workshop(Turn turn) {
    this.turn = turn;
    revisions = new Revisions(turn);
  }

  public Revisions revisions() {
    return revisions;
  }

  /**
   * Declares that this turn's changes come from world files, so that they are not marked as edits
   * made in the game.
   */
  public void load() {
    loading = true;
  }

  public boolean isLoading() {
    return loading;
  }

  /**
   * Makes an id in an area from a name. No definition of the type has or has had that id, and it
   * does not shadow one in the {@code common} area.
   */
  public String unusedId(DefinitionType<?> type, String area, String name) {
    String plain = area + ":" + Literals.slug(name, type.name());
    List<String> ids =
        Stream.concat(
                Stream.of(plain),
                IntStream.rangeClosed(2, 9).mapToObj(number -> plain + "-" + number))
            .toList();
    turn.definitions().fetch(type, ids);
    turn.rows().fetch(ids.stream().map(id -> Revisions.head(type, id)).toList());
    return ids.stream()
        .filter(id -> turn.definitions().find(type, Ids.within(Ids.COMMON, Ids.name(id))).isEmpty())
        .filter(
            id ->
                turn.rows().glancing(() -> turn.definitions().forEditing(type, id)).isEmpty()
                    && turn.rows().peek(Revisions.head(type, id)).isEmpty())
        .findFirst()
        .orElseGet(() -> plain + "-" + Secrets.code(turn.random(), 8));
  }

  @Override
  public <T> void changed(
      DefinitionType<T> type, String id, @Nullable T before, @Nullable T after) {
    Optional<Section<T>> section =
        turn.lexicon().sectionOf(type, requireNonNull(after == null ? before : after));
    if (section.isEmpty()) {
      return;
    }
    if (after == null && before instanceof Prototype removed) {
      turn.definitions().put(Prototype.RETIRED, id, removed);
    } else if (!loading && after instanceof Prototype prototype) {
      Prototypes.check(prototype, turn.world().prototypes()::find);
    }
    if (!loading || before != null) {
      revisions.record(section.get(), id, before, after);
    }
    if (!loading) {
      Divergence mark =
          new Divergence(
              type.name(),
              id,
              turn.author().map(Account::name).orElse("the game"),
              turn.newId(),
              List.of());
      turn.rows().overwrite(Divergence.ref(mark.key()), mark);
    }
    turn.catalogue()
        .index()
        .update(type.name(), id, terms(section.get(), before), terms(section.get(), after));
    turn.publish(new Redefined(id, before, after, loading));
  }

  private <T> Set<Index.Term> terms(Section<T> section, @Nullable T value) {
    return value == null
        ? Set.of()
        : Catalogue.terms(new Blueprint<>(section, value), turn.lexicon());
  }
}
