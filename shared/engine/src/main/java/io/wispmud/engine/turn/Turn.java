package io.wispmud.engine.turn;

import io.wispmud.engine.access.Access;
import io.wispmud.engine.access.Sight;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionCache;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.events.Missed;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.rows.MissingRow;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.settings.Settings;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.text.Durations;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.World;
import io.wispmud.engine.timers.Timers;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at one input. Rules read and change the game only through this, and take the time,
 * dice and ids from it. They may be run several times, so they must have no other effect.
 */
@PluginApi
public final class Turn {
  private static final int LONGEST_CHAIN = 16;

  private final Instant now;
  private final RandomGenerator random;
  private final Rules rules;
  private final Map<String, Object> remembered;
  private final Rows rows;
  private final Definitions definitions;
  private final World world;
  private final Timers timers;
  private final Workshop workshop = new Workshop(this);
  private final Outbox outbox = new Outbox();
  private final Reactions reactions = new Reactions(this);
  private final Sequels sequels = new Sequels();
  private final Messenger messenger = new Messenger(this);
  private final CurrentCaller caller = new CurrentCaller(this);
  private final Map<Class<?>, Object> scratch = new HashMap<>();
  private int chain;
  private int idsMade;

  Turn(Ports ports, DefinitionCache cache, Rules rules, Map<String, Object> remembered) {
    this.rules = rules;
    this.remembered = remembered;
    now = Instant.ofEpochMilli(ports.clock().millis());
    random = ports.random();
    rows = new Rows(ports.store(), now);
    definitions = new Definitions(rows, cache, workshop);
    world = new World(rows, definitions, this::newId, new ThingEventPublisher(this::publish));
    timers = new Timers(rows);
  }

  public Instant now() {
    return now;
  }

  public RandomGenerator random() {
    return random;
  }

  /** An id that is never used again. Ids sort in the order in which they were made. */
  public String newId() {
    long moment = now.toEpochMilli() * 1024 + idsMade++;
    return Long.toString(moment, 32) + Secrets.code(random, 10);
  }

  public Rows rows() {
    return rows;
  }

  public Definitions definitions() {
    return definitions;
  }

  public World world() {
    return world;
  }

  public Timers timers() {
    return timers;
  }

  public Settings settings() {
    return new Settings(definitions);
  }

  /** Lists who is online. */
  public Presence presence() {
    return new Presence(this);
  }

  public Logins logins() {
    return new Logins(this);
  }

  /** The game's units of time. */
  public Durations durations() {
    return settings().get(Limits.DURATIONS);
  }

  /** Prepares a builder's text to be evaluated for its viewers. */
  public Recital recite(Prose prose) {
    return new Recital(this, prose);
  }

  Rules rules() {
    return rules;
  }

  public Accounts accounts() {
    return new Accounts(this);
  }

  public Access access() {
    return new Access(rules.lexicon().lockFunctions(), rows, world, this::publish);
  }

  /** The sections, fields, verbs and functions that builders can use. */
  public Lexicon lexicon() {
    return rules.lexicon();
  }

  /** The bookkeeping of changes to definitions, including their edit history. */
  public Workshop workshop() {
    return workshop;
  }

  /** Searches for definitions by name, tag or reference. */
  public Catalogue catalogue() {
    return new Catalogue(this);
  }

  /** What someone can see where they are. */
  public Sight sight(Being viewer) {
    return new Sight(access(), viewer, viewer.place());
  }

  /** The account whose input this is, if it is anyone's. */
  public Optional<Account> author() {
    return caller.find().filter(own -> own.login().isPresent()).map(Caller::account);
  }

  public Outbox outbox() {
    return outbox;
  }

  /** The session whose input this is. Timers and ticks have none. */
  public Caller caller() {
    return caller.get();
  }

  /** The caller's character. */
  public Player actor() {
    return world.player(caller().character().orElseThrow());
  }

