package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A way out of a room. One that is named for a direction answers to its short form too. */
@PluginApi
public record Exit(String name, Traits traits) implements Thing {
  public static final Field<String> TO =
      Field.of(
          "to", Room.REFERENCE, "", "The room that it leads to. Without one it leads nowhere yet.");

  private static final Field<String> COMMAND = Field.memory("command", String.class, "");

  public Exit {
    name = Direction.named(name).map(Direction::word).orElse(name);
  }

  public static Exit of(String name, List<String> aliases, String to) {
    return new Exit(name, Traits.NONE.noting(Fields.ALIASES, aliases).noting(TO, to));
  }

  /**
   * Makes a temporary exit that no room lists, such as the way aboard a vehicle, with the command
   * that takes it.
   */
  public static Exit makeshift(String name, String to, String command) {
    return new Exit(name, Traits.NONE.with(TO, to).with(COMMAND, command));
  }

  /** What an NPC types to take it. */
  public String command() {
    return traits.find(COMMAND).orElse("enter " + name);
  }

  @Override
  public String id() {
    return "exit:" + name;
  }

  @Override
  public Sort sort() {
    return Sort.EXIT;
  }

  @Override
  public List<String> aliases() {
    return Stream.concat(get(Fields.ALIASES).stream(), direction().map(Direction::letters).stream())
        .distinct()
        .toList();
  }

  /**
   * The link sends {@code go NAME} unless it is a direction: it may be clicked in another room,
   * where the bare name could be some other command.
   */
  @Override
  public Text mention() {
    return Text.of(name).in(Colour.GREEN).sending(direction().isPresent() ? name : "go " + name);
  }

  /** The id of the room that it leads to; empty while it is not linked. */
  public String to() {
    return get(TO);
  }

  public Optional<Direction> direction() {
    return Direction.named(name);
  }
}
