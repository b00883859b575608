package io.wispmud.engine.worldfile;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Writing;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the stored authors of texts and actions that a load does not change. World files record no
 * author, and what they give runs with every right, so reloading an unchanged value must not
 * replace it.
 */
record Authorship(Writing writing) {
  Traits keep(Traits stored, Traits wanted, List<Field<?>> fields) {
    Traits kept = wanted;
    if (fields.contains(Room.EXITS)) {
      kept =
          kept.changing(
                  Room.EXITS,
                  exits ->
                      exits.stream()
                          .map(exit -> new Exit(exit.name(), part(stored.get(Room.EXITS), exit)))
                          .toList())
              .changing(
                  Room.DETAILS,
                  details ->
                      details.stream()
                          .map(
                              detail ->
                                  new Detail(detail.name(), part(stored.get(Room.DETAILS), detail)))
                          .toList());
    }
    for (Field<?> field : fields) {
      kept = keep(stored, kept, field);
    }
    return kept;
  }

  private Traits part(List<? extends Thing> stored, Thing wanted) {
    return stored.stream()
        .filter(wanted::isLike)
        .findFirst()
        .map(old -> keep(old.traits(), wanted.traits(), writing.vocabulary().fields(wanted.sort())))
        .orElseGet(wanted::traits);
  }

  private <T> Traits keep(Traits stored, Traits wanted, Field<T> field) {
    return stored
        .own(field)
        .filter(
            old ->
                field
                    .write(wanted, writing)
                    .map(Json::write)
                    .filter(
                        text ->
                            field.write(stored, writing).map(Json::write).equals(Optional.of(text)))
                    .isPresent())
        .map(old -> wanted.with(field, old))
        .orElse(wanted);
  }
}
