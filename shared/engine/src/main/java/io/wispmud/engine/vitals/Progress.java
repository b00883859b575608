package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;

/** A level, and the experience that has been earned towards the next. */
@PluginApi
public record Progress(int level, int points) {
  /** The experience that the next level takes. */
  public int needed() {
    return 25 * Math.max(1, level) * (level + 3);
  }

  /**
   * Adds experience, and any levels that it earns. At the highest level, experience stops one point
   * short of another level.
   */
  public Progress plus(int earned, int highest) {
    Progress after = new Progress(level, points + earned);
    while (after.points >= after.needed() && after.level < highest) {
      after = new Progress(after.level + 1, after.points - after.needed());
    }
    return new Progress(after.level, Math.min(after.points, after.needed() - 1));
  }
}
