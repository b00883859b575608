package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The context in which a builder's text ({@link Prose}) is evaluated for one viewer. {@code
 * turn.recite} makes one, so a feature seldom needs to.
 *
 * @param roles by name; {@code actor} is whom the text is about
 * @param seed the same for every viewer of one message, so that all see the same random choices
 * @param links maps a link's command line to the line that it may send; empty if it may send none
 */
@PluginApi
public record Stage(
    Noun viewer,
    Map<String, Noun> roles,
    Preferences preferences,
    long seed,
    Facts facts,
    Function<String, Optional<String>> links) {
  /** What a text may ask of the game. */
  public interface Facts {
    /** An attribute of whoever has a role, if the text's author may read it. */
    Optional<String> attribute(String role, String name);

    /** Whether a condition of the lock language holds. */
    default boolean holds(String condition) {
      return false;
    }

    /** What a script's function returns; empty if there is none of that name. */
    default Optional<String> call(String address, List<String> arguments) {
      return Optional.of("1");
    }

    /** Who is in the room. */
    default List<Noun> occupants() {
      return List.of();
    }

    /** The names of the room's exits that everyone can see. */
    default List<String> exits() {
      return List.of();
    }

    /** A part of the game's date or time, named by one of {@link #TIMES}. */
    default String time(String part) {
      return "1";
    }

    /** What {@code $part()} gives in an appearance template, such as a room's exits. */
    default Text part(String name) {
      return Text.EMPTY;
    }
  }

  /** A viewer who plays no character. */
  public static final Noun ONLOOKER = new Onlooker();

  public static final List<String> TIMES =
      List.of("clock", "hour", "day", "weekday", "month", "year", "season", "moon", "daytime");

  static final List<String> ROLES = List.of("actor", "this", "here");
  static final List<String> PARTS =
      List.of("name", "description", "people", "things", "exits", "contents");

  /**
   * A stand-in context for validating text when it is written. Every attribute is 1, which suits
   * any function.
   */
  static Stage rehearsal(Consumer<String> conditions) {
    Facts facts =
        new Facts() {
          @Override
          public Optional<String> attribute(String role, String name) {
            return Optional.of("1");
          }

          @Override
          public boolean holds(String condition) {
            conditions.accept(condition);
            return true;
          }
        };
    return new Stage(ONLOOKER, Map.of(), Preferences.USUAL, 0, facts, Optional::of);
  }

  private record Onlooker() implements Noun {
    @Override
    public String id() {
      return "";
    }

    @Override
    public Text mention() {
      return Text.of("someone");
    }
  }
}
