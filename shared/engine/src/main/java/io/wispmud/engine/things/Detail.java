package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;

/** A part of a room's scenery that can be looked at, smelt or read, and is not an item. */
@PluginApi
public record Detail(String name, Traits traits) implements Thing {
  @Override
  public String id() {
    return "detail:" + Literals.fold(name);
  }

  @Override
  public Sort sort() {
    return Sort.DETAIL;
  }

  @Override
  public Text mention() {
    return Text.of("the " + English.withoutArticle(name));
  }
}
