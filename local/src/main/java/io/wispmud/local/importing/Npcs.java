package io.wispmud.local.importing;

import io.wispmud.local.diku.Entry;
import io.wispmud.local.diku.Flags;
import io.wispmud.local.diku.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Converts mobile records into NPC definitions. Their health and damage are derived from their
 * level, as for any NPC.
 */
final class Npcs {
  private static final List<String> SERVICES =
      List.of("no-kill", "trainer", "teacher", "healer", "changer");

  private final Stocking stocking;
  private final Programs programs;
  private final Report report;
  private final Map<Placed<?>, List<String>> specials = new HashMap<>();

  Npcs(Atlas atlas, Stocking stocking, Programs programs, Report report) {
    this.stocking = stocking;
    this.programs = programs;
    this.report = report;
    for (Placed<Entry.Special> special : atlas.all(Entry.Special.class)) {
      atlas
          .find(Entry.Mobile.class, special.vnum(), special)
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
  static boolean isAggressive(Entry.Mobile mobile) {
    Set<String> flags = Flags.ACT.names(mobile.flags(), mobile.origin().dialect());
    return (flags.contains("aggressive") || flags.contains("attacks-neutral"))
        && !flags.contains("wimpy");
  }

  Tree of(Placed<Entry.Mobile> placed) {
    Entry.Mobile mobile = placed.entry;
    Wording wording = placed.wording();
    Set<String> flags = Flags.ACT.names(mobile.flags(), placed.dialect());
    List<Entry.Shop> shops = stocking.shopsOf(placed);
    String name = wording.noun(mobile.texts());
    Tree tree =
        new Tree(report, "NPC", placed.origin()).note("vnum", placed.vnum()).set("name", name);
    Wording.alias(tree, name, wording.keywords(mobile.texts().keywords()));
    boolean peaceful = !shops.isEmpty() || SERVICES.stream().anyMatch(flags::contains);
    boolean wanders = !flags.remove("sentinel");
    tree.set("short", wording.prose(mobile.texts().line()))
        .set("description", wording.prose(mobile.texts().more()))
        .set(
            "pronouns",
            Map.of("male", "he", "female", "she", "either", "they")
                .getOrDefault(mobile.sex(), "it"))
        .set("level", Numbers.within(mobile.level(), 0, 100))
        .keep("level", mobile.level() > 100 ? mobile.level() : 0)
        .set("peaceful", peaceful)
        .set("aggressive", isAggressive(mobile) && !peaceful)
        .set("wimpy", flags.remove("wimpy") ? 20 : 0)
        .set("faction", flags.remove("helper") ? "helpers" : "")
        .set("scavenges", flags.remove("scavenger"))
        .set("wanders", wanders ? "30%" : "")
        .set("range", wanders ? "not roomtag(" + Rooms.NO_NPCS + ")" : "");
    if (flags.remove("pet")) {
      tree.set("pet", true)
          .set("value", Numbers.within(10L * mobile.level() * mobile.level(), 1, 1_000_000));
    }
    stocking.equip(tree, placed);
    for (Entry.Shop shop : shops) {
      tree.set("buys", shop.buys())
          .set("markup", Numbers.within(shop.markup(), 60, 1000))
          .keepAll(shop.others());
      tree.set("till", shop.buys() ? Numbers.within(mobile.gold(), 1000, 1_000_000) : 0);
    }
    flags.removeAll(
        List.of("npc", "stay-area", isAggressive(mobile) ? "aggressive" : "", "memory", "no-kill"));
    tree.keep("flags", flags).keep("special-procedures", specials.getOrDefault(placed, List.of()));
    programs.keep(tree, placed, mobile.others());
    return tree;
  }
}
