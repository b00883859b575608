package io.wispmud.game.combat;

import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Harm;
import io.wispmud.engine.vitals.Prowess;
import io.wispmud.engine.vitals.Skill;
import io.wispmud.engine.vitals.Stat;

/**
 * Resolves one fighter's attack on another: hit, dodge, parry, damage and the messages for them.
 */
final class AttackResolver {
  private static final Phrase MISSES = Phrase.of("{Actor} miss{es} {target}.");
  private static final Phrase DODGES = Phrase.of("{Target} dodge{s} {actor's} blow.");
  private static final Phrase PARRIES = Phrase.of("{Target} {~parry} {actor's} blow.");

  private static final int MOST_AVOIDED = 50;

  /**
   * The armour that halves the damage of a level 0 attacker. It rises by two for each of the
   * attacker's levels.
   */
  private static final int HALVING_ARMOUR = 20;

  private final Turn turn;
  private final Being attacker;
  private final Being target;
  private final Prowess offence;
  private final Prowess defence;

  /**
   * The traits of the weapon. Unarmed, an NPC uses its own traits and a character uses the
   * defaults.
   */
  private final Traits arms;

  AttackResolver(Turn turn, Being attacker, Being target) {
    this.turn = turn;
    this.attacker = attacker;
    this.target = target;
    offence = Fitness.of(turn, attacker).prowess();
    defence = Fitness.of(turn, target).prowess();
    arms =
        offence
            .weapon()
            .map(Item::traits)
            .orElseGet(() -> attacker instanceof Npc ? attacker.traits() : Traits.NONE);
  }

  static void tell(Turn turn, Phrase phrase, Being actor, Being target) {
    turn.narrate(
        actor.place(),
        Kind.COMBAT,
        phrase.with("actor", new Definite(actor)).with("target", new Definite(target)));
  }

  /** Makes an ordinary attack, without a skill. */
  void swing() {
    Harm harm = arms.get(Arms.HARM);
    if (!chance(hitChance())) {
      tell(turn, MISSES, attacker, target);
    } else if (chance(dodgeChance())) {
      tell(turn, DODGES, attacker, target);
    } else if (!harm.isPhysical() || !chance(parryChance())) {
      land(100, harm, verb());
    } else {
      tell(turn, PARRIES, attacker, target);
      if (chance(25 + defence.get(Stat.RIPOSTE))) {
        riposte(target, attacker);
      }
    }
  }

  /**
   * Attacks with a skill, which can miss but cannot be dodged or parried. Returns whether it hit
   * and the target survived.
   */
  boolean strike(Skill skill) {
    if (!chance(hitChance() + 5)) {
      tell(turn, MISSES, attacker, target);
      return false;
    }
    Harm harm = skill.traits().find(Arms.HARM).orElse(arms.get(Arms.HARM));
    return skill.get(Skill.POWER) == 0
        || land(
            skill.get(Skill.POWER),
            harm,
            skill.traits().find(Arms.HARM).isPresent() ? harm.verb() : verb());
  }

  /** The average damage per second of ordinary attacks. */
  double pace() {
    double landing = hitChance() * (100 - dodgeChance()) * (100 - parryChance()) / 1e6;
    return landing
        * absorbed(base(arms.get(Arms.DAMAGE).mean()), arms.get(Arms.HARM))
        * 1000
        / FightRound.interval(offence).toMillis();
  }

  private void riposte(Being parrier, Being foe) {
    AttackResolver back = new AttackResolver(turn, parrier, foe);
    back.land(60, back.arms.get(Arms.HARM), "riposte against");
  }

