package io.wispmud.local.diku;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads shops: a line each in an .are file, and a long record in a .shp file. */
final class ShopReader {
  private static final int SLOTS = 5;
  private static final int MESSAGES = 7;

  private ShopReader() {}

  static List<AreaRecord> section(AreaFileParser reader) {
    AreaTokenizer in = reader.in();
    List<AreaRecord> shops = new ArrayList<>();
    while (!reader.isBetweenRecords()) {
      AreaRecord.Origin origin = reader.origin(-1);
      int keeper = in.whole("the number of a shop's keeper, or 0 to end the shops");
      if (keeper == 0) {
        break;
      }
      List<String> types =
          Stream.generate(() -> in.whole("the five types that the shop buys"))
              .limit(SLOTS)
              .filter(type -> type > 0)
              .map(type -> DikuFlags.TYPE.name(type, reader.dialect()))
              .toList();
      int markup = in.whole("the shop's markup");
      shops.add(
          shop(
              origin,
              keeper,
              List.of(),
              types,
              markup,
              reader.labelled("pays", "opens", "closes"),
              List.of()));
      in.rest();
    }
    return shops;
  }

  /**
   * Reads a .shp file. If its title says v3.0, each list ends with -1; otherwise lists have a fixed
   * length.
   */
  static List<AreaRecord> file(AreaFileParser reader) {
    AreaTokenizer in = reader.in();
    boolean ended = in.next() != '#' && in.string("the shop file's title").contains("v3.0");
    List<AreaRecord> shops = new ArrayList<>();
    while (!reader.isAtEnd()) {
      in.expect(in.peek().matches("#\\d+~"), "# and the number of a shop, ended by ~");
      AreaRecord.Origin origin =
          reader.origin(AreaNumbers.of(in.row("a shop").replaceAll("\\D", "")));
      List<String> wares = list(in, ended, SLOTS, "the number of what the shop sells");
      String profit = "the shop's markup, such as 1.5";
      // Some files in the older format list more than five wares.
      while (!ended && in.peek().matches("-1|\\d{3,}")) {
        wares.add(in.row("a ware"));
      }
      in.expect(in.peek().matches("\\d*\\.?\\d+(\\s.*)?"), profit);
      int markup = (int) Math.round(100 * Double.parseDouble(in.row(profit).split("\\s", 2)[0]));
      String pays = in.row("what the shop pays");
      List<String> types =
          list(in, ended, SLOTS, "a type that the shop buys").stream()
              .filter(type -> !type.matches("0|-1"))
              .map(
                  type ->
                      type.matches("\\d{1,2}")
                          ? DikuFlags.TYPE.name(AreaNumbers.of(type), reader.dialect())
                          : type)
              .toList();
      List<String> messages =
          Stream.generate(() -> in.string("the shop's seven messages")).limit(MESSAGES).toList();
      String manner =
          "temper %d, flags %d"
              .formatted(number(in, "the keeper's temper"), number(in, "the shop's flags"));
      int keeper = number(in, "the number of the shop's keeper");
      String rest =
          "pays %s, %s, refuses %d, rooms %s, hours %s"
              .formatted(
                  pays,
                  manner,
                  number(in, "whom the shop refuses"),
                  String.join(" ", list(in, ended, 1, "a room of the shop")),
                  Stream.generate(() -> String.valueOf(number(in, "the shop's four hours")))
                      .limit(4)
                      .collect(joining(" ")));
      shops.add(
          shop(
              origin,
              keeper,
              wares.stream()
                  .map(ware -> AreaNumbers.of(ware.split("\\s", 2)[0]))
                  .filter(ware -> ware >= 0)
                  .toList(),
              types,
              markup,
              rest,
              messages));
    }
    return shops;
  }

  private static AreaRecord shop(
      AreaRecord.Origin origin,
      int keeper,
      List<Integer> wares,
      List<String> types,
      int markup,
      String terms,
      List<String> messages) {
    Map<String, Object> others = new LinkedHashMap<>();
    others.put("shop", terms + (types.isEmpty() ? "" : ", buys " + String.join(" ", types)));
    if (!messages.isEmpty()) {
      others.put("shop-messages", messages);
    }
    return new AreaRecord.Shop(origin, keeper, wares, !types.isEmpty(), markup, others);
  }

  private static int number(AreaTokenizer in, String what) {
    int number = in.whole(what);
    in.rest();
    return number;
  }

  private static List<String> list(AreaTokenizer in, boolean ended, int length, String what) {
    List<String> items = new ArrayList<>();
    while (ended || items.size() < length) {
      in.expect(!in.peek().endsWith("~"), ended ? what + ", or -1" : what);
      String item = in.row(what).split(";", 2)[0].strip();
      if (ended && item.startsWith("-")) {
        break;
      }
      items.add(item);
    }
    return items;
  }
}
