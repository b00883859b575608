package io.wispmud.engine.command;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A command's name, grammar, rank and help. */
@PluginApi
public final class Spec {
  private final String name;
  private final List<String> aliases = new ArrayList<>();
  private final List<String> switches = new ArrayList<>();
  private final List<ArgumentForm> forms = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();
  private String help = "";
  private Rank rank = Rank.PLAYER;
  private boolean inGame = true;
  private Layer layer = Layer.CHARACTER;
  private boolean secret;
  private boolean played;
  private boolean audited;
  private Predicate<String> claims = rest -> true;

  private Spec(String name) {
    this.name = name;
  }

  /** A name is a word, a word with a switch ({@code chatter/add}), or two words. */
  public static Spec named(String name) {
    return new Spec(name);
  }

  /** Adds other names. One that is a punctuation mark needs no space after it. */
  public Spec also(String... names) {
    aliases.addAll(List.of(names));
    return this;
  }

  /** Adds optional switches, which are typed as {@code name/switch}. */
  public Spec switches(String... names) {
    switches.addAll(List.of(names));
    return this;
  }

  /**
   * Adds a syntax for what follows the name: {@link Arg}s, and the literal strings between them.
   * Forms are tried in order. A command with no form takes no arguments.
   */
  public Spec form(Object... parts) {
    forms.add(new ArgumentForm(List.of(parts)));
    return this;
  }

  /** Restricts the command to a rank and those above it. Each use of it goes into the audit log. */
  public Spec needs(Rank lowest) {
    rank = lowest;
    return audited(true);
  }

  /** Whether a use of it by staff goes into the audit log. */
  public Spec audited(boolean logged) {
    audited = logged;
    return this;
  }

  /**
   * Marks a command whose line or reply may hold a secret. Neither is logged or shown to snoopers,
   * and nobody can be forced to use the command.
   */
  public Spec secret() {
    secret = true;
    return this;
  }

  /**
   * Makes the command match only when its name is typed alone. With more words the line is left to
   * others, such as a channel of the same name.
   */
  public Spec sharesItsName() {
    claims = String::isEmpty;
    return this;
  }

  /**
   * Lets a name such as {@code @open} be typed without its @ when the rest of the line passes this
   * test. The @ can always be left out when a switch is given.
   */
  public Spec alsoWithout(Predicate<String> rest) {
    claims = rest;
    return this;
  }

  /** Lets the command be used out of character too. */
  public Spec forAccounts() {
    layer = Layer.ACCOUNT;
    return this;
  }

  /**
   * Restricts the command to players' characters. No NPC can use it, even one that staff are
   * playing.
   */
  public Spec forCharacters() {
    played = true;
    return this;
  }

  public Spec onlyBeforeLogin() {
    inGame = false;
    return alsoBeforeLogin();
  }

  public Spec alsoBeforeLogin() {
    layer = Layer.SESSION;
    return this;
  }

  public Spec help(String text) {
    help = text;
    return this;
  }

  public Spec example(String line) {
    examples.add(line);
    return this;
  }

  public String name() {
    return name;
  }

  public List<String> aliases() {
    return List.copyOf(aliases);
  }

  public Rank rank() {
    return rank;
  }

  public Layer layer() {
    return layer;
  }

  public boolean isForNpcs() {
    return rank == Rank.PLAYER && layer == Layer.CHARACTER && !played;
  }

  boolean isForCharacters() {
    return played;
  }

  boolean claims(String rest) {
    return claims.test(rest);
  }

  boolean isSecret() {
    return secret;
  }

  boolean isAudited() {
    return audited && !secret;
  }

  public String description() {
    return help;
  }

  public List<String> examples() {
    return List.copyOf(examples);
  }

  /** Whether someone of this rank may use it; no rank means not logged in. */
  public boolean isOpenTo(Optional<Rank> caller) {
    return caller.map(held -> inGame && held.atLeast(rank)).orElse(layer == Layer.SESSION);
  }

  boolean hasSwitch(String option) {
    return switches.contains(option);
  }

  /** Whether the command can be used with no arguments. */
  public boolean worksAlone() {
    return forms().stream().anyMatch(form -> !form.readings("").isEmpty());
  }

  /** Each form as it is typed, such as {@code give <thing> to <someone>}. */
  public List<String> usage() {
    String head = name + switches.stream().map(option -> "[/" + option + "]").collect(joining());
    return forms().stream().map(form -> (head + " " + form).strip()).toList();
  }

  /**
   * Parses the arguments with the first form that fits and resolves. If none does, it throws the
   * first refusal that an argument gave, or else one that shows the usage.
   */
  Args parse(Turn turn, List<String> typedSwitches, String rest) {
    for (String option : typedSwitches) {
      if (!switches.contains(option)) {
        throw misuse(name + " has no switch " + Literals.quote("/" + option) + ". ");
      }
    }
    Refusal first = null;
    for (ArgumentForm form : forms()) {
      for (Map<Arg<?>, String> reading : form.readings(rest)) {
        try {
          return Args.resolve(turn, form, reading, typedSwitches);
        } catch (Refusal refusal) {
          first = first == null ? refusal : first;
        }
      }
    }
    throw first == null ? misuse("") : first;
  }

  private List<ArgumentForm> forms() {
    return forms.isEmpty() ? List.of(new ArgumentForm(List.of())) : forms;
  }

  private Refusal misuse(String fault) {
    String example =
        examples.isEmpty() || forms.isEmpty() ? "" : "\nFor example: " + examples.get(0);
    return new Refusal(fault + "Type: " + alternatives(usage()) + example);
  }

  /** Joins usages for a message: one or two on a line, and more on a line each. */
  static String alternatives(List<String> forms) {
    return String.join(forms.size() <= 2 ? ", or: " : "\n  or: ", forms);
  }
}