  /** Whether this being is the caller's character, and so would be shown a refusal. */
  public boolean isActing(Being being) {
    return caller.find().flatMap(Caller::character).filter(being.id()::equals).isPresent();
  }

  /** Where the actor is. */
  public Place here() {
    return actor().place();
  }

  /** Refuses the input, with nothing changed, unless the condition holds. */
  public void require(boolean condition, String refusal) {
    if (!condition) {
      throw new Refusal(refusal);
    }
  }

  /** Answers the caller, who need not be logged in. */
  public void reply(Kind kind, Text text) {
    tell(caller().outlets(), kind, text);
  }

  /** Answers the caller, in every session that plays their character. */
  public void reply(Text text) {
    messenger.reply(text);
  }

  public void reply(Table table) {
    reply(table.readBy(caller().preferences()));
  }

  public void reply(String literal) {
    reply(Text.of(literal));
  }

  public void tell(Player player, Kind kind, Text text) {
    tell(player.outlets(), kind, text);
  }

  public void tell(Account account, Kind kind, Text text) {
    tell(presence().outletsOf(account), kind, text);
  }

  public void tell(Place place, Kind kind, Text text) {
    place.players().forEach(player -> tell(player, kind, text));
  }

  public void tell(List<Outlet> outlets, Kind kind, Text text) {
    messenger.tell(outlets, kind, text, null);
  }

  /**
   * Sends a message that is also stored in a log, at {@code mark}. If it cannot be delivered,
   * {@link Missed} is published.
   */
  public void tell(List<Outlet> outlets, Kind kind, Text text, Mark mark) {
    messenger.tell(outlets, kind, text, mark);
  }

  /**
   * Publishes a {@link Hearing}, so that features can change or withhold someone's words, and
   * returns the resulting text. The listeners' reads are not conditions of the commit.
   */
  public Optional<Text> filter(Hearing hearing) {
    return rows.glancing(
        () -> {
          publish(hearing);
          return hearing.text();
        });
  }

  /** Sends a record to clients, for their panels. */
  public void show(List<Outlet> outlets, String name, Object value) {
    messenger.show(outlets, name, value);
  }

  /**
   * Like {@link #show}, but replaces anything that this turn has already shown them under that
   * name.
   */
  public void showLatest(List<Outlet> outlets, String name, Object value) {
    messenger.showLatest(outlets, name, value);
  }

  /**
   * Tells everyone in the actor's room what the actor did, worded for each viewer ("You give", "Ann
   * gives").
   */
  public void narrate(Phrase phrase) {
    narrate(Kind.ACTION, phrase);
  }

  public void narrate(Kind kind, Phrase phrase) {
    narrate(here(), kind, phrase.with("actor", actor()));
  }

  /** Sends a phrase to everyone in a room, worded for each viewer. */
  public void narrate(Place place, Kind kind, Phrase phrase) {
    messenger.narrate(place, viewer -> true, kind, phrase);
  }

  /** Tells a room what someone did, and leaves them out. */
  public void narrateToOthers(Player actor, Place place, Phrase phrase) {
    messenger.narrate(
        place, viewer -> !viewer.isLike(actor), Kind.ACTION, phrase.with("actor", actor));
  }

  /** Moves an item, or refuses if it does not fit. Returns it as it is in its new place. */
  public Item move(Item thing, Holder to) {
    return (Item) to.receive(thing);
  }

  /** Takes a player to another room, and publishes {@link Entering} and {@link Moved}. */
  public void move(Player player, Place to, @Nullable Exit by) {
    move(player, to, by, false);
  }

  private void move(Player player, Place to, @Nullable Exit by, boolean unnoticed) {
    Place from = player.place();
    if (player.isPlayed()) {
      publish(new Entering(player, to));
    }
    publish(new Moved(world.relocate(player, to), from, to, by, unnoticed));
  }

  /** Moves a player as {@code move} does, without announcing it in either room. */
  public void moveUnnoticed(Player player, Place to) {
    move(player, to, null, true);
  }

