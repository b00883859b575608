package io.wispmud.engine.sessions;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An account's privileges and restrictions: its rank, permissions, areas and mute.
 *
 * @param permissions free-form words that locks can test, without case or accents
 * @param areas the ids of the areas that it may build in, or {@link #EVERY_AREA}
 * @param quelled whether its owner has set its rank and permissions aside for now, to play as a
 *     Player
 * @param mutedUntil when it may speak again
 */
@PluginApi
public record Standing(
    Rank rank,
    List<String> permissions,
    List<String> areas,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean quelled,
    @Nullable Instant mutedUntil) {
  public static final String EVERY_AREA = "*";

  public static Standing of(Rank rank) {
    return new Standing(rank, List.of(), List.of(), false, null);
  }

  /** Changes the rank, and ends any quelling so that the new rank applies at once. */
  public Standing ranked(Rank other) {
    return new Standing(other, permissions, areas, false, mutedUntil);
  }

  public Standing permitted(String permission, boolean held) {
    return new Standing(rank, toggled(permissions, permission, held), areas, quelled, mutedUntil);
  }

  public Standing granted(String area, boolean held) {
    return new Standing(rank, permissions, toggled(areas, area, held), quelled, mutedUntil);
  }

  public Standing quelled(boolean on) {
    return new Standing(rank, permissions, areas, on, mutedUntil);
  }

  public Standing muted(@Nullable Instant until) {
    return new Standing(rank, permissions, areas, quelled, until);
  }

  public boolean isMuted(Instant now) {
    return mutedUntil != null && mutedUntil.isAfter(now);
  }

  /** The standing that commands and {@code perm()} test, which is a Player's while quelled. */
  public Standing inForce() {
    return quelled ? of(Rank.PLAYER).muted(mutedUntil) : this;
  }

  static List<String> toggled(List<String> words, String word, boolean held) {
    return Stream.concat(
            words.stream().filter(other -> !other.equals(word)),
            held ? Stream.of(word) : Stream.empty())
        .toList();
  }
}
