package io.wispmud.game;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What holds for every command. */
class CommandsTest {
  private static final Optional<Rank> OWNER = Optional.of(Rank.OWNER);

  private final TestGame game = new TestGame();

  private List<Spec> specs(Optional<Rank> rank) {
    return game.registry().commands().openTo(rank).stream().map(Commands.Entry::spec).toList();
  }

  /** Sets the scene that the examples speak of. */
  private static Rig.Chair ownerInTheScene() {
    return scene(new TestGame()).get("Root");
  }

  private static Map<String, Rig.Chair> scene(TestGame scene) {
    Rig.Chair ann = scene.join("Ann");
    Rig.Chair cy = scene.join("Cy");
    Rig.Chair owner = scene.join("Root", Rank.OWNER);
    owner.types(
        "create coffer:chest",
        "create brass key",
        "edit coffer/key = brass key",
        "create strongbox:chest",
        "edit strongbox/key = brass key",
        "lock strongbox",
        "door/open hatch = hatch cover",
        "create staff",
        "edit staff/slot = hand",
        "create cloak",
        "edit cloak/slot = body",
        "create hat",
        "edit hat/slot = head",
        "wear hat",
        "create candle:lamp",
        "light candle",
        "area/create annex",
        "home",
        "terrain/fill heath = lawn from 0,0 to 9,9",
        "create lantern:lamp",
        "create/drop basket:container",
        "create apple",
        "put apple in basket",
        "create ferryman:npc",
        "reset/keep ferryman",
        "chatter/add wind = It blows.",
        "channel/create rest room",
        "channel/ban rest room = Ann",
        "ignore Cy",
        "charcreate Lark",
        "nick wave = :waves.",
        "ban 198.51.100.7",
        "noise/add Drip.",
        "respond ferryman = fare -> say Tuppence.",
        "populace/add npc = loft",
        "dig/tel Punt",
        "vehicle punt = gate",
        "home");
    ann.types("charcreate Finch", "page Root = Hello.", "mail Root = Hello.");
    return Map.of("Root", owner, "Ann", ann, "Cy", cy);
  }