  public void publish(Event event) {
    if (chain >= LONGEST_CHAIN) {
      throw new IllegalStateException(
          "listeners keep setting each other off: " + event.getClass().getName());
    }
    chain++;
    try {
      rules.listeners().tell(this, event);
    } finally {
      chain--;
    }
  }

  /**
   * Does slow work, such as hashing a password, once for all attempts at this input. The key must
   * name everything read from the game that the result depends on.
   */
  public <T> T once(String key, Class<T> type, Supplier<T> work) {
    return type.cast(remembered.computeIfAbsent(key, first -> work.get()));
  }

  /**
   * Adds a sequel: rules that run in a turn of their own once this one is committed, and whose
   * output is delivered with this turn's. Use it for work that reads many rows, which would delay
   * this commit. A sequel is lost if the process dies, so use a timer for what must happen.
   */
  public void afterwards(Consumer<Turn> sequel) {
    sequels.add(sequel);
  }

  /**
   * Like {@link #afterwards}, but the sequel runs even if this part of the turn is undone. Use it
   * to report a failure.
   */
  public void regardless(Consumer<Turn> sequel) {
    sequels.addLasting(sequel);
  }

  /**
   * Returns a feature's working object of this type, which {@code first} makes on first use. It
   * lasts for this run of the turn only, is never stored, and is not rolled back when part of the
   * turn is undone.
   */
  public <T> T scratch(Class<T> type, Function<Turn, T> first) {
    return type.cast(scratch.computeIfAbsent(type, absent -> first.apply(this)));
  }

  /** Runs the remaining reactions, and then publishes the events that update clients' panels. */
  void finish() {
    reactions.run();
    PanelRefresh.publish(this);
  }

  List<Consumer<Turn>> sequels() {
    return sequels.all();
  }

  /** Sets the session whose input this turn runs, which {@link #caller} then returns. */
  public void answer(Peer peer, String session) {
    caller.set(peer, session);
  }

  /** Runs rules with another session as the caller. That session must be connected. */
  public void as(Online seat, Runnable forced) {
    caller.actAs(seat, forced);
  }

  /**
   * Runs rules with an NPC as the caller and the actor. It has a Player's rank, and output to it is
   * discarded.
   */
  public void as(Npc npc, Runnable acts) {
    caller.actAs(npc, acts);
  }

  /** Runs rules. If they refuse, all that they did is undone, and the refusal is returned. */
  public Optional<Refusal> attempt(Runnable rules) {
    Runnable undo = mark();
    try {
      rules.run();
      return Optional.empty();
    } catch (Refusal refusal) {
      undo.run();
      return Optional.of(refusal);
    }
  }

  /**
   * Like {@link #attempt}, but undoes and returns any runtime exception, not only a refusal. {@link
   * StoreFailure}, {@link MissingRow} and {@link Conflict} are still thrown.
   */
  public Optional<RuntimeException> contain(Runnable rules) {
    Runnable undo = mark();
    try {
      rules.run();
      return Optional.empty();
    } catch (StoreFailure | MissingRow | Conflict notTheirs) {
      throw notTheirs;
    } catch (RuntimeException fault) {
      undo.run();
      return Optional.of(fault);
    }
  }

  /**
   * Returns an action that undoes every write, timer, message, reaction and sequel that is added
   * after this call, except sequels from {@link #regardless}.
   */
  public Runnable mark() {
    List<Runnable> marks =
        List.of(
            rows.mark(),
            timers.mark(),
            outbox.mark(),
            workshop.revisions().mark(),
            reactions.mark(),
            sequels.mark());
    return () -> marks.forEach(Runnable::run);
  }

  public Reactions reactions() {
    return reactions;
  }

  /**
   * A random generator that gives the same numbers for one subject throughout a minute of the
   * clock. If a tick runs twice, a chance that is rolled with this is not doubled.
   */
  public RandomGenerator diceOfTheMinute(String subject) {
    return new SplittableRandom(now.getEpochSecond() / 60 * 1_000_003 + subject.hashCode());
  }
}
