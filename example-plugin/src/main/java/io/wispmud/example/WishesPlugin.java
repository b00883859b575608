package io.wispmud.example;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.turn.ScriptFunction;
import io.wispmud.engine.turn.Verb;
import java.util.List;

/**
 * An example plugin to copy. It adds a command, an event listener, a lock function, an action and a
 * script function, and wraps the built-in {@code inventory} command.
 *
 * <p>The game finds it through {@code META-INF/services/io.wispmud.engine.Feature}.
 */
public final class WishesPlugin implements Feature {
  /**
   * The argument of the script function, as in {@code plugins.wishes({last: 3})}.
   *
   * @param last how many of the latest wishes to return
   */
  public record Wanted(int last) {}

  @Override
  public String title() {
    return "Wishes";
  }

  @Override
  public void declare(StoredData data) {
    data.ofCharacter().row(Wishes.ROW);
  }

  @Override
  public void register(Registry registry) {
    registry.command(new Wish());
    registry.command(new InventoryWithWishes(registry.commands().remove("inventory")));
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "wished()",
                trial -> !Wishes.of(trial.world().rows(), trial.character()).all().isEmpty()));
    registry.verb(
        new Verb(
            "grant",
            Formats.NAME,
            (scene, action) ->
                scene
                    .player()
                    .ifPresent(player -> Wishes.grant(scene.turn(), player, action.argument()))));
    registry.function(
        ScriptFunction.reading(
            "wishes",
            Wanted.class,
            (scene, author, wanted) ->
                scene
                    .player()
                    .map(player -> Wishes.of(scene.turn().rows(), player).last(wanted.last()))
                    .orElse(List.of())));
  }
}
