package io.wispmud.engine.access;

import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Item;
import java.util.List;
import java.util.function.IntPredicate;

/** The standard lock functions that test who someone is and what they have. */
final class IdentityLockFunctions {

  private IdentityLockFunctions() {}

  static List<LockFunction> all() {
    return List.of(
        LockFunction.of("all()", trial -> true),
        LockFunction.of("true()", trial -> true),
        LockFunction.of("false()", trial -> false),
        LockFunction.of("none()", trial -> false),
        LockFunction.of(
            "perm(rank or permission)", trial -> isPermitted(trial, standing(trial).inForce())),
        LockFunction.of("pperm(rank or permission)", trial -> isPermitted(trial, standing(trial))),
        LockFunction.of("perm_above(rank)", trial -> isAbove(trial, standing(trial).inForce())),
        LockFunction.of("pperm_above(rank)", trial -> isAbove(trial, standing(trial))),
        LockFunction.ofCharacter(
            "id(character)",
            trial ->
                trial.character().sort() == Sort.CHARACTER
                    && names(trial, trial.character().id(), trial.character().name())),
        LockFunction.of(
            "pid(account)",
            trial ->
                trial
                    .situation()
                    .account()
                    .get()
                    .filter(account -> names(trial, account.id(), account.name()))
                    .isPresent()),
        LockFunction.ofCharacter("npc()", trial -> trial.character().sort() == Sort.NPC),
        LockFunction.ofCharacter(
            "holds(thing)",
            trial -> trial.character().inventory().things().stream().anyMatch(trial::names)),
        LockFunction.ofCharacter(
            "wears(thing)",
            trial ->
                trial.character().inventory().things().stream()
                    .anyMatch(thing -> thing.get(Item.WORN) && trial.names(thing))),
        LockFunction.of(
            "inside(room or area)",
            trial ->
                trial
                    .place()
                    .filter(
                        place ->
                            List.of(place.id(), place.room().id(), place.area())
                                .contains(trial.folded(0)))
                    .isPresent()),
        LockFunction.ofCharacter("tag(name[, category])", trial -> trial.tags(trial.character())),
        LockFunction.ofCharacter(
            "attr(name[, value])", trial -> trial.hasAttribute(trial.character())),
        comparing("ne", order -> order != 0),
        comparing("gt", order -> order > 0),
        comparing("ge", order -> order >= 0),
        comparing("lt", order -> order < 0),
        comparing("le", order -> order <= 0));
  }

  private static Standing standing(Trial trial) {
    return trial
        .situation()
        .account()
        .get()
        .map(Account::standing)
        .orElse(Standing.of(Rank.PLAYER));
  }

  private static boolean isPermitted(Trial trial, Standing standing) {
    return Rank.named(trial.folded(0))
        .map(standing.rank()::atLeast)
        .orElseGet(() -> standing.permissions().contains(trial.folded(0)));
  }

  private static boolean isAbove(Trial trial, Standing standing) {
    return Rank.named(trial.folded(0)).filter(rank -> !rank.atLeast(standing.rank())).isPresent();
  }

  private static boolean names(Trial trial, String id, String name) {
    return List.of(id, "#" + id, Literals.fold(name)).contains(trial.folded(0));
  }

  private static LockFunction comparing(String suffix, IntPredicate wanted) {
    return LockFunction.ofCharacter(
        "attr_" + suffix + "(name, value)",
        trial -> trial.compare(trial.character()).filter(wanted::test).isPresent());
  }
}
