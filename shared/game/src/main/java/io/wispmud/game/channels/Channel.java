package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** A channel. Everyone who is logged in hears it. */
public record Channel(String name, String description) {
  public static final DefinitionType<Channel> TYPE = DefinitionType.of("channel", Channel.class);

  public static List<Channel> all(Turn turn) {
    return turn.definitions().all(TYPE);
  }

  public static Optional<Channel> named(Turn turn, String name) {
    return all(turn).stream().filter(channel -> channel.name().equalsIgnoreCase(name)).findFirst();
  }

  /** An argument that names a channel. */
  public static Arg<Channel> arg() {
    return Arg.of(
        "channel",
        (turn, typed) ->
            named(turn, typed)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "There is no channel "
                                + Literals.quote(typed)
                                + ". Type channels to list them.")));
  }
}
