package io.wispmud.engine.turn;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The edit history behind {@code undo}: the last twenty states of each definition, and each
 * builder's last twenty changes. Get it from {@code turn.workshop().revisions()}.
 */
@PluginApi
public final class Revisions {
  public static final int KEPT = 20;

  /** The {@code previous} of a newly created definition's state. An undo removes the definition. */
  private static final long TO_NOTHING = 0;

  /**
   * The {@code previous} of a state with no known predecessor, such as one from a file. An undo is
   * refused.
   */
  private static final long NOWHERE = -1;

  /** If another builder edits a definition within this time of an edit, both builders are told. */
  private static final Duration FRESH = Duration.ofMinutes(30);

  private static final Log<State> LOG = new Log<>("state", State.class);
  @Internal public static final RowType<Work> WORK = RowType.of("work", Work.class);

  private final Turn turn;

  /** What this turn has recorded, by key. A second change takes the place of the first. */
  private final Map<String, State> recorded = new HashMap<>();

  private final List<Touch> touched = new ArrayList<>();
  private boolean undoing;
  private boolean incidental;

  /**
   * One state of a definition.
   *
   * @param account the id of the account that made the change; null for a world file or the game
   *     itself
   * @param json null while there was no such definition
   * @param previous the number of the state that an undo goes back to
   */
  public record State(
      long number,
      Instant at,
      @Nullable String account,
      String by,
      @Nullable String json,
      long previous)
      implements Log.Entry {}

  /** Identifies a {@link State} that a builder's command made, by its definition and its number. */
  public record Touch(String type, String id, long number) {}

  /** A builder's changes, latest last. */
  @Internal
  public record Work(List<List<Touch>> steps) {
    Work trimmed() {
      return new Work(List.copyOf(steps.subList(Math.max(0, steps.size() - KEPT), steps.size())));
    }
  }

  Revisions(Turn turn) {
    this.turn = turn;
  }

  static Ref<?> head(DefinitionType<?> type, String id) {
    return LOG.head(Blueprint.key(type, id));
  }

  /** The kept states of a definition, oldest first. */
  public List<State> of(DefinitionType<?> type, String id) {
    String key = Blueprint.key(type, id);
    long last = LOG.last(turn.rows(), key);
    return LOG.between(turn.rows(), key, last - KEPT, last);
  }

  /** Makes a state the current one, as a new change. Null removes the definition. */
  public <T> void restore(DefinitionType<T> type, String id, @Nullable State state) {
    String json = state == null ? null : state.json();
    if (json == null) {
      turn.definitions().remove(type, id);
    } else {
      turn.definitions().put(type, id, type.decode(json));
    }
  }

  /**
   * Returns a definition to its previous state. The undo is recorded as a state too, and the next
   * undo goes back further.
   */
  public void undo(DefinitionType<?> type, String id) {
    String key = Blueprint.key(type, id);
    undo(type, id, state(key, LOG.last(turn.rows(), key)).orElse(null));
  }

  /**
   * Takes the caller's last change off their list. One command may have touched several
   * definitions.
   */
  public List<Touch> takeLast() {
    Ref<Work> row = WORK.at(turn.caller().account().id());
    List<List<Touch>> steps = turn.rows().get(row).map(Work::steps).orElse(List.of());
    turn.require(
        !steps.isEmpty(),
        "You have no change to undo. To undo someone else's, name what they changed.");
    turn.rows().put(row, new Work(steps.subList(0, steps.size() - 1)));
    return steps.get(steps.size() - 1);
  }

  /** Whether a definition is still as a command left it. */
  public boolean stands(DefinitionType<?> type, Touch touch) {
    return state(Blueprint.key(type, touch.id()), touch.number())
        .filter(state -> isCurrent(state, type, touch.id()))
        .isPresent();
  }

  public void undo(DefinitionType<?> type, Touch touch) {
    undo(type, touch.id(), state(Blueprint.key(type, touch.id()), touch.number()).orElse(null));
  }

  /**
   * Makes changes that are side effects of another. They go on no builder's undo list, and no
   * builder is warned of them.
   */
  public void incidentally(Runnable changes) {
    boolean before = incidental;
    incidental = true;
    try {
      changes.run();
    } finally {
      incidental = before;
    }
  }

  /**
   * Puts an empty step on the caller's undo list, for a command that cannot be undone. Otherwise
   * their next undo would take back an earlier change.
   */
  public void irreversible() {
    Ref<Work> row = WORK.at(turn.caller().account().id());
    if (touched.isEmpty()) {
      turn.rows()
          .put(
              row,
              new Work(
                      Stream.concat(
                              turn.rows().get(row).stream().flatMap(work -> work.steps().stream()),
                              Stream.of(List.<Touch>of()))
                          .toList())
                  .trimmed());
    }
  }

