package io.wispmud.game.scripts;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Source;
import io.wispmud.engine.fields.Vocabulary;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Authority;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the ids and actions that a script names, with the rights of the script's author.
 *
 * @param area the area in which the script is defined, where ids with no area are looked for first
 */
record AuthorScope(Authority authority, String area) implements Source {
  static AuthorScope of(ScriptRun run) {
    return of(run.turn(), run.scripted());
  }

  static AuthorScope of(Turn turn, AttachedScript attached) {
    return new AuthorScope(
        new Authority(turn, attached.script().author()),
        AttachedScript.prototypeOf(attached.home())
            .map(Ids::area)
            .orElseGet(attached.place()::area));
  }

  Optional<String> find(DefinitionType<?> type, String name) {
    String bare = Literals.crop(Literals.fold(name), 2 * Limits.NAME_CHARACTERS);
    return Stream.of(area, Ids.COMMON)
        .map(each -> Ids.within(each, bare))
        .filter(
            id ->
                Ids.isPart(Ids.name(id))
                    && Ids.isPart(Ids.area(id))
                    && authority.turn().definitions().find(type, id).isPresent()
                    && authority.has(rights -> rights.mayReach(Ids.area(id))))
        .findFirst();
  }

  Action action(String line) {
    return Action.Style.ACTIONS
        .format()
        .read(Yaml.typed(this, area, "act", Literals.oneLine(line)))
        .orElseThrow();
  }

  @Override
  public Vocabulary vocabulary() {
    return authority.turn().lexicon();
  }

  @Override
  public @Nullable String author() {
    return authority.author();
  }

  @Override
  public void problem(int line, String fault) {
    throw new Refusal(fault);
  }

  @Override
  public String resolve(DefinitionType<?> type, String within, String name) {
    return find(type, name)
        .orElseThrow(
            () -> new Refusal("There is no " + type.name() + " " + Literals.quote(name) + "."));
  }

  @Override
  public boolean mayMark(String category) {
    return authority.has(rights -> rights.mayMark(category));
  }
}
