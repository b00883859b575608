package io.wispmud.game.quests;

import java.util.Set;

/**
 * The kinds of objective that a quest part can have. Each is also a key in the part's YAML, whose
 * value is the target.
 */
enum ObjectiveKind {
  TALK("Talk to %s"),
  DELIVER("Take %s to %2$s"),
  COLLECT("Get %s"),
  LEARN("Learn about %s"),
  EXPLORE("Go to %s"),
  ELIMINATE("Kill %s"),
  ESCORT("Lead %s to %3$s"),
  HEAL("Treat %s"),
  BEFRIEND("Befriend %s"),
  RECRUIT("Recruit %s"),
  CONVERT("Convert %s"),
  ARBITRATE("Persuade %s and %s to befriend each other"),
  ALLY("Persuade %s to serve %s"),
  DISSENSION("Persuade %s to shun %s"),
  PROTECT("Protect %s in %3$s"),
  GUARD("Guard %s in %3$s"),
  ALTER("%4$s %1$s"),
  DESTROY("Break %s"),
  CONDITION("Do as you were asked"),
  TYPE("Type %s");

  /**
   * The format of the objective's line in the journal. Its arguments are the target, the other NPC,
   * the room and the alteration.
   */
  final String wording;

  ObjectiveKind(String wording) {
    this.wording = wording;
  }

  boolean isOfItem() {
    return Set.of(DELIVER, COLLECT, GUARD, ALTER, DESTROY).contains(this);
  }

  boolean isOfNpc() {
    return !isOfItem() && !Set.of(LEARN, EXPLORE, CONDITION, TYPE).contains(this);
  }

  boolean isWatch() {
    return this == PROTECT || this == GUARD;
  }
}
