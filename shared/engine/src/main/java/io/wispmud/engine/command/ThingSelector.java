package io.wispmud.engine.command;

import io.wispmud.engine.text.English;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which, or how many, of the things with some name a player asked for. */
sealed interface ThingSelector {
  List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");
  List<String> CARDINALS =
      List.of(
          "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
          "twelve");
  Pattern LEADING = Pattern.compile("([a-z]+|[1-9]\\d{0,8})([. ])(\\S.*)");
  Pattern TRAILING = Pattern.compile("(.+)-([1-9]\\d{0,3})");

  /** Empty for "all". */
  String name();

  /** No number was given. */
  record Plain(String name) implements ThingSelector {}

  /** Every match. */
  record All(String name) implements ThingSelector {}

  /** One match, counted from 1. */
  record Nth(int position, String name) implements ThingSelector {}

  /** So many matches. */
  record Count(int count, String name) implements ThingSelector {}

  static ThingSelector parse(String words) {
    if (words.equals("all") || words.equals("everything")) {
      return new All("");
    }
    Matcher leading = LEADING.matcher(English.withoutArticle(words));
    if (leading.matches()) {
      String first = leading.group(1);
      String name = leading.group(3);
      if (Character.isDigit(first.charAt(0))) {
        int number = Integer.parseInt(first);
        return leading.group(2).equals(".") ? new Nth(number, name) : new Count(number, name);
      } else if (first.equals("all")) {
        return new All(name);
      } else if (ORDINALS.contains(first)) {
        return new Nth(ORDINALS.indexOf(first) + 1, name);
      } else if (CARDINALS.contains(first)) {
        return new Count(CARDINALS.indexOf(first) + 1, name);
      }
    }
    Matcher trailing = TRAILING.matcher(words);
    return trailing.matches()
        ? new Nth(Integer.parseInt(trailing.group(2)), trailing.group(1))
        : new Plain(words);
  }
}
