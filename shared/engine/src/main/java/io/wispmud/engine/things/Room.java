package io.wispmud.engine.things;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A room as its builder wrote it. {@link Place} adds who and what is in it. */
public record Room(String id, String name, String description, List<Exit> exits) {
  public static final DefinitionType<Room> TYPE = DefinitionType.of("room", Room.class);
  public static final int MOST_EXITS = 50;

  /** The exit with this name or alias, in any case. */
  public Optional<Exit> exit(String word) {
    String folded = Literals.fold(word);
    return exits.stream().filter(exit -> exit.words().contains(folded)).findFirst();
  }

  public Room described(String text) {
    return new Room(id, name, text, exits);
  }

  /** Adds an exit, or refuses if one of its words is taken. */
  public Room with(Exit added) {
    for (String word : added.words()) {
      if (exit(word).isPresent()) {
        throw new Refusal(
            name
                + " already has an exit called "
                + Literals.quote(word)
                + ". Choose another name.");
      }
    }
    if (exits.size() >= MOST_EXITS) {
      throw new Refusal("A room has at most " + MOST_EXITS + " exits.");
    }
    return new Room(
        id, name, description, Stream.concat(exits.stream(), Stream.of(added)).toList());
  }

  public Room withExitDescribed(String exitName, String text) {
    return new Room(
        id,
        name,
        description,
        exits.stream()
            .map(exit -> exit.name().equals(exitName) ? exit.described(text) : exit)
            .toList());
  }
}
