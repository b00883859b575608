package io.wispmud.engine;

import io.wispmud.engine.access.LockFunctions;
import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Answer;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.CommandClashes;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.command.Interpreter;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.command.Mode;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.events.ListenerOrder;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.schedule.ScheduledHandlers;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.KnownSettings;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.settings.Settings;
import io.wispmud.engine.storage.OwnedRowErasure;
import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.turn.Listeners;
import io.wispmud.engine.turn.Profile;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Rules;
import io.wispmud.engine.turn.ScriptFunction;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.turn.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Collects what the features add to the game. It is filled once, before the first turn. */
@PluginApi
public final class Registry {
  private final Commands commands = new Commands();
  private final Dispatcher dispatcher = new Dispatcher(commands);
  private final Listeners listeners = new Listeners();
  private final ScheduledHandlers scheduledHandlers = new ScheduledHandlers();
  private final KnownSettings settings = new KnownSettings();
  private final StorageCatalog storage = new StorageCatalog();

  private final Lexicon lexicon = new Lexicon(this::isCharactersCommand);
  private final CommandClashes clashes = new CommandClashes(commands);
  private final List<Profile<?>> profiles = new ArrayList<>();
  private final List<Function<Login, Stream<Ref<?>>>> everyLine = new ArrayList<>();
  private final Map<String, Report> reports = new TreeMap<>();
  private final FeatureSwitches switches = new FeatureSwitches(settings);
  private String title = "";
  private String feature = "";
  private boolean builtIn;
  private Predicate<Settings> enabled = any -> true;

  private Registry() {}

  /** Has the engine, and then each feature that no plugin replaces, register what it adds. */
  public static Registry of(List<Feature> features) {
    Registry registry = new Registry();
    Feature engine = new EngineFeature();
    List<Feature> all = Stream.concat(Stream.of(engine), features.stream()).toList();
    all.forEach(feature -> feature.declare(registry.storage.of(feature.name())));
    all.stream()
        .map(Feature::name)
        .distinct()
        .forEach(name -> OwnedRowErasure.listen(registry.storage, registry.listeners, name));
    registry.add(engine);
    FeatureSelection.active(features).forEach(registry::add);
    registry.lexicon.sections().forEach(section -> registry.storage.addType(section.type().row()));
    return registry;
  }

  public void command(Command command) {
    if (builtIn) {
      commands.addBuiltIn(command, title, enabled);
    } else {
      commands.add(command, title, enabled);
    }
  }

  public void interpreter(Layer layer, Interpreter interpreter) {
    Predicate<Settings> on = enabled;
    dispatcher.add(layer, (turn, line) -> on.test(turn.settings()) && interpreter.run(turn, line));
  }

  /**
   * Lets a feature change each line of an account's before it is run.
   *
   * @param reads the row that it needs, under the account's id, which is then fetched with the
   *     session
   */
  public void rewriter(RowType<?> reads, BiFunction<Turn, String, String> rewriter) {
    everyLine.add(login -> Stream.of(reads.at(login.account())));
    dispatcher.addRewriter(rewriter);
  }

  /**
   * Has a feature's row, under a character's id, fetched with the session. Each line pays for it.
   */
  public void readAhead(RowType<?> reads) {
    everyLine.add(login -> Stream.ofNullable(login.character()).map(reads::at));
  }

  public <S> void mode(Question<S> question, Mode<S> mode) {
    dispatcher.add(question, mode);
  }

  public <S> void question(Question<S> question, Answer<S> answer) {
    mode(
        question,
        (turn, state, line) -> {
          answer.accept(turn, state, line.strip());
          return true;
        });
  }

  /** Listens for events of exactly this class, in the {@link ListenerOrder#NORMAL} order. */
  public <E extends Event> void on(Class<E> event, BiConsumer<Turn, E> listener) {
    on(event, ListenerOrder.NORMAL, listener);
  }

  /** Listens for events of exactly this class, before or after other listeners. */
  public <E extends Event> void on(
      Class<E> event, ListenerOrder order, BiConsumer<Turn, E> listener) {
    listeners.add(feature, event, order, whileOn(listener));
  }

