package io.wispmud.game.scripts;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Reads and writes the script of something that a builder has named in a script command. */
record ScriptEditing(ScriptFinder scripts, Workpiece piece) {
  static Arg<ScriptEditing> arg(ScriptFinder scripts) {
    return Workpieces.editable("something")
        .map(
            piece -> {
              if (!piece.fields().contains(scripts.field())) {
                throw new Refusal("Scripts are for rooms, exits, items, NPCs and areas.");
              }
              return new ScriptEditing(scripts, piece);
            });
  }

  /** Returns the script, if there is one. A room does not inherit its area's script. */
  Optional<Script> script() {
    Traits traits = piece.fresh().traits();
    return piece instanceof ThingPiece own && own.thing() instanceof Place
        ? traits.own(scripts.field())
        : traits.find(scripts.field());
  }

  Script require() {
    return script()
        .orElseThrow(
            () ->
                new Refusal(
                    piece.mention().capitalised().and(" has no script. See help scripts.")));
  }

  /** The key of the script's stored data; empty for a prototype, since each copy has its own. */
  Optional<String> owner() {
    return piece instanceof ThingPiece
        ? running().map(AttachedScript::owner)
        : Optional.of(home())
            .filter(home -> !(piece.definition().orElseThrow().value() instanceof Prototype));
  }

  String home() {
    return running()
        .map(AttachedScript::home)
        .orElseGet(
            () -> {
              Blueprint<?> own = piece.definition().orElseThrow();
              return own.value() instanceof Area
                  ? AttachedScript.ofArea(own.id())
                  : own.value() instanceof Room
                      ? AttachedScript.ofRoom(own.id())
                      : AttachedScript.ofPrototype(
                          piece
                              .turn()
                              .world()
                              .prototypes()
                              .declaring(own.id(), scripts.field())
                              .orElseGet(own::id));
            });
  }

  /**
   * Refuses unless the caller may edit the script where it is defined. Its log and its on/off
   * switch need that right, because everything that inherits the script shares them.
   */
  ScriptEditing whereWritten() {
    require();
    AttachedScript.prototypeOf(home())
        .flatMap(id -> Blueprint.find(piece.turn(), Prototype.TYPE, id))
        .ifPresent(own -> new DefinitionPiece(piece.turn(), own).needing(Rights.EDIT));
    return this;
  }

  ScriptLog health() {
    return ScriptLog.of(piece.turn(), home(), require());
  }

  /** Replaces the script, or removes it if the source is blank. */
  void write(String source) {
    Turn turn = piece.turn();
    if (source.isBlank()) {
      require();
      piece.edit(traits -> traits.without(scripts.field()));
      turn.require(
          script().isEmpty(),
          "That script is its prototype's. Remove it there, or use script/off.");
      turn.reply(Text.of("You remove the script of ").and(piece.mention()).and("."));
      return;
    }
    piece.assign(scripts.field(), source);
    turn.rows().delete(ScriptLog.ref(home()));
    List<String> hooks = require().hooks();
    turn.reply(
        Text.of("You script ")
            .and(piece.mention())
            .and(
                hooks.isEmpty()
                    ? ". It has no handler, so it will never run. See help scripts."
                    : ": " + String.join(", ", hooks) + "."));
    hooks.stream()
        .filter(hook -> hook.startsWith(Script.COMMAND))
        .map(hook -> hook.split(" ", -1)[1])
        .distinct()
        .filter(turn.lexicon()::isCommand)
        .forEach(
            word ->
                turn.reply(
                    "The game has a command "
                        + word
                        + ". Yours gets only the lines that it refuses."));
    new ScriptTimers(scripts).start(turn, turn.here(), turn.actor());
  }

  private Optional<AttachedScript> running() {
    return piece.fresh() instanceof ThingPiece own
        ? scripts.on(own.thing(), own.place())
        : Optional.empty();
  }
}
