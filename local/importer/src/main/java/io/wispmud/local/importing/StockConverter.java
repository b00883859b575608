package io.wispmud.local.importing;

import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Stock;
import io.wispmud.local.diku.AreaRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Converts resets and shops into the lists of what rooms keep, NPCs wear and sell, and things
 * contain. If every copy of a thing gets the same gear, it goes on the prototype; otherwise it goes
 * with each copy.
 */
final class StockConverter {
  private static final int OF_EACH_WARE = 5;

  private final VnumIndex vnums;
  private final ResetSimulator resets;
  private final ImportReport report;
  private final Map<PlacedRecord<?>, List<AreaRecord.Shop>> shops = new HashMap<>();
  private final Map<PlacedRecord<?>, Set<PlacedRecord<?>>> wares = new HashMap<>();
  private final Set<PlacedRecord<?>> forSale = new HashSet<>();
  private final Map<PlacedRecord<?>, Boolean> alike = new HashMap<>();

  StockConverter(VnumIndex vnums, ResetSimulator resets, ImportReport report) {
    this.vnums = vnums;
    this.resets = resets;
    this.report = report;
    vnums.all(AreaRecord.Shop.class).forEach(this::open);
  }

  List<AreaRecord.Shop> shopsOf(PlacedRecord<?> keeper) {
    return shops.getOrDefault(keeper, List.of());
  }

  boolean isForSale(PlacedRecord<?> thing) {
    return forSale.contains(thing);
  }

  void furnish(DefinitionYaml tree, PlacedRecord<AreaRecord.Room> room) {
    limited(tree, "keeps", written(resets.in(room), room.region), room);
  }

  /** Adds equipment, contents and wares to the prototype of a mobile or an object. */
  void equip(DefinitionYaml tree, PlacedRecord<?> thing) {
    ResetSpawn usual =
        isAlike(thing) && !resets.of(thing).isEmpty()
            ? resets.of(thing).get(0)
            : new ResetSpawn(thing, 0);
    gear(usual, thing.region).forEach((key, list) -> limited(tree, key, list, thing));
    limited(
        tree,
        "sells",
        wares.getOrDefault(thing, Set.of()).stream()
            .<Object>map(ware -> OF_EACH_WARE + " " + ware.from(thing.region))
            .toList(),
        thing);
  }

  private void open(PlacedRecord<AreaRecord.Shop> shop) {
    Optional<PlacedRecord<AreaRecord.Mobile>> keeper =
        vnums.find(AreaRecord.Mobile.class, shop.entry.keeper(), shop);
    if (keeper.isEmpty()) {
      report.warn(
          shop.origin(),
          shop.entry.keeper() < 0
              ? "this shop has no keeper."
              : "this shop waits for its keeper, mobile " + shop.entry.keeper() + ".");
      shop.region.head.keep(
          "shops-that-wait",
          List.of(
              "keeper "
                  + shop.entry.keeper()
                  + ", sells "
                  + shop.entry.wares()
                  + ", "
                  + shop.entry.others().get("shop")));
      return;
    }
    shops.computeIfAbsent(keeper.get(), first -> new ArrayList<>()).add(shop.entry);
    Set<PlacedRecord<?>> sold = wares.computeIfAbsent(keeper.get(), first -> new LinkedHashSet<>());
    for (int vnum : shop.entry.wares()) {
      vnums
          .find(AreaRecord.Article.class, vnum, shop)
          .ifPresentOrElse(
              sold::add,
              () ->
                  report.warn(
                      shop.origin(), "this shop waits for object " + vnum + ", which it sells."));
    }
    for (ResetSpawn load : resets.of(keeper.get())) {
      load.contents.stream()
          .filter(
              given ->
                  shop.dialect().isOneFile()
                      && given.thing.entry instanceof AreaRecord.Article ware
                      && ItemConverter.coins(ware).isEmpty())
          .forEach(given -> sold.add(given.thing));
      load.contents.removeIf(given -> sold.contains(given.thing));
    }
    forSale.addAll(sold);
  }

  private boolean isAlike(PlacedRecord<?> thing) {
    return alike.computeIfAbsent(
        thing, first -> resets.of(thing).stream().map(ResetSpawn::gear).distinct().count() <= 1);
  }

  private Map<String, List<Object>> gear(ResetSpawn load, ImportedArea from) {
    List<Object> contents = new ArrayList<>(written(load.contents, from));
    if (load.thing.entry instanceof AreaRecord.Mobile mobile
        && mobile.gold() > 0
        && shopsOf(load.thing).isEmpty()) {
      contents.add(0, Math.min(mobile.gold(), Item.LARGEST_STACK) + " coin");
    }
    Map<String, List<Object>> gear = new LinkedHashMap<>();
    gear.put("wears", written(load.wears, from));
    gear.put("contents", contents);
    gear.values().removeIf(List::isEmpty);
    return gear;
  }

  private List<Object> written(List<ResetSpawn> loads, ImportedArea from) {
    Map<String, List<ResetSpawn>> same =
        loads.stream()
            .collect(
                Collectors.groupingBy(
                    load -> load.thing.whole() + load.gear(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return same.values().stream().map(all -> written(all.get(0), all.size(), from)).toList();
  }

  private Object written(ResetSpawn load, int copies, ImportedArea from) {
    long count =
        (long) copies
            * (load.thing.entry instanceof AreaRecord.Article article
                ? ItemConverter.coins(article).orElse(1)
                : 1);
    String thing =
        (count == 1 ? "" : Math.min(count, Item.LARGEST_STACK) + " ") + load.thing.from(from);
    if (isAlike(load.thing) || (load.wears.isEmpty() && load.contents.isEmpty())) {
      return thing;
    }
    DefinitionYaml own =
        new DefinitionYaml(report, "reset", load.thing.origin()).set("thing", thing);
    gear(load, from).forEach((key, list) -> limited(own, key, list, load.thing));
    return own.written();
  }

  private void limited(DefinitionYaml tree, String key, List<Object> all, PlacedRecord<?> owner) {
    tree.set(key, all.stream().limit(Stock.MOST_SORTS).toList());
    if (all.size() > Stock.MOST_SORTS) {
      report.warn(
          owner.origin(),
          owner.whole()
              + " "
              + key
              + " more than "
              + Stock.MOST_SORTS
              + " sorts of thing. The rest are only kept.");
      owner.region.head.keep(
          "overflow",
          all.stream()
              .skip(Stock.MOST_SORTS)
              .map(each -> owner.id + " " + key + " " + each)
              .toList());
    }
  }
}
