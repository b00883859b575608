package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Colour;
import java.time.Instant;
import java.util.Optional;

/**
 * A thing that can be carried. If it stacks, one instance stands for a whole pile or for part of
 * one.
 */
@PluginApi
public final class Item extends Portable implements Openable {
  public static final int LARGEST_STACK = 999_999_999;

  public static final Field<Double> WEIGHT =
      Field.of("weight", Formats.amount(1_000_000), 0.0, "Its weight in kilograms.");
  public static final Field<Boolean> CONTAINER =
      Field.flag("container", "Whether things can be put into it.");
  public static final Field<Double> CAPACITY =
      Field.of(
          "capacity",
          Formats.amount(1_000_000),
          0.0,
          "The kilograms that it holds; 0 for any weight.");
  public static final Field<Boolean> STACKS =
      Field.flag("stacks", "Whether any number of it make one pile, as coins do.");
  public static final Field<Integer> COUNT =
      Field.of(
          "count", Formats.whole(1, LARGEST_STACK), 1, "How many are in the pile, if it stacks.");
  public static final Field<Boolean> LIT = Field.flag("lit", "Whether it gives light.");

  public static final Field<String> SLOT =
      Field.of(
          "slot",
          Formats.WORD,
          "",
          "Where it is worn, such as head or body. What has hand, off-hand or both-hands is"
              + " wielded.");
  public static final Field<Integer> VALUE =
      Field.of("value", Formats.whole(0, 1_000_000), 0, "Its price in coins.");

  /** State: whether its holder wears or wields it. */
  public static final Field<Boolean> WORN = Field.flag("worn", "");

  /** State: when a player left it lying. */
  public static final Field<Instant> DROPPED =
      Field.of("dropped", Format.parsed(Instant.class, Instant::parse), Instant.EPOCH, "");

  private final int count;

  Item(Holder holder, StoredThing found, int most) {
    super(holder, found);
    count = Math.min(most, get(STACKS) ? get(COUNT) : 1);
  }

  @Override
  public Sort sort() {
    return Sort.ITEM;
  }

  @Override
  public int count() {
    return count;
  }

  /** A view of part of a pile, to move or destroy just that many. */
  public Item some(int wanted) {
    return new Item(holder(), found(), wanted);
  }

  /** Its inside, if it is a container. */
  public Optional<Holder> contents() {
    return get(CONTAINER) ? Optional.of(inside()) : Optional.empty();
  }

  public boolean hasLid() {
    return get(CONTAINER) && traits().find(STATE).isPresent();
  }

  @Override
  public State state() {
    return hasLid() ? get(STATE) : State.OPEN;
  }

  @Override
  public void set(State state) {
    set(STATE, state);
  }

  @Override
  public Optional<String> key() {
    return traits().find(KEY);
  }

  @Override
  Colour colour() {
    return Colour.YELLOW;
  }
}
