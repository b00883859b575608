package io.wispmud.game.accounts;

import io.wispmud.engine.command.Commands;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Validates new names, enforces the sign-up limit for each address, and creates accounts. */
final class SignUp {
  static final Setting<Integer> PER_HOUR =
      Setting.whole(
          "limits.signupsPerHour",
          10,
          0,
          1_000_000,
          "New accounts, characters and guests that one address may make in an hour.");

  private static final RowType<Tally> TALLY = RowType.of("signups", Tally.class);
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{Mc}\\p{Mn}0-9_'-]{1,19}");
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\u115f\\u1160\\u3164\\uffa0\\u17b4\\u17b5\\u180b-\\u180f\\ufe00-\\ufe0f\\x{e0100}-\\x{e01ef}]|\\p{M}{4}");
  private static final Set<String> RESERVED =
      Set.of("me", "myself", "self", "here", "all", "everything", "you", "yourself", "it");
  private static final Set<UnicodeScript> EAST_ASIAN =
      Set.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  /** How many names an address has taken in the hour up to {@code ends}. */
  record Tally(int made, Instant ends) {}

  private final PasswordHasher passwords;
  private final Commands commands;

  SignUp(PasswordHasher passwords, Commands commands) {
    this.passwords = passwords;
    this.commands = commands;
  }

  /**
   * Refuses unless the caller could make an account of this name now. Returns the name as it will
   * be shown.
   */
  String check(Turn turn, String typed) {
    String name = checkName(turn, typed, null);
    checkRate(turn);
    return name;
  }

  /**
   * Validates a name and returns it as it will be shown. {@code owner} may reuse a name that was
   * once theirs.
   */
  String checkName(Turn turn, String typed, @Nullable Account owner) {
    String name = English.capitalise(Normalizer.normalize(typed, Normalizer.Form.NFKC));
    turn.require(
        NAME.matcher(name).matches() && !INVISIBLE.matcher(name).find(),
        "A name is one word of 2 to 20 characters, starting with a letter. It may have digits, _, -"
            + " and '.");
    turn.require(
        isOneAlphabet(name),
        "A name keeps to one alphabet, so that nobody can pass for someone else.");
    turn.require(
        !RESERVED.contains(Literals.fold(name))
            && commands.find(name, Optional.empty()).isEmpty()
            && !Guests.NAME.matcher(Literals.fold(name)).matches(),
        "The game needs the word " + Literals.quote(name) + " for itself. Choose another name.");
    turn.require(
        !turn.accounts().isTaken(name, owner),
        "The name "
            + name
            + " is taken, whatever its case or accents. Choose another."
            + (owner == null && turn.accounts().named(name).isPresent()
                ? " If it is yours, use connect."
                : ""));
    return name;
  }

  /** Counts a new name against the caller's address, or refuses it. */
  static void count(Turn turn) {
    checkRate(turn);
    Tally tally = tally(turn);
    turn.rows().put(tallyRow(turn), new Tally(tally.made() + 1, tally.ends()), tally.ends());
  }

  private static void checkRate(Turn turn) {
    Tally tally = tally(turn);
    int limit = turn.settings().get(PER_HOUR);
    turn.require(limit > 0, "This game is not taking new accounts.");
    turn.require(
        tally.made() < limit,
        "The limit is %s an hour from one address. Try again in %s."
            .formatted(
                English.tally(limit, "new account"),
                turn.durations().format(Duration.between(turn.now(), tally.ends()))));
  }

  void create(Turn turn, String typedName, String password) {
    String name = check(turn, typedName);
    complete(turn, name, passwords.choose(turn, password));
  }

  /** Makes the account and its character, for a name that {@link #check} gave in this turn. */
  void complete(Turn turn, String name, String passwordHash) {
    Account account = turn.accounts().create(name, Rank.PLAYER, false);
    turn.rows().put(turn.rows().unused(Credentials.of(account)), new Credentials(passwordHash));
    count(turn);
    turn.reply(
        Kind.SYSTEM,
        Text.of("Welcome, " + name + ". If you are new to this, try ")
            .and(Text.link("help basics"))
            .and("."));
    turn.logins().logIn(account, true);
  }

  private static Tally tally(Turn turn) {
    return turn.rows()
        .get(tallyRow(turn))
        .orElse(new Tally(0, turn.now().plus(Duration.ofHours(1))));
  }

  private static Ref<Tally> tallyRow(Turn turn) {
    return TALLY.at(AddressGroups.household(turn.caller().address()));
  }

  private static boolean isOneAlphabet(String name) {
    Set<UnicodeScript> scripts =
        name.codePoints()
            .mapToObj(UnicodeScript::of)
            .filter(script -> script != UnicodeScript.COMMON && script != UnicodeScript.INHERITED)
            .collect(Collectors.toSet());
    return scripts.size() == 1 || EAST_ASIAN.containsAll(scripts);
  }
}
