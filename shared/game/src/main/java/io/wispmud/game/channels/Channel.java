package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a chat channel. Find one with {@link #all}, {@link #withId} or, in a command,
 * {@link #arg}. Its posts are in {@link ChannelLog}.
 *
 * @param id never reused, so a new channel of the same name inherits nothing
 * @param name what players see and type
 * @param aliases other names that everyone can type for it
 * @param description what listings say about it
 * @param locks who may listen to it, send on it and control it
 * @param automatic whether all who may listen are subscribed until they leave
 * @param inCharacter whether its subscribers are characters, rather than accounts
 * @param creator the id of the account that made it in the game, or null
 */
@PluginApi
public record Channel(
    String id,
    String name,
    List<String> aliases,
    String description,
    Locks locks,
    boolean automatic,
    boolean inCharacter,
    @Nullable String creator) {
  public static final DefinitionType<Channel> TYPE = DefinitionType.of("channel", Channel.class);

  static final String LISTEN = "listen";
  static final String SEND = "send";
  static final String CONTROL = "control";
  static final List<String> LOCKS = List.of(LISTEN, SEND, CONTROL);

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_'&+. -]{0,29}");
  private static final int LONGEST_DESCRIPTION = 200;

  public static List<Channel> all(Turn turn) {
    return turn.definitions().all(TYPE);
  }

  public static Optional<Channel> withId(Turn turn, String id) {
    return turn.definitions().find(TYPE, id);
  }

  /**
   * An argument that names a channel which the caller can see, perhaps by an alias of their own.
   */
  public static Arg<Channel> arg() {
    return Arg.of("channel", (turn, typed) -> ChannelUser.calling(turn).require(typed));
  }

  /**
   * Like {@link #arg}, but reads the channel past the cache and refuses unless the caller controls
   * it.
   */
  static Arg<Channel> controlled() {
    return arg()
        .then(
            (turn, cached) -> {
              Channel channel =
                  turn.definitions()
                      .forEditing(TYPE, cached.id())
                      .orElseThrow(() -> new Refusal("That channel has just been destroyed."));
              turn.require(
                  ChannelUser.calling(turn).controls(channel),
                  "Only those who control " + channel.name() + " can do that.");
              return channel;
            });
  }

  /**
   * Returns a tidied name or alias, or refuses it. Brackets are not allowed, since they could forge
   * another channel's tag.
   */
  static String checkName(String typed) {
    String name = typed.strip().replaceAll(" +", " ");
    if (!NAME.matcher(name).matches()) {
      throw new Refusal(
          Literals.quote(typed)
              + " cannot name a channel. Use up to 30 letters, digits, spaces and hyphens.");
    }
    return name;
  }

  static String checkDescription(String text) {
    if (Literals.length(text) > LONGEST_DESCRIPTION) {
      throw new Refusal(
          "A channel's description has at most " + LONGEST_DESCRIPTION + " characters.");
    }
    return Literals.oneLine(text);
  }

  /** Whether its locks keep anyone from listening or from speaking. */
  public boolean isRestricted() {
    return Stream.of(LISTEN, SEND)
        .map(type -> locks.orOpen(type).source())
        .anyMatch(lock -> !lock.matches("(all|true)\\(\\)"));
  }

  /** Its name and aliases, folded. */
  List<String> words() {
    return Stream.concat(Stream.of(name), aliases.stream()).map(Literals::fold).toList();
  }

  Channel described(String text) {
    return new Channel(id, name, aliases, text, locks, automatic, inCharacter, creator);
  }

  Channel locked(Locks other) {
    return new Channel(id, name, aliases, description, other, automatic, inCharacter, creator);
  }

  Text mention() {
    return Text.of(name).in(Colour.BLUE);
  }

  /** The name of its log in a {@link Mark}. */
  String log() {
    return "channel/" + id;
  }
}
