package io.wispmud.game.scripts;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.Balked;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.things.Room;
import java.util.List;
import java.util.stream.Stream;

/** Registers builders' scripts: their field, their commands, and the events that run them. */
public final class ScriptsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "scripts";
  }

  @Override
  public String title() {
    return "Building";
  }

  @Override
  public List<String> switches() {
    return List.of("scripts");
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(ScriptLog.NEWS);
  }

  @Override
  public void register(Registry registry) {
    ScriptFinder scripts = ScriptFinder.create(registry.dispatcher());
    registry.field(scripts.field(), Sort.AREA, Sort.ROOM, Sort.EXIT, Sort.ITEM, Sort.NPC);

    EditScript edit = new EditScript(scripts);
    Stream.of(
            new SetScript(scripts),
            edit,
            new ShowScriptLog(scripts),
            new SwitchScript(scripts, false),
            new SwitchScript(scripts, true))
        .forEach(registry::command);
    registry.mode(edit.editor().question(), edit.editor());

    ScriptVetoes vetoes = new ScriptVetoes(scripts);
    ScriptTimers scriptTimers = new ScriptTimers(scripts);
    vetoes.listen(registry);
    new ScriptEvents(scripts, vetoes, scriptTimers).listen(registry);
    new ScriptFunctionCalls(scripts).declare(registry);
    registry.timer(ScriptTimers.TIMER, scriptTimers::strike);

    ScriptCommandMatcher scriptCommandMatcher =
        new ScriptCommandMatcher(scripts, registry.commands().established());
    registry
        .clashes()
        .addField("script command", scripts.field(), ScriptCommandMatcher::commandsOf);
    registry.interpreter(Layer.OFFERS, scriptCommandMatcher::early);
    registry.interpreter(Layer.LAST, scriptCommandMatcher::late);
    registry.interpreter(Layer.GESTURES, scriptCommandMatcher::late);

    registry.on(Balked.class, (turn, event) -> ScriptRunner.of(turn, scripts).balked(event));
    registry.on(LoggedIn.class, ScriptLog::greet);
    registry.on(
        Redefined.class,
        (turn, event) ->
            event
                .before(Room.class)
                .filter(
                    room ->
                        event.removes(Room.class) && room.traits().own(scripts.field()).isPresent())
                .ifPresent(
                    room -> turn.rows().delete(ScriptData.ref(AttachedScript.ofRoom(room.id())))));
  }
}
