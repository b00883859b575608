package io.wispmud.game.actions;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Recital;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Registers the general-purpose verbs that builders use in actions, such as echo, tell, move and
 * set.
 */
public final class ActionsFeature implements BuiltInFeature {
  private static final Format<String> TEXT =
      Formats.PROSE.as(
          String.class, (yaml, prose) -> prose.source(), source -> new Prose(source, null));

  private static final Pattern TARGET =
      Pattern.compile(
          "^((?:whisper|sayto) (?:to )?|(?!(?:say|sayto|whisper|speak|emote|pose) )[a-z]+ (?:.*"
              + " )?)\\$speaker\\b");

  @Override
  public String name() {
    return "actions";
  }

  @Override
  public String title() {
    return "Building";
  }

  @Override
  public void register(Registry registry) {
    registry.verb(
        new Verb(Action.ECHO, TEXT, (scene, action) -> tell(scene, action, viewer -> true)));
    registry.verb(
        new Verb(
            "others",
            TEXT,
            (scene, action) ->
                tell(scene, action, viewer -> scene.player().filter(viewer::isLike).isEmpty())));
    registry.verb(
        new Verb(
            "tell",
            TEXT,
            (scene, action) ->
                scene
                    .player()
                    .ifPresent(
                        player ->
                            scene
                                .turn()
                                .tell(
                                    player,
                                    Kind.ACTION,
                                    scene.recite(action.prose()).readBy(player)))));
    registry.verb(
        new Verb(
            "refuse",
            TEXT,
            (scene, action) -> {
              Recital reason = scene.recite(action.prose());
              throw new Refusal(
                  scene.player().map(reason::readBy).orElseGet(() -> Text.of(reason.plain())));
            }));
    registry.verb(new Verb("move", Room.REFERENCE, ActionsFeature::move));
    Dispatcher dispatcher = registry.dispatcher();
    registry.verb(
        new Verb(
            Action.DO,
            TEXT.checking(line -> forNpcs(dispatcher, line)),
            (scene, action) -> {
              if (scene.source() instanceof Npc npc) {
                npc.now()
                    .ifPresent(
                        still -> dispatcher.runAs(scene.turn(), still, command(scene, action)));
              }
            }));
    AttributeActions.verbs().forEach(registry::verb);
  }

  /**
   * The line that the NPC types. Where $speaker is the command's target, and not part of a message,
   * it is replaced by the actor's id, which cannot match anyone else.
   */
  private static String command(Performance scene, Action action) {
    Being actor = scene.actor();
    String line =
        actor == null
            ? action.argument()
            : TARGET.matcher(action.argument()).replaceFirst("$1#" + actor.id());
    return scene.recite(new Prose(line, action.author())).plain();
  }

  private static String forNpcs(Dispatcher dispatcher, String line) {
    if (dispatcher.isBeyondNpcs(line)) {
      throw new Refusal(
          "An NPC can type only what a player's character does in the world, and not "
              + Literals.quote(line.split(" ", 2)[0])
              + ".");
    }
    return line;
  }

  private static void tell(Performance scene, Action action, Predicate<Player> hears) {
    Recital recital = scene.recite(action.prose());
    scene.place().players().stream()
        .filter(hears)
        .forEach(
            viewer ->
                scene
                    .turn()
                    .tell(
                        viewer,
                        scene.actor() == null ? Kind.AMBIENT : Kind.ACTION,
                        recital.readBy(viewer)));
  }

  /**
   * Moves the player to the named room, provided that its enter lock and draft status admit them.
   */
  private static void move(Performance scene, Action action) {
    Turn turn = scene.turn();
    Place to = turn.world().place(action.argument()).whole();
    scene
        .player()
        .filter(
            player ->
                scene.hasTheRoom(action)
                    && turn.access().mayBeIn(player, to)
                    && turn.access().lets("enter", to, player, to))
        .ifPresent(player -> turn.move(player, to, null));
  }
}
