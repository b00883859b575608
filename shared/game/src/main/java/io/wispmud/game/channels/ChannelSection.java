package io.wispmud.game.channels;

import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Objects;

/** Maps channels to and from the {@code channels} section of world files. */
final class ChannelSection {
  private static final Format<String> WORDS = Format.parsed(String.class, Channel::checkName);
  private static final Field<String> NAME =
      Field.of("name", WORDS, "", "What it is called, if not by its id.");
  private static final Field<List<String>> ALIASES =
      Field.of("aliases", WORDS.list(20), List.of(), "Other names for it.");
  private static final Field<String> DESCRIPTION =
      Field.of(
          "description",
          Format.parsed(String.class, Channel::checkDescription),
          "",
          "What it is for.");
  private static final Field<Boolean> AUTOMATIC =
      Field.flag("automatic", "Whether all who may listen are subscribed until they leave.");
  private static final Field<Boolean> IN_CHARACTER =
      Field.flag("in-character", "Whether its subscribers are characters, and not accounts.");

  static final Section<Channel> SECTION =
      Section.of(
              "channels",
              Channel.TYPE,
              List.of(
                  NAME, ALIASES, DESCRIPTION, Fields.locks(Channel.LOCKS), AUTOMATIC, IN_CHARACTER),
              ChannelSection::make,
              Channel::id,
              ChannelSection::traits)
          .in(Section.Scope.LASTING);

  private ChannelSection() {}

  /**
   * Publishes {@link Relocked}. It is done here because a command, a world load and an undo can
   * each change a channel's locks.
   */
  static void redefined(Turn turn, Redefined event) {
    event
        .before(Channel.class)
        .ifPresent(
            before ->
                event
                    .after(Channel.class)
                    .filter(after -> !after.locks().equals(before.locks()))
                    .ifPresent(after -> turn.publish(new Relocked(before, after))));
  }

  private static Channel make(String id, Traits traits) {
    return new Channel(
        id,
        traits.find(NAME).orElse(id),
        traits.get(ALIASES),
        traits.get(DESCRIPTION),
        traits.get(Fields.LOCKS),
        traits.get(AUTOMATIC),
        traits.get(IN_CHARACTER),
        traits.find(Fields.MAKER).orElse(null));
  }

  private static Traits traits(Channel channel) {
    return Traits.NONE
        .noting(NAME, channel.name().equals(channel.id()) ? "" : channel.name())
        .noting(ALIASES, channel.aliases())
        .noting(DESCRIPTION, channel.description())
        .noting(Fields.LOCKS, channel.locks())
        .noting(AUTOMATIC, channel.automatic())
        .noting(IN_CHARACTER, channel.inCharacter())
        .noting(Fields.MAKER, Objects.requireNonNullElse(channel.creator(), ""));
  }
}