  /**
   * What some examples need first, by a pattern for them. A line is Root's, unless it starts with
   * another name.
   */
  private static final Map<String, String> PREPARATIONS =
      Map.ofEntries(
          Map.entry("disembark|steer .*", "board"),
          Map.entry("lore .*", "lore add faction The Salt Guild = They tax the weir."),
          Map.entry("draft.*", "aidescribe here|wait"),
          Map.entry("botadmin login .*", "botadmin max 1"),
          Map.entry("botadmin logout .*", "botadmin max 1|botadmin login Tansy"),
          Map.entry("flee.*", "kill ferryman"),
          Map.entry("script/(log|off|on) .*", "script here = on('say', e => log(e.text))"),
          Map.entry("assist .*", "Cy> kill ferryman"),
          Map.entry("use .*|guild leave .*", "guild join wardens"),
          Map.entry(
              "loot",
              "give staff to ferryman|edit ferryman/bonuses = {health: -9}|kill ferryman|wait"),
          Map.entry("reclaim", "edit ferryman/level = 20|kill ferryman|wait"),
          Map.entry(
              "list|(buy|sell|value) .*",
              "prototype loaf|edit item loaf/value = 2|edit staff/value = 8|edit ferryman/sells = 3"
                  + " loaf|edit ferryman/buys = yes|spawn 9 coin|get coins"),
          Map.entry("eat .*", "get apple from basket|edit apple/eaten = heal 5"),
          Map.entry("drink .*", "create tonic|edit tonic/drunk = heal 5"),
          Map.entry(
              "sharpen .*|repair .*",
              "create dirk|edit dirk/damage = 1d4|edit dirk/harm = pierce|create whetstone|edit"
                  + " whetstone/hones = yes|copy dirk = blunted knife|get all|sharpen knife|edit"
                  + " ferryman/mends = yes|spawn 9 coin|get coins"),
          Map.entry("enchant .*", "create rune|edit rune/enchants = {wits: 1}"),
          Map.entry(
              "uncurse .*", "create black ring|edit ring/cursed = yes|edit hat/uncurses = yes"),
          Map.entry(
              "gather .*|craft .*",
              "prototype nettle|create/drop nettles:node|edit nettles/yields = nettle|define recipe"
                  + " soup = name: nettle soup, needs: [lamp], makes: [nettle]"),
          Map.entry("party( leave| kick .*| say .*)?", "invite Cy|Cy> party accept"),
          Map.entry("party accept", "Ann> invite Root"),
          Map.entry("unfollow", "follow Cy"),
          Map.entry(
              "(persuade|recruit|convert) .*|worship|pray",
              "create/drop gardener:npc|edit ferryman/pleas = {befriend: nod, join: nod, worship:"
                  + " nod}|define faith lamp = name: the Lamp|edit here/shrine = lamp|worship"),
          Map.entry(
              "treat .*",
              "prototype pippin|define effect ague = name: ague, remedies: [pippin]|edit"
                  + " ferryman/ailment = ague|edit item pippin/aliases = apple|spawn pippin|get"
                  + " pippin"),
          Map.entry("break .*", "get apple from basket|edit apple/breaks = It bursts."),
          Map.entry(
              "quest (accept|info).*",
              "define quest apples = name: Apples, giver: ferryman, stages: [{name: Go, parts:"
                  + " [{explore: loft}]}]"),
          Map.entry(
              "quest abandon .*|tutorial.*",
              "define quest apples = name: Apples, stages: [{name: Go, parts: [{explore:"
                  + " loft}]}]|edit world/tutorial = apples|tutorial"),
          Map.entry("lose .*", "unignore Cy|Cy> follow Root"),
          Map.entry(
              "hire .*", "create sellsword:fighter|edit sellsword/wage = 5|spawn 9 coin|get coins"),
          Map.entry("adopt .*", "create puppy:beast|edit puppy/pet = yes"),
          Map.entry(
              "(christen|stable|dismiss|order) .*",
              "create mule:beast|edit mule/pet = yes|adopt mule"),
          Map.entry(
              "summon .*", "create ferret:beast|edit ferret/pet = yes|adopt ferret|stable ferret"));

  /** The scene, set once. Each example gets a copy. */
  private static final class Stage {
    static final OutsideServices SERVICES =
        new OutsideServices(
            Optional.of((request, patience) -> new LanguageModel.Reply("Words.", 1)),
            Optional.empty(),
            Optional.empty());
    static final MemoryStore ROWS = new MemoryStore();
    static final TestGame GAME = new TestGame(ROWS);
    static final Map<String, Rig.Chair> SEATS = new TreeMap<>(scene(GAME));
  }

  private static Rig.Chair prepared(String example) {
    Rig game = TestGame.copy(Stage.GAME, Stage.ROWS, Stage.SERVICES);
    Map<String, Rig.Chair> seats = new HashMap<>();
    Stage.SEATS.forEach(
        (name, first) -> {
          Rig.Chair again = game.connect("192.0.2.1");
          again.useToken(first.token());
          again.hello();
          seats.put(name, again);
        });
    PREPARATIONS.entrySet().stream()
        .filter(each -> example.matches(each.getKey()))
        .flatMap(each -> Stream.of(each.getValue().split("\\|", -1)))
        .forEach(
            line -> {
              String[] parts = line.split("(?<=^\\w{1,9})> ", 2);
              if (line.equals("wait")) {
                game.pass(Duration.ofSeconds(30));
              } else {
                seats.get(parts.length == 1 ? "Root" : parts[0]).types(parts[parts.length - 1]);
              }
            });
    return seats.get("Root");
  }

  @TestFactory
  Stream<DynamicTest> everyExampleWorks() {
    return Stream.concat(
        specs(OWNER).stream()
            .flatMap(spec -> spec.examples().stream())
            .map(line -> DynamicTest.dynamicTest(line, () -> prepared(line).types(line))),
        specs(Optional.empty()).stream()
            .filter(spec -> !spec.isOpenTo(OWNER))
            .flatMap(spec -> spec.examples().stream())
            .map(line -> DynamicTest.dynamicTest(line, () -> game.visit().types(line))));
  }

