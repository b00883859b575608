package io.wispmud.local.importing;

import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.things.Fields;
import io.wispmud.local.diku.AreaRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the YAML map of one definition: its fields, followed by attributes for the values that
 * WispMUD has no field for.
 */
final class DefinitionYaml {
  /** The most characters of attributes to keep, which is well within a definition's size limit. */
  private static final int MOST_KEPT = 80_000;

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Map<String, Object> attributes = new LinkedHashMap<>();
  private final ImportReport report;
  private final String noun;
  private final AreaRecord.Origin origin;
  private int kept;

  DefinitionYaml(ImportReport report, String noun, AreaRecord.Origin origin) {
    this.report = report;
    this.noun = noun;
    this.origin = origin;
  }

  /** Sets a field, unless the value is empty, false or zero. */
  DefinitionYaml set(String key, Object value) {
    if (!isNothing(value)) {
      fields.put(key, value);
    }
    return this;
  }

  /**
   * Sets an informational attribute, such as the vnum. The report does not count it as an
   * unconverted value.
   */
  DefinitionYaml note(String key, Object value) {
    attributes.put(key, value);
    return this;
  }

  /**
   * Stores a value with no WispMUD equivalent as an attribute, and counts it in the report. Each
   * item of a list counts separately.
   */
  DefinitionYaml keep(String key, Object value) {
    if (isNothing(value)) {
      return this;
    } else if (value instanceof Collection<?> list) {
      List<Object> all =
          new ArrayList<>(attributes.get(key) instanceof List<?> old ? old : List.of());
      list.stream().filter(item -> fits(key, item)).map(DefinitionYaml::tidy).forEach(all::add);
      attributes.put(key, all);
    } else if (fits(key, value)) {
      attributes.put(key, tidy(value));
    }
    return this;
  }

  DefinitionYaml keepAll(Map<String, Object> others) {
    others.forEach(this::keep);
    return this;
  }

  Map<String, Object> written() {
    Map<String, Object> all = new LinkedHashMap<>(fields);
    if (!attributes.isEmpty()) {
      all.put("attributes", attributes);
    }
    return all;
  }

  private boolean fits(String key, Object value) {
    int length = value.toString().length();
    if (kept + length > MOST_KEPT
        || (attributes.size() >= Fields.MOST_ATTRIBUTES - 2 && !attributes.containsKey(key))) {
      report.warn(
          origin,
          "there is no space for one of this "
              + noun
              + "'s "
              + key
              + ". It is only in the source.");
      return false;
    }
    kept += length;
    report.count(noun + ": " + key, 1);
    return true;
  }

  private static Object tidy(Object value) {
    return value instanceof String text ? Yaml.tidy(text) : value;
  }

  private static boolean isNothing(Object value) {
    return value.equals("")
        || value.equals(false)
        || (value instanceof Number number && number.doubleValue() == 0)
        || (value instanceof Collection<?> list && list.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty());
  }
}