  <T> void record(Section<T> section, String id, @Nullable T before, @Nullable T after) {
    String key = Blueprint.key(section.type(), id);
    Optional<Account> author = turn.author();
    State earlier = recorded.get(key);
    if (earlier != null) {
      rewrite(
          key,
          new State(
              earlier.number(),
              earlier.at(),
              earlier.account(),
              earlier.by(),
              json(section.type(), after),
              earlier.previous()));
      return;
    }
    Optional<State> last =
        state(key, LOG.last(turn.rows(), key))
            .filter(state -> holds(state, section.type(), before));
    long previous =
        last.map(State::number)
            .orElseGet(
                () ->
                    before == null
                        ? TO_NOTHING
                        : append(key, null, json(section.type(), before), NOWHERE).number());
    State added = append(key, author.orElse(null), json(section.type(), after), previous);
    recorded.put(key, added);
    author
        .filter(editor -> !incidental)
        .ifPresent(
            editor -> {
              last.ifPresent(theirs -> warn(editor, theirs, section.noun() + " " + id));
              if (!undoing && section.scope() == Section.Scope.AREA) {
                remember(editor, new Touch(section.type().name(), id, added.number()));
              }
            });
  }

  /** Returns an action that forgets all that is recorded after this call. */
  Runnable mark() {
    Map<String, State> before = Map.copyOf(recorded);
    int touches = touched.size();
    return () -> {
      recorded.clear();
      recorded.putAll(before);
      touched.subList(touches, touched.size()).clear();
    };
  }

  private void undo(DefinitionType<?> type, String id, @Nullable State from) {
    String key = Blueprint.key(type, id);
    long previous = from == null ? NOWHERE : from.previous();
    State target = state(key, previous).orElse(null);
    turn.require(
        target != null || previous == TO_NOTHING, "No earlier state of " + id + " is kept.");
    undoing = true;
    restore(type, id, target);
    State made = recorded.get(key);
    if (made != null) {
      rewrite(
          key,
          new State(
              made.number(),
              made.at(),
              made.account(),
              made.by(),
              made.json(),
              target == null ? NOWHERE : target.previous()));
    }
  }

  private State append(String key, @Nullable Account author, @Nullable String json, long previous) {
    State added =
        LOG.append(
            turn.rows(),
            key,
            number ->
                new State(
                    number,
                    turn.now(),
                    author == null ? null : author.id(),
                    author == null ? "the world files" : author.name(),
                    json,
                    previous),
            null);
    if (added.number() > KEPT) {
      turn.rows().overwrite(LOG.at(key, added.number() - KEPT), null);
    }
    return added;
  }

  private void rewrite(String key, State state) {
    recorded.put(key, state);
    turn.rows().put(LOG.at(key, state.number()), state);
  }

  private void remember(Account editor, Touch touch) {
    Ref<Work> row = WORK.at(editor.id());
    List<List<Touch>> steps =
        new ArrayList<>(turn.rows().get(row).map(Work::steps).orElse(List.of()));
    if (!touched.isEmpty()) {
      steps.remove(steps.size() - 1);
    }
    touched.add(touch);
    steps.add(List.copyOf(touched));
    turn.rows().put(row, new Work(steps).trimmed());
  }

  private void warn(Account editor, State theirs, String label) {
    String other = theirs.account();
    if (other == null
        || other.equals(editor.id())
        || theirs.at().plus(FRESH).isBefore(turn.now())) {
      return;
    }
    Text both = Text.of(" To see both changes, type ").and(Text.link("revisions " + label));
    turn.reply(
        Kind.SYSTEM,
        Text.of(
                theirs.by()
                    + " changed the "
                    + label
                    + " "
                    + turn.durations().ago(theirs.at(), turn.now())
                    + ".")
            .and(both));
    turn.rows()
        .glancing(() -> turn.accounts().find(other).map(turn.presence()::outletsOf))
        .ifPresent(
            outlets ->
                turn.tell(
                    outlets,
                    Kind.SYSTEM,
                    Text.of(editor.name() + " has changed the " + label + " after you.")
                        .and(both)));
  }

  private Optional<State> state(String key, long number) {
    return number < 1 ? Optional.empty() : turn.rows().peek(LOG.at(key, number));
  }

  private <T> boolean isCurrent(State state, DefinitionType<T> type, String id) {
    return holds(state, type, turn.definitions().forEditing(type, id).orElse(null));
  }

  /** Whether a state, in whichever format it was stored, is this value. */
  private static <T> boolean holds(State state, DefinitionType<T> type, @Nullable T value) {
    String stored = state.json();
    String wanted = json(type, value);
    return Objects.equals(stored, wanted)
        || (stored != null
            && type.row().format() > 1
            && type.encode(type.decode(stored)).equals(wanted));
  }

  private static <T> @Nullable String json(DefinitionType<T> type, @Nullable T value) {
    return value == null ? null : type.encode(value);
  }
}
