package io.wispmud.game.friendship;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import io.wispmud.game.aggression.Rallying;
import io.wispmud.game.combat.Assailing;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.items.Gave;
import io.wispmud.game.socials.Gestured;
import io.wispmud.game.topics.Talked;
import java.util.List;
import java.util.stream.Stream;

/** Registers NPCs' regard for characters, their attitudes to each other, and persuasion. */
public final class FriendshipFeature implements BuiltInFeature {
  private static final Field<List<String>> LIKES =
      Field.of("likes", Prototype.REFERENCE.list(20), List.of(), "The gifts that win its regard.");
  private static final List<String> KIND_SOCIALS =
      List.of("friendly", "respectful", "affectionate", "approving");

  @Override
  public String name() {
    return "friendship";
  }

  @Override
  public String title() {
    return "Company";
  }

  @Override
  public void register(Registry registry) {
    Stream.concat(
            Stream.of(LIKES, Regard.RESERVE, PersuasionRules.FIELD),
            Stream.of(Attitude.values()).map(Attitude::field))
        .forEach(field -> registry.field(field, Sort.NPC));
    Stream.of(new ShowRegard(), new Persuade(), new Recruit()).forEach(registry::command);
    registry.verb(
        new Verb(
            "regard",
            Formats.whole(-100, 100)
                .as(String.class, (yaml, points) -> points.toString(), Integer::valueOf),
            (scene, action) -> {
              if (scene.source() instanceof Npc npc) {
                scene
                    .player()
                    .ifPresent(
                        player ->
                            Regard.add(
                                scene.turn(),
                                player,
                                npc,
                                Integer.parseInt(action.argument()),
                                ""));
              }
            }));
    registry.lockFunctions().add(LockFunction.ofCharacter("friend([npc])", Regard::holds));
    registry.on(
        Talked.class,
        (turn, event) -> Regard.add(turn, event.player(), event.npc(), 1, "ask " + event.about()));
    registry.on(
        Gestured.class,
        (turn, event) -> {
          if (event.actor() instanceof Player player
              && event.target() instanceof Npc npc
              && KIND_SOCIALS.contains(event.category())) {
            Regard.add(turn, player, npc, 1, "social");
          }
        });
    registry.on(Gave.class, FriendshipFeature::gift);
    registry.on(
        Pleading.class,
        (turn, event) -> PersuasionRules.hear(turn, event.player(), event.npc(), event.plea()));
    registry.on(Attacked.class, FriendshipFeature::attacked);
    registry.on(
        Rallying.class,
        (turn, event) ->
            turn.require(
                NpcAttitudes.attitude(turn, event.helper(), event.friend())
                    .filter(Attitude.SHUN::equals)
                    .isEmpty(),
                "They have fallen out."));
  }

  /**
   * Adds regard for a gift that the NPC likes. The gift is destroyed unless it is unique, or the
   * NPC's inventory would fill up.
   */
  private static void gift(Turn turn, Gave gift) {
    if (gift.giver() instanceof Player player
        && gift.taker() instanceof Npc npc
        && npc.principal().isEmpty()
        && npc.get(LIKES).stream().anyMatch(gift.gift()::isA)) {
      turn.tell(
          player,
          Kind.INFO,
          new Definite(npc).mention().capitalised().and(" is pleased with that."));
      Regard.add(turn, player, npc, 2 * Math.min(50, gift.gift().count()), "");
      if (!gift.gift().design().original()) {
        turn.attempt(gift.gift()::destroy);
      }
    }
  }

  private static void attacked(Turn turn, Attacked attack) {
    if (attack.attacker() instanceof Player player
        && attack.victim() instanceof Npc npc
        && attack.cause() == Attacked.Cause.UNPROVOKED) {
      Regard.lose(turn, player, npc);
    }
    for (Npc npc :
        attack.cause() == Attacked.Cause.HELP ? List.<Npc>of() : attack.victim().place().npcs()) {
      boolean loyal =
          attack.victim() instanceof Npc other
              ? NpcAttitudes.attitude(turn, npc, other)
                  .filter(attitude -> attitude != Attitude.SHUN)
                  .isPresent()
              : turn.rows().glancing(() -> Regard.isFriend(attack.victim(), npc));
      if (loyal && npc.principal().isEmpty()) {
        turn.publish(new Assailing(npc, attack.attacker(), Attacked.Cause.HELP));
      }
    }
  }
}
