package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.settings.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds one new thing together with what its prototype says that it wears and holds. Contents
 * beyond the limits are left out. To make a thing, call {@link Holder#create}.
 */
@PluginApi
public final class Making {
  private final World world;
  private int left = Limits.THINGS;

  Making(World world) {
    this.world = world;
  }

  /**
   * The designs to create for a stock entry: one pile if it stacks, or else one design for each
   * thing.
   */
  public static List<Design> designs(World world, Stock stock) {
    Design design = stock.design();
    return world.prototypes().traits(design).get(Item.STACKS)
        ? List.of(design.with(Item.COUNT, stock.count()))
        : Collections.nCopies(Math.min(Limits.THINGS, stock.count()), design);
  }

  StoredThing make(Design design) {
    return make(design, 0);
  }

  private StoredThing make(Design design, int depth) {
    left--;
    String id = world.newId();
    Traits traits = world.prototypes().traits(design);
    List<StoredThing> contents = new ArrayList<>();
    for (Design inner :
        Stream.concat(
                items(traits.get(Prototype.WEARS)).map(worn -> worn.with(Item.WORN, true)),
                items(traits.get(Prototype.CONTENTS)))
            .toList()) {
      if (left > 0 && depth < Limits.NESTING) {
        contents.add(make(inner, depth + 1));
      }
    }
    return new StoredThing(id, design, List.copyOf(contents));
  }

  private Stream<Design> items(List<Stock> stocks) {
    return stocks.stream()
        .flatMap(stock -> designs(world, stock).stream())
        .filter(design -> world.prototypes().sort(design) == Sort.ITEM);
  }
}
