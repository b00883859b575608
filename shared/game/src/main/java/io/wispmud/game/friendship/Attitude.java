package io.wispmud.game.friendship;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.things.Prototype;
import java.util.List;

/** One NPC's attitude towards another. */
enum Attitude {
  BEFRIEND("friends", "The NPCs that it is friends with, and helps.", "is a friend to"),
  SERVE("serves", "The NPCs that it takes orders from, and helps.", "takes orders from"),
  SHUN("foes", "The NPCs that it is at odds with, and never helps.", "is at odds with");

  private final String key;
  private final String help;
  private final String words;

  Attitude(String key, String help, String words) {
    this.key = key;
    this.help = help;
    this.words = words;
  }

  Field<List<String>> field() {
    return Field.of(key, Prototype.REFERENCE.list(20), List.of(), help);
  }

  String words() {
    return words;
  }
}
