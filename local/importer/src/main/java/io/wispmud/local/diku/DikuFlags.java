package io.wispmud.local.diku;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The names of the flag bits and numbered types in each dialect. Each list is in numeric order, and
 * a hyphen stands for a number with no name.
 */
public enum DikuFlags {
  ROOM(
      "dark death no-mob indoors lawful neutral chaotic no-magic tunnel private",
      "dark death no-mob indoors safe soundproof no-track no-magic tunnel private gods-only house"
          + " house-crash atrium olc bfs-mark world-map",
      "dark - no-mob indoors - - - - - private safe solitary pet-shop no-recall gods-only gods-only"
          + " heroes-only newbies-only law nowhere"),
  SECTOR(
      "inside city field forest hills mountain water deep-water",
      "inside city field forest hills mountain water deep-water air underwater",
      "inside city field forest hills mountain water deep-water - air desert"),
  ACT(
      "special sentinel scavenger npc nice-thief aggressive stay-area wimpy",
      "special sentinel scavenger npc aware aggressive stay-area wimpy attacks-evil attacks-good"
          + " attacks-neutral memory helper no-charm no-summon no-sleep no-bash no-blind no-kill",
      "npc sentinel scavenger - - aggressive stay-area wimpy pet trainer teacher - - - undead -"
          + " cleric mage thief warrior no-align no-purge outdoors - indoors - healer gain"
          + " update-always changer"),
  EXTRA(
      "glow hum dark lock evil invisible magic no-drop bless anti-good anti-evil anti-neutral",
      "glow hum no-rent no-donate no-invisible invisible magic no-drop bless anti-good anti-evil"
          + " anti-neutral anti-mage anti-cleric anti-thief anti-warrior no-sell quest",
      "glow hum dark lock evil invisible magic no-drop bless anti-good anti-evil anti-neutral"
          + " no-remove inventory no-purge rot-death vis-death - non-metal no-locate melt-drop"
          + " had-timer sell-extract - burn-proof no-uncurse"),
  WEAR(
      "take finger neck body head legs feet hands arms shield about waist wrist wield hold throw",
      "take finger neck body head legs feet hands arms shield about waist wrist wield hold",
      "take finger neck body head legs feet hands arms shield about waist wrist wield hold"
          + " no-sacrifice float"),
  TYPE(
      "- light scroll wand staff weapon launcher missile treasure armor potion clothing other trash"
          + " trap container note drink key food money pen boat",
      "- light scroll wand staff weapon furniture - treasure armor potion clothing other trash trap"
          + " container note drink key food money pen boat fountain",
      "- light scroll wand staff weapon - - treasure armor potion clothing furniture trash -"
          + " container note drink key food money pen boat npc_corpse pc_corpse fountain pill"
          + " protect map portal warp_stone room_key gem jewelry jukebox");

  private final String diku;
  private final String circle;
  private final String merc;

  DikuFlags(String diku, String circle, String merc) {
    this.diku = diku;
    this.circle = circle;
    this.merc = merc;
  }

  public String name(int number, Dialect dialect) {
    List<String> names =
        List.of(
            (dialect.isOneFile() ? merc : dialect == Dialect.DIKU ? diku : circle).split(" ", -1));
    return number >= 0 && number < names.size() && !names.get(number).equals("-")
        ? names.get(number)
        : "number-" + number;
  }

  /** Returns the names of the bits that are set, in a new set that the caller may modify. */
  public Set<String> names(long bits, Dialect dialect) {
    return IntStream.range(0, Long.SIZE)
        .filter(bit -> (bits >>> bit & 1) == 1)
        .mapToObj(bit -> name(bit, dialect))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * Parses flags written as numbers or letters, perhaps joined by {@code |}. The lowest bit is
   * {@code A} in ROM and {@code a} in CircleMUD.
   */
  public static Optional<Long> parse(String word, Dialect dialect) {
    long bits = 0;
    for (String part : word.split("\\|", -1)) {
      if (part.matches("[-+]?\\d{1,18}")) {
        bits |= Long.parseLong(part) & 0xffffffffL;
      } else if (part.matches("-?[A-Za-z]+\\d*")) {
        for (char letter : part.replaceAll("[^A-Za-z]", "").toCharArray()) {
          boolean first = Character.isUpperCase(letter) == dialect.isOneFile();
          bits |= 1L << (Character.toLowerCase(letter) - 'a' + (first ? 0 : 26));
        }
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(bits);
  }
}
