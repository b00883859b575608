package io.wispmud.game.options;

import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Pronouns;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.turn.Turn;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One option that a player can set, such as colour or width.
 *
 * @param usual values to offer in the menu; others may be typed
 * @param setter stores a typed value, or refuses an invalid one
 */
record PlayerOption(
    String name,
    String meaning,
    List<String> usual,
    Function<Turn, String> getter,
    BiConsumer<Turn, String> setter) {
  private static final List<String> SWITCH = List.of("on", "off");

  static final List<PlayerOption> ALL =
      List.of(
          flag(
              "colour",
              "Whether text has colours.",
              reader -> !reader.plain(),
              (reader, on) -> reader.withPlain(!on)),
          size(
              "width",
              "The columns to wrap text at. Off leaves that to your client.",
              30,
              300,
              List.of("off", "78"),
              Preferences::width,
              Preferences::withWidth),
          size(
              "pagelength",
              "The lines after which a long answer waits for you.",
              5,
              200,
              List.of("off", "20"),
              Preferences::pageLength,
              Preferences::withPageLength),
          new PlayerOption(
              "timezone",
              "The zone in which times are shown, such as Europe/Lisbon or +05:30.",
              List.of("UTC"),
              turn ->
                  Objects.requireNonNullElse(turn.caller().account().preferences().zone(), "UTC"),
              (turn, typed) -> prefer(turn, reader -> reader.withZone(zone(typed)))),
          flag(
              "brief",
              "Whether walking leaves out the descriptions of rooms. look still shows them.",
              Preferences::brief,
              Preferences::withBrief),
          flag(
              "screenreader",
              "Whether pictures are left out, and tables become lists.",
              Preferences::screenReader,
              Preferences::withScreenReader),
          new PlayerOption(
              "pronouns",
              "How others' text speaks of your present character.",
              Stream.of(Pronouns.values()).map(Setting::show).toList(),
              turn ->
                  turn.caller().character().isEmpty() ? "" : Setting.show(turn.actor().pronouns()),
              PlayerOption::setPronouns));

  /**
   * Finds an option by its name or a unique prefix of it, ignoring spaces, hyphens and underscores.
   */
  static PlayerOption named(String typed) {
    String word = Literals.fold(typed).replaceAll("[ _-]", "").replace("color", "colour");
    List<PlayerOption> found = ALL.stream().filter(option -> option.name.startsWith(word)).toList();
    List<String> names = ALL.stream().map(PlayerOption::name).toList();
    if (found.size() != 1) {
      throw new Refusal(
          "There is no option "
              + Literals.quote(typed)
              + ". "
              + Spelling.suggest(word, names, "There are: " + String.join(", ", names) + "."));
    }
    return found.get(0);
  }

  String value(Turn turn) {
    return getter.apply(turn);
  }

  void set(Turn turn, String typed) {
    setter.accept(turn, typed);
    turn.reply(name + " is now " + value(turn) + ".");
  }

  private static PlayerOption flag(
      String name,
      String meaning,
      Predicate<Preferences> get,
      BiFunction<Preferences, Boolean, Preferences> set) {
    return new PlayerOption(
        name,
        meaning,
        SWITCH,
        turn -> get.test(turn.caller().account().preferences()) ? "on" : "off",
        (turn, typed) ->
            prefer(
                turn,
                reader ->
                    set.apply(
                        reader,
                        English.yesOrNo(typed)
                            .orElseThrow(() -> new Refusal(name + " is on or off.")))));
  }

  private static PlayerOption size(
      String name,
      String meaning,
      int least,
      int most,
      List<String> usual,
      Function<Preferences, Integer> get,
      BiFunction<Preferences, Integer, Preferences> set) {
    return new PlayerOption(
        name,
        meaning,
        usual,
        turn ->
            String.valueOf(get.apply(turn.caller().account().preferences()))
                .replaceFirst("^0$", "off"),
        (turn, typed) -> {
          int size =
              typed.equalsIgnoreCase("off")
                  ? 0
                  : typed.matches("\\d{1,4}") ? Integer.parseInt(typed) : -1;
          turn.require(
              size == 0 || (size >= least && size <= most),
              "%s is off, or a number from %d to %d.".formatted(name, least, most));
          prefer(turn, reader -> set.apply(reader, size));
        });
  }

  private static void prefer(Turn turn, UnaryOperator<Preferences> change) {
    Account account = turn.caller().account();
    turn.accounts().save(account.with(change.apply(account.preferences())));
  }

  private static String zone(String typed) {
    try {
      return ZoneId.of(
              ZoneId.getAvailableZoneIds().stream()
                  .filter(typed.replace(' ', '_')::equalsIgnoreCase)
                  .findFirst()
                  .orElse(typed.toUpperCase(Locale.ROOT).replaceFirst("(?<=[+-])(?=\\d:)", "0")))
          .getId();
    } catch (DateTimeException unknown) {
      throw new Refusal(
          Literals.quote(typed)
              + " is not a time zone. Give one such as Europe/Lisbon, America/Chicago or +05:30.");
    }
  }

  private static void setPronouns(Turn turn, String typed) {
    turn.require(
        turn.caller().character().isPresent(), "Pronouns belong to a character. Type ic first.");
    turn.world()
        .setPronouns(
            turn.actor(),
            Stream.of(Pronouns.values())
                .filter(each -> each.name().equalsIgnoreCase(typed.split("/", 2)[0]))
                .findFirst()
                .orElseThrow(() -> new Refusal("pronouns is they, she, he or it.")));
  }
}
