package io.wispmud.engine.access;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Thing;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Decides what one account may build and change. Get the caller's from {@code
 * turn.caller().rights()}.
 *
 * <p>A Builder may edit and control what they made and what is in their areas, unless its {@code
 * edit} or {@code control} lock says otherwise. An Admin always may.
 */
@PluginApi
public record Rights(Access access, Subject subject) {
  public static final String EDIT = "edit";
  public static final String CONTROL = "control";
  public static final String REFUSAL =
      "You can change only what you have made, the rooms that you have dug, and the areas that you"
          + " have been granted, as far as their locks allow.";

  /** Whether the account may build in an area: it was granted the area, made it, or is an Admin. */
  public boolean hasArea(String area) {
    List<String> granted = account().standing().areas();
    return isAdmin()
        || (isBuilder()
            && (granted.contains(area)
                || granted.contains(Standing.EVERY_AREA)
                || access.world().area(area).filter(found -> made(found.traits())).isPresent()));
  }

  /**
   * Whether the account may give characters tags and attributes of a category. Locks test those, so
   * a builder may use only the categories that are named after their own areas.
   */
  public boolean mayMark(String category) {
    return isAdmin() || (access.world().area(category).isPresent() && hasArea(category));
  }

  /** Whether the account may enter or name an area. A draft is open only to its builders. */
  public boolean mayReach(String area) {
    return access.world().area(area).filter(Area::isDraft).isEmpty() || hasArea(area);
  }

  /**
   * Whether the account may change a room, or something in one. The only characters that it may
   * change are its own.
   */
  public boolean mayEdit(Thing thing, Place place) {
    return may(EDIT, thing, place);
  }

  /**
   * Whether the account has the {@link #EDIT} or {@link #CONTROL} right over a thing. Control is
   * needed to destroy it and to change its locks.
   */
  public boolean may(String lock, Thing thing, Place place) {
    if (thing instanceof Player player && player.npc().isEmpty()) {
      return player.account().equals(account().id());
    } else if (thing instanceof Portable || thing instanceof Player) {
      Optional<Prototype> own =
          thing instanceof Portable portable ? portable.original() : Optional.empty();
      return decide(
          lock,
          thing.traits(),
          () ->
              own.map(prototype -> owns(Ids.area(prototype.id()), prototype.traits()))
                  .orElseGet(() -> owns(place.area(), thing.traits())));
    }
    Place room = thing instanceof Place itself ? itself : place;
    return decide(lock, thing.traits(), () -> may(lock, Ids.area(room.room().id()), room.traits()));
  }

  /** Whether the account has the edit or control right over a definition in an area. */
  public boolean may(String lock, String area, Traits traits) {
    return decide(lock, traits, () -> owns(area, traits));
  }

  public boolean mayPuppet(Being npc) {
    return decide("puppet", npc.traits(), () -> mayEdit(npc, npc.place()));
  }

  /** Whether the account is at least an Admin, and outranks the account that owns a character. */
  public boolean rules(Player player) {
    return isAdmin() && access.accountOf(player).filter(account()::outranks).isPresent();
  }

  /**
   * Whether the account passes a lock. An Owner always does, and so does everyone if the lock is
   * not set.
   */
  public boolean passes(Locks locks, String type) {
    return account().rank() == Rank.OWNER || access.passes(subject, locks.orOpen(type));
  }

  /** Whether the account may both read and change an attribute. */
  @Internal
  public boolean passesEveryLock(Attribute attribute) {
    return Attribute.LOCKS.stream().allMatch(type -> passes(attribute.locks(), type));
  }

  public boolean isAdmin() {
    return account().rank().atLeast(Rank.ADMIN);
  }

  private boolean decide(String lock, Traits traits, BooleanSupplier usual) {
    return isAdmin()
        || (isBuilder()
            && traits
                .get(Fields.LOCKS)
                .get(lock)
                .map(condition -> access.passes(subject, condition))
                .orElseGet(usual::getAsBoolean));
  }

  private boolean owns(String area, Traits traits) {
    return hasArea(area) || made(traits);
  }

  private boolean made(Traits traits) {
    return account().id().equals(traits.get(Fields.MAKER));
  }

  private boolean isBuilder() {
    return account().rank().atLeast(Rank.BUILDER);
  }

  private Account account() {
    return subject.account();
  }
}
