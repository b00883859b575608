package io.wispmud.game.combat;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fight in one room. Its state is a single row, so concurrent attacks conflict and take effect
 * in one order.
 */
record Fight(Turn turn, Place place) {
  static final TimerType<String> TIMER = new TimerType<>("fight", String.class);
  static final int MOST = 40;
  private static final RowType<Fighters> ROW = RowType.of("fight", Fighters.class);

  /** The time that someone who is attacked takes to strike back. */
  private static final Duration SURPRISE = Duration.ofSeconds(2);

  record Fighters(List<Fighter> fighters) {}

  static void assail(Turn turn, Assailing event) {
    Being attacker = event.attacker().real();
    Fight fight = new Fight(turn, attacker.place());
    if (fight.find(attacker.id()).isEmpty() && fight.place.being(event.target().id()).isPresent()) {
      turn.attempt(() -> fight.engage(attacker, event.target().real(), event.cause()));
    }
  }

  static void join(Turn turn, Joining event) {
    new Fight(turn, event.friend().place())
        .targetOf(event.friend())
        .ifPresent(foe -> assail(turn, new Assailing(event.helper(), foe, Attacked.Cause.HELP)));
  }

  List<Fighter> fighters() {
    return turn.rows().peek(place.state(ROW)).map(Fighters::fighters).orElse(List.of());
  }

  Optional<Fighter> find(String id) {
    return fighters().stream().filter(fighter -> fighter.id().equals(id)).findFirst();
  }

  Optional<Being> targetOf(Being being) {
    return find(being.id()).flatMap(fighter -> place.being(fighter.target()));
  }

  /**
   * A fighter's foes: the members of every team that has fought with theirs, leaving out those whom
   * they may not attack.
   */
  List<Being> foesOf(Being being) {
    List<Fighter> all = fighters();
    String team = find(being.id()).map(Fighter::team).orElse("");
    Set<String> angers =
        all.stream()
            .filter(each -> each.team().equals(team))
            .flatMap(each -> each.threat().keySet().stream())
            .collect(Collectors.toSet());
    Set<String> teams =
        all.stream()
            .filter(each -> angers.contains(each.id()) && !each.team().equals(team))
            .map(Fighter::team)
            .collect(Collectors.toSet());
    return among(fighter -> teams.contains(fighter.team())).stream()
        .filter(foe -> AttackPermissions.obstacle(turn, being, foe).isEmpty())
        .toList();
  }

  /**
   * A fighter's team. For someone who is not fighting, it is their master and companions in the
   * room, and themselves.
   */
  List<Being> alliesOf(Being being) {
    return find(being.id())
        .map(own -> among(fighter -> fighter.team().equals(own.team())))
        .orElseGet(
            () ->
                place.beings().stream()
                    .filter(
                        other ->
                            other.id().equals(being.id())
                                || AttackPermissions.isOneHousehold(being, other))
                    .toList());
  }

  /** Adds both to the fight and sets the attacker's target, or refuses. */
  void engage(Being attacker, Being target, Attacked.Cause cause) {
    AttackPermissions.obstacle(turn, attacker, target)
        .ifPresent(
            reason -> {
              throw new Refusal(reason);
            });
    boolean known =
        find(attacker.id()).filter(own -> own.threat().containsKey(target.id())).isPresent();
    // A newcomer joins the team that their target is already fighting.
    String side =
        find(target.id())
            .flatMap(other -> find(other.target()))
            .map(Fighter::team)
            .orElse(attacker.id());
    enlist(target, target.id(), attacker);
    enlist(attacker, side, target);
    if (find(attacker.id()).map(Fighter::team).equals(find(target.id()).map(Fighter::team))) {
      change(attacker.id(), own -> own.on(turn.newId()));
    }
    change(attacker.id(), own -> own.aiming(target.id()).angered(target.id(), 0));
    change(target.id(), own -> own.angered(attacker.id(), 0));
    if (!known) {
      AttackResolver.tell(turn, Phrase.of("{Actor} attack{s} {target}!"), attacker, target);
      turn.publish(new Attacked(attacker, target, cause));
    }
    settle();
  }

  void change(String id, UnaryOperator<Fighter> change) {
    save(
        fighters().stream()
            .map(fighter -> fighter.id().equals(id) ? change.apply(fighter) : fighter)
            .toList());
  }

  void leave(Being being) {
    if (find(being.id()).isPresent()) {
      remove(being.id());
      CombatDisplays.showTarget(turn, being, Optional.empty());
      settle();
    }
  }

  /**
   * Removes fighters who have left or have no foe, gives the rest a target, and schedules the next
   * round.
   */
  void settle() {
    Set<String> present =
        place.isWatched()
            ? place.beings().stream().map(Being::id).collect(Collectors.toSet())
            : Set.of();
    save(fighters().stream().filter(fighter -> present.contains(fighter.id())).toList());
    Map<Being, List<Being>> foes = new LinkedHashMap<>();
    among(any -> true).forEach(being -> foes.put(being, foesOf(being)));
    foes.forEach(
        (being, own) -> {
          if (own.isEmpty()) {
            remove(being.id());
          } else {
            change(being.id(), fighter -> fighter.aiming(Tactics.target(being, fighter, own).id()));
          }
        });
    fighters().stream()
        .map(Fighter::due)
        .min(Comparator.naturalOrder())
        .ifPresentOrElse(this::wakeAt, () -> turn.timers().cancel(TIMER, place.id()));
    foes.keySet().forEach(being -> CombatDisplays.showTarget(turn, being, targetOf(being)));
  }

  /**
   * Restarts the timer of a fight that has lost it, as happens if combat was switched off or a
   * round kept failing.
   */
  void keepGoing() {
    if (!fighters().isEmpty() && !turn.timers().isPending(TIMER, place.id())) {
      settle();
    }
  }

  private void wakeAt(Instant due) {
    Instant next = Collections.max(List.of(due, turn.now().plusSeconds(1)));
    if (turn.timers().due(TIMER, place.id()).filter(set -> !set.isAfter(next)).isEmpty()) {
      turn.timers().set(TIMER, place.id(), next, place.id());
    }
  }

  private void enlist(Being being, String team, Being against) {
    if (find(being.id()).isEmpty()) {
      turn.require(
          fighters().size() < MOST, "There is no room: a fight has at most " + MOST + " in it.");
      Fighter fighter =
          new Fighter(
              being.id(), team, against.id(), turn.now().plus(SURPRISE), Map.of(), Map.of());
      save(Stream.concat(fighters().stream(), Stream.of(fighter)).toList());
    }
  }

  private List<Being> among(Predicate<Fighter> wanted) {
    Set<String> ids =
        fighters().stream().filter(wanted).map(Fighter::id).collect(Collectors.toSet());
    return place.beings().stream().filter(being -> ids.contains(being.id())).toList();
  }

  private void remove(String id) {
    save(fighters().stream().filter(fighter -> !fighter.id().equals(id)).toList());
  }

  private void save(List<Fighter> fighters) {
    if (fighters.equals(fighters())) {
      return;
    }
    if (fighters.isEmpty()) {
      turn.rows().delete(place.state(ROW));
    } else {
      turn.rows().put(place.state(ROW), new Fighters(fighters));
    }
  }
}
