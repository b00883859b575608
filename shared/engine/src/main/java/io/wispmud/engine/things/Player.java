package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Simulated;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Pronouns;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The actor of a command: a player's character, an NPC that staff have taken over, or an NPC that
 * is typing a command by itself.
 */
@PluginApi
public final class Player implements Being {
  /** Its type in the {@link Index}. */
  public static final String INDEXED = "character";

  private static final RowType<Traits> TRAITS = RowType.of("traits", Traits.class);

  private final World world;
  private final CharacterRow body;

  Player(World world, CharacterRow body) {
    this.world = world;
    this.body = body;
  }

  /** The rows that nearly every turn of a character reads. */
  public static List<Ref<?>> rowsOf(String id) {
    return List.of(CharacterRow.ROW.at(id), CharacterInventory.ROW.at(id));
  }

  /** Every row of a character. */
  public static List<Ref<?>> allRowsOf(String id) {
    return List.of(CharacterRow.ROW.at(id), CharacterInventory.ROW.at(id), TRAITS.at(id));
  }

  @Override
  public String id() {
    return body.id();
  }

  @Override
  public Sort sort() {
    return body.npc() == null ? Sort.CHARACTER : Sort.NPC;
  }

  @Override
  public String name() {
    return body.name();
  }

  @Override
  public List<String> aliases() {
    return body.npc() == null ? List.of() : get(Fields.ALIASES);
  }

  @Override
  public Text mention() {
    return body.npc() == null
        ? Text.of(name()).in(Colour.CYAN)
        : Text.of(English.withArticle(name())).in(Colour.MAGENTA);
  }

  @Override
  public Pronouns pronouns() {
    return body.pronouns();
  }

  @Override
  public Traits traits() {
    return npc()
        .map(world.prototypes()::traits)
        .orElseGet(() -> world.rows().get(TRAITS.at(id())).orElse(Traits.NONE));
  }

  @Override
  public Holder inventory() {
    return isPlayed() ? new CharacterInventory(world, this) : unplayed().inventory();
  }

  @Override
  public Place place() {
    return world.place(body.room());
  }

  @Override
  public boolean isPlayed() {
    return !account().equals(Npc.ACCOUNT);
  }

  @Override
  public Being real() {
    return isPlayed() ? this : unplayed();
  }

  /** The id of the account that plays them. */
  public String account() {
    return body.account();
  }

  /** The design of the NPC that this is playing; empty for a real character. */
  public Optional<Design> npc() {
    return Optional.ofNullable(body.npc());
  }

  /** Changes a character's fields. An NPC that is being played stays as it is. */
  public void alter(UnaryOperator<Traits> change) {
    if (body.npc() == null) {
      Traits before = traits();
      Traits after = change.apply(before);
      world.rows().put(TRAITS.at(id()), after);
      new Index(world.rows()).update(INDEXED, id(), terms(before), terms(after));
    }
  }

  /**
   * Reads a field without making the read a condition of the commit. Use it where a stale value
   * does no harm.
   */
  public <T> T glanceAt(Field<T> field) {
    return world.rows().glancing(() -> get(field));
  }

  public <T> void set(Field<T> field, T value) {
    alter(own -> own.noting(field, value));
  }

  /** Where to send their output; empty while nobody is connected to them. */
  public List<Outlet> outlets() {
    return body.outlets();
  }

  public Preferences preferences() {
    return outlets().isEmpty() ? Preferences.USUAL : outlets().get(0).preferences();
  }

  /** Makes it a condition of the commit that they are still in the room where they were seen. */
  public void mustStay() {
    world.rows().restOn(body.occupant());
  }

  /** The NPC that this stands for, while that acts by itself. */
  Npc unplayed() {
    return place().npc(id()).orElseThrow(() -> new Refusal("That is no longer there."));
  }

  CharacterRow body() {
    return body;
  }

  private static Set<Index.Term> terms(Traits traits) {
    return traits.get(Fields.TAGS).stream().map(Tag::term).collect(Collectors.toSet());
  }

  /** Whether no person is behind it: it is a bot, or an NPC that is acting. */
  public boolean isSimulated() {
    return !isPlayed() || outlets().stream().anyMatch(outlet -> Simulated.is(outlet.connection()));
  }
}