  @Test
  void nobodyBelowACommandsRankCanRunItOrReadOfIt() {
    for (Rank rank : Rank.values()) {
      Rig.Chair caller = game.join("Caller" + rank, rank);
      for (Spec spec : specs(OWNER)) {
        if (rank.atLeast(spec.rank())) {
          caller.types("help " + spec.name()).sawSomewhere(spec.description());
        } else if (game.registry()
            .commands()
            .find(spec.name().replace("@", ""), Optional.of(rank))
            .isPresent()) {
          caller
              .isRefused(spec.examples().get(0), "There is no command")
              .types("help " + spec.name());
          assertThat(caller.texts()).noneMatch(text -> text.contains(spec.description()));
        } else {
          caller.isRefused(spec.examples().get(0), "There is no command");
          caller.isRefused("help " + spec.name(), "There is no help");
        }
      }
    }
  }

  @Test
  void buildingAndRunningTheGameAreForStaff() {
    assertThat(specs(Optional.of(Rank.HELPER)))
        .extracting(Spec::name)
        .noneMatch(name -> name.matches("dig|create|desc|config|(chatter|reset).*"));
    assertThat(specs(Optional.of(Rank.BUILDER)))
        .extracting(Spec::name)
        .contains("dig")
        .doesNotContain("config");
  }

  @Test
  void noLineCausesAFault() {
    Rig.Chair owner = ownerInTheScene();
    List<String> pieces =
        List.of(
            "=",
            ",",
            ";",
            ":",
            "/",
            "to",
            "in",
            "from",
            "all",
            "all.",
            "0.x",
            "2.",
            "-",
            "the",
            "me",
            "here",
            "lantern",
            "basket",
            "Ann",
            "%s",
            "{s}",
            "$1",
            "\\",
            "\u0301",
            "😀",
            "99999999999",
            "x".repeat(1500),
            "reset");
    List<String> names =
        specs(OWNER).stream()
            .map(Spec::name)
            .filter(name -> !List.of("quit", "password", "deleteaccount").contains(name))
            .toList();
    owner.types("config limits.commandsPerSecond 100000", "");
    Random random = new Random(7);
    for (int i = 0; i < 12_000; i++) {
      if (i % 20 == 0) {
        owner.tries("unquell");
        owner.tries("ic Root");
      }
      StringBuilder line =
          new StringBuilder(
              random.nextInt(10) == 0 ? "" : names.get(random.nextInt(names.size())) + " ");
      random
          .ints(random.nextInt(5), 0, pieces.size())
          .forEach(piece -> line.append(pieces.get(piece)).append(random.nextBoolean() ? " " : ""));

      owner.tries(line.toString());
      assertThat(owner.errors())
          .as("%s", line)
          .noneMatch(error -> error.contains("went wrong") || error.contains("Slow down"));
      if (!owner.events("prompt").isEmpty()) {
        owner.tries(">Q");
        owner.tries("q");
      }
    }
  }

  @Test
  void helpSuggestsAndHasTopics() {
    Rig.Chair ann = game.join("Ann");

    ann.isRefused("help invetory", "Did you mean \"inventory\"?");
    ann.types("help naming").sawSomewhere("2.ring");
    ann.types("help")
        .saw(
            "Things: get, drop, give, put, inventory, wear, wield, remove, light, extinguish,"
                + " break, eat, drink");
    ann.isRefused("give lantern", "Type: give <thing> to <someone>");
    ann.isRefused("look/hard", "look has no switch \"/hard\"");
  }

  @Test
  void settingsAreTypedAndCanBeReset() {
    Rig.Chair admin = game.join("Ada", Rank.ADMIN);

    admin.isRefused("config reset.intervalMinutes banana", "takes a whole number from 1 to 10080");
    admin.isRefused("config reset.intervalMinutes 0", "takes a whole number");
    admin.isRefused("config reset.intervalMinute 5", "Did you mean \"reset.intervalMinutes\"?");
    admin.types("config RESET.intervalminutes = 5", "config").saw("reset.intervalMinutes = 5");
    admin
        .types("config reset reset.intervalMinutes", "config reset.intervalMinutes")
        .saw("reset.intervalMinutes = 15");
  }
}