  private boolean land(int power, Harm harm, String verb) {
    boolean critical = chance(5 + offence.get(Stat.CRITICAL) + offence.get(Stat.WITS) / 2);
    boolean blocked = harm.isPhysical() && chance(Math.min(MOST_AVOIDED, defence.get(Stat.BLOCK)));
    double force =
        base(arms.get(Arms.DAMAGE).roll(turn.random()))
            * power
            / 100
            * (critical ? 2 : 1)
            / (blocked ? 3 : 1);
    int damage = (int) Math.round(absorbed(force, harm));
    announce(verb, damage, critical, blocked);
    Fitness victim = Fitness.of(turn, target);
    int taken = Math.min(damage, victim.health());
    new Fight(turn, attacker.place())
        .change(
            target.id(),
            own ->
                own.wounded(attacker.principal(), taken)
                    .angered(
                        attacker.id(),
                        (int)
                            ((long) damage * Math.max(10, 100 + offence.get(Stat.THREAT)) / 100)));
    if (offence.get(Stat.LEECH) > 0) {
      Fitness.of(turn, attacker).heal((int) Math.ceil(taken * (offence.get(Stat.LEECH) / 100.0)));
    }
    if (victim.hurt(damage)) {
      Deaths.fell(turn, target, attacker);
      return false;
    }
    arms.find(Arms.INFLICTS)
        .filter(any -> chance(20))
        .flatMap(id -> turn.definitions().find(Effect.TYPE, id))
        .ifPresent(effect -> victim.afflict(effect, offence.level()));
    if (harm.isPhysical() && defence.get(Stat.THORNS) > 0) {
      Fitness.of(turn, attacker).hurt(defence.get(Stat.THORNS));
      tell(turn, Phrase.of("{Actor} {~be} pricked in return."), attacker, target);
    }
    turn.publish(new Struck(attacker, target));
    return true;
  }

  private void announce(String verb, int damage, boolean critical, boolean blocked) {
    String[] words = verb.split(" ", 2);
    Phrase phrase =
        Phrase.of(
                "{Actor} {~"
                    + words[0]
                    + "} "
                    + (words.length > 1 ? words[1] + " " : "")
                    + "{target} for {damage}"
                    + (blocked ? ", past {target.their} guard" : "")
                    + (critical ? ": a critical hit!" : "."))
            .with("actor", new Definite(attacker))
            .with("target", new Definite(target));
    Text number = Text.of(String.valueOf(damage));
    for (Player viewer : attacker.place().players()) {
      turn.tell(
          viewer,
          Kind.COMBAT,
          phrase
              .with(
                  "damage",
                  viewer.id().equals(target.id())
                      ? number.in(Colour.RED).bold()
                      : viewer.id().equals(attacker.id()) ? number.bold() : number)
              .seenBy(viewer));
    }
  }

  private String verb() {
    return arms.find(Arms.BLOW).orElse(arms.get(Arms.HARM).verb());
  }

  private double base(double roll) {
    return Math.max(
        1, roll + offence.level() + offence.get(Stat.DAMAGE) + offence.get(Stat.STRENGTH) / 2.0);
  }

  private double absorbed(double force, Harm harm) {
    double halving = HALVING_ARMOUR + 2.0 * offence.level();
    double armoured =
        harm.isPhysical()
            ? force * halving / (halving + Math.max(0, defence.get(Stat.ARMOUR)))
            : force;
    return Math.min(
        1e6, Math.max(1, armoured * (100 - Math.min(90, defence.get(harm.resistance()))) / 100));
  }

  private int hitChance() {
    return Math.max(
        25,
        Math.min(98, 85 + offence.get(Stat.ACCURACY) + 2 * (offence.level() - defence.level())));
  }

  private int dodgeChance() {
    return Math.max(
        0, Math.min(MOST_AVOIDED, 3 + defence.get(Stat.DODGE) + defence.get(Stat.AGILITY)));
  }

  private int parryChance() {
    return defence.weapon().isEmpty()
        ? 0
        : Math.max(0, Math.min(MOST_AVOIDED, 5 + defence.get(Stat.PARRY)));
  }

  private boolean chance(int percent) {
    return turn.random().nextInt(100) < percent;
  }
}
