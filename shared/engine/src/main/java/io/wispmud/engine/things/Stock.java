package io.wispmud.engine.things;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A quantity of things to make from one prototype, written {@code coin} or {@code 5 coin}.
 *
 * @param gear what these wear and hold, in place of what their prototype says
 */
@PluginApi
public record Stock(
    String prototype, int count, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Traits gear) {
  public static final int MOST_SORTS = 50;
  private static final Pattern COUNTED = Pattern.compile("([1-9]\\d{0,8}) +(\\S.*)");

  public static final Format<Stock> FORMAT =
      Format.scalar(Stock.class, Stock::read, Stock::prototype)
          .writtenBy(
              (stock, writing) ->
                  writing
                      .reference(Prototype.TYPE, stock.prototype)
                      .map(id -> stock.count == 1 ? id : stock.count + " " + id));

  private static final Field<Stock> THING =
      Field.of("thing", FORMAT, new Stock("", 1), "A prototype, perhaps after a number.")
          .required();

  public Stock(String prototype, int count) {
    this(prototype, count, null);
  }

  public static Field<List<Stock>> field(String key, String help) {
    return listing(key, FORMAT, help);
  }

  /** Like {@link #field}, and an entry may be {@code {thing: 2 guard, wears: [pike]}}. */
  public static Field<List<Stock>> geared(String key, String help) {
    // The long form's fields are themselves made by this method, so they are looked up lazily.
    Supplier<Format<Traits>> whole =
        () -> Mapping.orJust(THING, Mapping.of(THING, Prototype.WEARS, Prototype.CONTENTS));
    return listing(
        key,
        new Format<>(
            FORMAT.type(),
            yaml -> yaml.isMapping() ? whole.get().read(yaml).map(Stock::of) : FORMAT.read(yaml),
            (stock, writing) ->
                whole
                    .get()
                    .write(
                        stock
                            .design()
                            .traits()
                            .with(THING, new Stock(stock.prototype, stock.count)),
                        writing),
            vocabulary -> Map.of("type", List.of("string", "number", "object"))),
        help);
  }

  /** Merges entries that have the same prototype and gear, adding their counts. */
  public static List<Stock> summed(List<Stock> all) {
    Map<Design, Stock> sums = new LinkedHashMap<>();
    all.forEach(
        stock ->
            sums.merge(
                stock.design(),
                stock,
                (one, other) -> one.times(Math.min(Item.LARGEST_STACK, one.count + other.count))));
    return List.copyOf(Format.atMost(MOST_SORTS, sums, sums.size()).values());
  }

  public Stock times(int other) {
    return new Stock(prototype, other, gear);
  }

  /** The design of one of the things. */
  public Design design() {
    return Design.from(prototype).with(gear == null ? Traits.NONE : gear);
  }

  /** Whether a thing has this entry's prototype and gear. */
  public boolean gave(Design made) {
    return prototype.equals(made.prototype())
        && gearOf(made.traits()).equals(gearOf(design().traits()));
  }

  private static List<Optional<List<Stock>>> gearOf(Traits traits) {
    return List.of(traits.own(Prototype.WEARS), traits.own(Prototype.CONTENTS));
  }

  private static Field<List<Stock>> listing(String key, Format<Stock> each, String help) {
    return Field.of(key, each.list(MOST_SORTS).checking(Stock::summed), List.of(), help);
  }

  private static Stock of(Traits whole) {
    Traits gear = whole.without(THING);
    Stock bare = whole.get(THING);
    return new Stock(bare.prototype, bare.count, gear.equals(Traits.NONE) ? null : gear);
  }

  private static Stock read(Yaml yaml, String text) {
    Matcher counted = COUNTED.matcher(text.strip());
    boolean several = counted.matches();
    return new Stock(
        yaml.source()
            .resolve(Prototype.TYPE, yaml.area(), several ? counted.group(2) : text.strip()),
        several ? Integer.parseInt(counted.group(1)) : 1);
  }
}
