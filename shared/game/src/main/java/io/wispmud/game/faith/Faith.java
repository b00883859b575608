package io.wispmud.game.faith;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Effect;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The definition of a faith that characters and NPCs can worship. */
record Faith(String id, Traits traits) {
  static final DefinitionType<Faith> TYPE = DefinitionType.of("faith", Faith.class);
  static final Field<String> BLESSING =
      Field.of("blessing", Format.reference(Effect.TYPE), "", "The effect that prayer brings.");
  static final Section<Faith> SECTION =
      Section.of(
          "faiths",
          TYPE,
          List.of(Fields.NAME.required(), Fields.DESCRIPTION, BLESSING),
          Faith::new,
          Faith::id,
          Faith::traits);
  static final Field<String> HELD =
      Field.of("faith", Format.reference(TYPE), "", "What it worships.");
  static final Field<Conversion> CONVERSION =
      Field.memory("conversion", Conversion.class, new Conversion("", Instant.EPOCH));

  /** An NPC's temporary change of faith. */
  record Conversion(String faith, Instant until) {}

  static Optional<Faith> of(Definitions definitions, Being being, Instant now) {
    return Optional.of(being.get(CONVERSION))
        .filter(change -> change.until.isAfter(now))
        .map(Conversion::faith)
        .or(() -> being.traits().find(HELD))
        .flatMap(id -> definitions.find(TYPE, id));
  }

  static Faith mine(Turn turn) {
    return of(turn.definitions(), turn.actor(), turn.now())
        .orElseThrow(() -> new Refusal("You have no faith. Find a shrine, and worship there."));
  }

  String name() {
    return traits.get(Fields.NAME);
  }
}
