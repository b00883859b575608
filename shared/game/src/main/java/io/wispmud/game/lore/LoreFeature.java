package io.wispmud.game.lore;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Sort;
import java.util.stream.Stream;

/** Adds the lore commands, and supplies lore for models' prompts. */
public final class LoreFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "lore";
  }

  @Override
  public String title() {
    return "Lore and models";
  }

  @Override
  public void register(Registry registry) {
    registry.section(Lore.SECTION);
    registry.field(Lore.KNOWN, Sort.NPC);
    Stream.of(
            new ListLore(),
            new ShowLore(),
            new SearchLore(),
            new ListTags(),
            new AddLore(),
            new EditLore(),
            new RemoveLore())
        .forEach(registry::command);
    registry.mode(AddLore.EDITOR.question(), AddLore.EDITOR);
    registry.mode(EditLore.EDITOR.question(), EditLore.EDITOR);
    registry.on(Recounting.class, (turn, event) -> event.answer(turn));
    registry.on(Chronicled.class, AddLore::take);
  }
}
