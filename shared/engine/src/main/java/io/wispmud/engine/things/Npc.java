package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Pronouns;
import java.util.Optional;

/**
 * A non-player character. It is stored as a thing in its room, with what it carries nested in its
 * row.
 */
@PluginApi
public final class Npc extends Portable implements Being {
  public static final Field<Pronouns> PRONOUNS =
      Field.of("pronouns", Formats.choice(Pronouns.class), Pronouns.THEY, "They, she, he or it.");

  /** The id of the character whom it serves, and stays with. */
  public static final Field<String> MASTER = Field.memory("master", String.class, "");

  /**
   * The account id under which an NPC types commands by itself. No real account has so short an id.
   */
  public static final String ACCOUNT = "npc";

  Npc(Holder holder, StoredThing found) {
    super(holder, found);
  }

  @Override
  public Sort sort() {
    return Sort.NPC;
  }

  @Override
  public Holder inventory() {
    return inside();
  }

  @Override
  public Place place() {
    return holder().place();
  }

  @Override
  public Pronouns pronouns() {
    return get(PRONOUNS);
  }

  @Override
  Colour colour() {
    return Colour.MAGENTA;
  }

  @Override
  public boolean isPlayed() {
    return false;
  }

  @Override
  public void destroy() {
    holder().world().roster().strike(this);
    super.destroy();
  }

  /** Finds its current state, even if it has walked to another room in this turn. */
  public Optional<Npc> now() {
    World world = holder().world();
    return world
        .rows()
        .imagined(CharacterRow.ROW.at(id()))
        .map(body -> world.place(body.room()))
        .orElseGet(this::place)
        .npc(id());
  }
}