  /** Has an earlier feature, by its {@link Feature#name}, no longer hear an event. */
  public void deafen(String other, Class<? extends Event> event) {
    listeners.remove(other, event);
  }

  /** The handler runs in the turn that removes the timer, and may set it again. */
  public <P> void timer(TimerType<P> type, BiConsumer<Turn, P> handler) {
    scheduledHandlers.addTimer(type, whileOn(handler));
  }

  public <P> void errand(TimerType<P> type, Errand<P> errand) {
    scheduledHandlers.addErrand(type, errand);
  }

  /**
   * Adds I/O to every tick, even while nobody is online. It costs money for ever: keep it small.
   */
  public void chore(Consumer<Turns> chore) {
    scheduledHandlers.addChore(chore);
  }

  public void setting(Setting<?> setting) {
    settings.add(setting);
  }

  public void section(Section<?> section) {
    lexicon.add(section);
  }

  /** Gives some sorts of thing a field, in world files and in the game. */
  public void field(Field<?> field, Sort... sorts) {
    lexicon.add(field, sorts);
  }

  public void verb(Verb verb) {
    Predicate<Settings> on = enabled;
    lexicon.add(
        new Verb(
            verb.name(),
            verb.argument(),
            (scene, action) -> {
              if (on.test(scene.turn().settings())) {
                verb.deed().accept(scene, action);
              }
            }));
  }

  public void function(ScriptFunction<?> function) {
    lexicon.add(function);
  }

  /** Offers the web admin a list. */
  public void report(Report report) {
    if (reports.putIfAbsent(report.name(), report) != null) {
      throw new IllegalArgumentException("two reports are called " + report.name());
    }
  }

  /** All reports, including those of features that register later. */
  public Map<String, Report> reports() {
    return Collections.unmodifiableMap(reports);
  }

  public void profile(Profile<?> profile) {
    profiles.add(profile);
    storage.of(feature).ofAccount().row(profile.type());
  }

  /** The functions of the lock language, to add to or to check a lock against. */
  public LockFunctions lockFunctions() {
    return lexicon.lockFunctions();
  }

  /** All commands, including those of features that register later. */
  public Commands commands() {
    return commands;
  }

  /** All settings, including those of features that register later. */
  public KnownSettings settings() {
    return settings;
  }

  /** All that builders can write, including what features that register later add. */
  public Lexicon lexicon() {
    return lexicon;
  }

  /** For a command that runs other lines. */
  public Dispatcher dispatcher() {
    return dispatcher;
  }

  @Internal
  public CommandClashes clashes() {
    return clashes;
  }

  @Internal
  public StorageCatalog storage() {
    return storage;
  }

  @Internal
  public Listeners listeners() {
    return listeners;
  }

  List<Function<Login, Stream<Ref<?>>>> everyLine() {
    return List.copyOf(everyLine);
  }

  Rules rules() {
    return new Rules(listeners, lexicon, List.copyOf(profiles), dispatcher::link);
  }

  @Internal
  public ScheduledHandlers scheduledHandlers() {
    return scheduledHandlers;
  }

  private void add(Feature added) {
    title = added.title();
    feature = added.name();
    builtIn = added instanceof BuiltInFeature;
    enabled = switches.of(added);
    added.register(this);
  }

  private <T> BiConsumer<Turn, T> whileOn(BiConsumer<Turn, T> rules) {
    Predicate<Settings> on = enabled;
    return (turn, value) -> {
      if (on.test(turn.settings())) {
        rules.accept(turn, value);
      }
    };
  }

  /**
   * A command that came later than an action of its name does not change what a world's files mean
   * by that word.
   */
  private boolean isCharactersCommand(String word) {
    return (lexicon.verbs().containsKey(word) ? commands.established() : commands)
        .find(word, Optional.of(Rank.PLAYER))
        .filter(entry -> entry.spec().isForNpcs())
        .isPresent();
  }
}
