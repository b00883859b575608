package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaNumbers;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.DikuFlags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Converts mobile records into NPC definitions. Their health and damage are derived from their
 * level, as for any NPC.
 */
final class NpcConverter {
  private static final List<String> SERVICES =
      List.of("no-kill", "trainer", "teacher", "healer", "changer");

  private final StockConverter stockConverter;
  private final ProgramConverter programConverter;
  private final ImportReport report;
  private final Map<PlacedRecord<?>, List<String>> specials = new HashMap<>();

  NpcConverter(
      VnumIndex vnums,
      StockConverter stockConverter,
      ProgramConverter programConverter,
      ImportReport report) {
    this.stockConverter = stockConverter;
    this.programConverter = programConverter;
    this.report = report;
    for (PlacedRecord<AreaRecord.Special> special : vnums.all(AreaRecord.Special.class)) {
      vnums
          .find(AreaRecord.Mobile.class, special.vnum(), special)
          .ifPresentOrElse(
              mobile ->
                  specials
                      .computeIfAbsent(mobile, first -> new ArrayList<>())
                      .add(special.entry.name()),
              () ->
                  special.region.head.keep(
                      "special-procedures", List.of(special.vnum() + " " + special.entry.name())));
    }
  }

  /**
   * Whether a mobile would attack a WispMUD character, who has neutral alignment and never sleeps.
   * A wimpy mobile attacks only sleepers.
   */
  static boolean isAggressive(AreaRecord.Mobile mobile) {
    Set<String> flags = DikuFlags.ACT.names(mobile.flags(), mobile.origin().dialect());
    return (flags.contains("aggressive") || flags.contains("attacks-neutral"))
        && !flags.contains("wimpy");
  }

  DefinitionYaml of(PlacedRecord<AreaRecord.Mobile> placed) {
    AreaRecord.Mobile mobile = placed.entry;
    TextConverter wording = placed.wording();
    Set<String> flags = DikuFlags.ACT.names(mobile.flags(), placed.dialect());
    List<AreaRecord.Shop> shops = stockConverter.shopsOf(placed);
    String name = wording.noun(mobile.texts());
    DefinitionYaml tree =
        new DefinitionYaml(report, "NPC", placed.origin())
            .note("vnum", placed.vnum())
            .set("name", name);
    TextConverter.alias(tree, name, wording.keywords(mobile.texts().keywords()));
    boolean peaceful = !shops.isEmpty() || SERVICES.stream().anyMatch(flags::contains);
    boolean wanders = !flags.remove("sentinel");
    tree.set("short", wording.prose(mobile.texts().line()))
        .set("description", wording.prose(mobile.texts().more()))
        .set(
            "pronouns",
            Map.of("male", "he", "female", "she", "either", "they")
                .getOrDefault(mobile.sex(), "it"))
        .set("level", AreaNumbers.within(mobile.level(), 0, 100))
        .keep("level", mobile.level() > 100 ? mobile.level() : 0)
        .set("peaceful", peaceful)
        .set("aggressive", isAggressive(mobile) && !peaceful)
        .set("wimpy", flags.remove("wimpy") ? 20 : 0)
        .set("faction", flags.remove("helper") ? "helpers" : "")
        .set("scavenges", flags.remove("scavenger"))
        .set("wanders", wanders ? "30%" : "")
        .set("range", wanders ? "not roomtag(" + RoomConverter.NO_NPCS + ")" : "");
    if (flags.remove("pet")) {
      tree.set("pet", true)
          .set("value", AreaNumbers.within(10L * mobile.level() * mobile.level(), 1, 1_000_000));
    }
    stockConverter.equip(tree, placed);
    for (AreaRecord.Shop shop : shops) {
      tree.set("buys", shop.buys())
          .set("markup", AreaNumbers.within(shop.markup(), 60, 1000))
          .keepAll(shop.others());
      tree.set("till", shop.buys() ? AreaNumbers.within(mobile.gold(), 1000, 1_000_000) : 0);
    }
    flags.removeAll(
        List.of("npc", "stay-area", isAggressive(mobile) ? "aggressive" : "", "memory", "no-kill"));
    tree.keep("flags", flags).keep("special-procedures", specials.getOrDefault(placed, List.of()));
    programConverter.keep(tree, placed, mobile.others());
    return tree;
  }
}
