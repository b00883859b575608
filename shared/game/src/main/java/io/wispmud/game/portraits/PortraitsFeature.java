package io.wispmud.game.portraits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.Looked;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** Sends a portrait to the client when a player looks at a character, an NPC or an item. */
public final class PortraitsFeature implements BuiltInFeature {
  /**
   * The data event "portrait". If {@code picture} is empty, the client draws one from the other
   * fields.
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Portrait(
      String key, String sort, String name, String pronoun, String slot, String picture) {}

  @Override
  public String name() {
    return "portraits";
  }

  @Override
  public String title() {
    return "Exploring";
  }

  @Override
  public List<String> switches() {
    return List.of("portraits");
  }

  @Override
  public void register(Registry registry) {
    registry.on(Looked.class, PortraitsFeature::show);
  }

  /**
   * Sends the portrait. Its key is made from the description's source, not its rendered text, so a
   * thing whose description varies is painted only once.
   */
  private static void show(Turn turn, Looked event) {
    Thing thing = event.thing();
    if (!(thing instanceof Being || thing instanceof Item) || event.viewer().isSimulated()) {
      return;
    }
    String sort = Formats.word(thing.sort());
    String source = turn.rows().glancing(thing::description).source();
    String key =
        UUID.nameUUIDFromBytes((sort + "\n" + thing.name() + "\n" + source).getBytes(UTF_8))
            .toString();
    AtomicReference<String> picture = new AtomicReference<>("");
    turn.publish(
        new Portraying(
            event.viewer(),
            key,
            thing instanceof Item ? "object" : "character",
            thing.name(),
            source.isEmpty() ? "" : event.description().plain(),
            picture::set));
    turn.show(
        event.viewer().outlets(),
        "portrait",
        new Portrait(
            key,
            sort,
            thing.name(),
            thing instanceof Being being ? Formats.word(being.pronouns()) : "",
            thing instanceof Item ? thing.get(Item.SLOT) : "",
            requireNonNull(picture.get())));
  }
}
