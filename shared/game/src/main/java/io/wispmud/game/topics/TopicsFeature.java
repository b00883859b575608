package io.wispmud.game.topics;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.turn.Verb;
import java.util.stream.Stream;

/** Registers the commands for talking to NPCs, and the topics that characters learn. */
public final class TopicsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "topics";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void register(Registry registry) {
    registry.section(LearnedTopic.SECTION);
    Stream.of(TalkTo.TALK, Ask.ANSWERS).forEach(field -> registry.field(field, Sort.NPC));
    Stream.of(new TalkTo(), new Ask(registry.dispatcher()), new Recall())
        .forEach(registry::command);
    registry.verb(
        new Verb(
            "learn",
            Format.reference(LearnedTopic.TYPE),
            (scene, action) ->
                scene
                    .player()
                    .ifPresent(
                        player -> LearnedTopic.learn(scene.turn(), player, action.argument()))));
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "knows(topic)",
                trial ->
                    LearnedTopic.known(trial.world().definitions(), trial.character()).stream()
                        .anyMatch(
                            topic -> trial.namesOwn(LearnedTopic.TYPE, topic.id(), topic.name()))));
  }
}
