package io.wispmud.engine.upgrade;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.BundledText;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.turn.Turn;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What {@code worlds/common} last gave a game, by which an upgrade tells the definitions that it
 * may replace from those that the game has made its own.
 *
 * @param files the digest of the common files; empty for a game that WispMUD 0.1 last loaded
 * @param given each definition's fingerprint by its key, or {@link #OVERRIDDEN}
 */
record CommonRecord(String files, Map<String, String> given) {
  /** In place of a fingerprint: the world's own files define it. */
  static final String OVERRIDDEN = "";

  private static final Ref<CommonRecord> ROW = RowType.of("common", CommonRecord.class).at("game");
  private static final int FINGERPRINT_CHARACTERS = 12;

  static CommonRecord of(Turn turn) {
    return turn.rows().get(ROW).orElseGet(() -> new CommonRecord("", Map.of()));
  }

  /** What WispMUD 0.1, which kept no record, gave every game. */
  static Map<String, String> givenByFirstRelease() {
    return BundledText.lines(CommonRecord.class, "original-common.txt").stream()
        .map(line -> line.split(" ", 2))
        .collect(Collectors.toMap(parts -> parts[1], parts -> parts[0]));
  }

  /** Digests a definition as a world file has it. That outlasts migrations, as world files do. */
  static String fingerprint(Blueprint<?> definition, Lexicon lexicon) {
    return Secrets.hash(
            Json.write(sorted(definition.written(lexicon, (type, id) -> true).orElse(Map.of()))))
        .substring(0, FINGERPRINT_CHARACTERS);
  }

  void save(Turn turn) {
    turn.rows().put(ROW, this);
  }

  /** The order in which features declare their fields must not change a fingerprint. */
  private static Object sorted(Object written) {
    if (written instanceof Map<?, ?> map) {
      Map<String, Object> inOrder = new TreeMap<>();
      map.forEach((key, value) -> inOrder.put(key.toString(), sorted(value)));
      return inOrder;
    }
    return written instanceof Collection<?> items
        ? items.stream().map(CommonRecord::sorted).toList()
        : written;
  }
}
