package io.wispmud.game.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.timers.Timer;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScriptsTest {
  private static final String TELLING =
      ".forEach(name => on(name, e => room.tell([name, e.actor, e.thing, e.target, e.from, e.to,"
          + " e.exit, e.text].filter(Boolean).join(' / '))))";

  private final TestGame game = new TestGame();
  private final Seat root = game.join("Root", Rank.OWNER);
  private final Seat ann = game.join("Ann");

  @Test
  void aSyntaxErrorIsRefusedWithItsLineAndTheEditorKeepsTheText() {
    root.types("script here = on('say', e => room.tell('Old.'))");
    root.isRefused("script here = on('say', e => {", "Line 1: ");
    root.isRefused("script here = on('sya', e => {})", "Did you mean");
    root.types("script/edit here", ">K", "on('say', e => {", "  let 1x;", "})")
        .isRefused(".", "Line 2: ");
    ann.types("say a").saw("Old.");
    root.types(">K2", ".").sawSomewhere("You script The Gate: on say.");
    root.types("script here =")
        .sawSomewhere("You remove the script")
        .isRefused("script here", "has no script");
    root.types("undo", "script here").sawSomewhere("on('say', e => {");
  }

  @Test
  void anAreaHearsEachEvent() {
    root.types(
        "script area = ['social', 'arrive', 'leave', 'take', 'drop', 'give', 'put', 'wear',"
            + " 'create', 'destroy']"
            + TELLING);
    root.types("create hat").saw("create / hat").types("edit hat/slot = head");
    root.types("wear hat").saw("wear / Root / hat").types("remove hat");
    root.types("give hat to Ann").saw("give / Root / hat / Ann");
    ann.types("smile Root").saw("social / Ann / Root / smile");
    ann.types("hatch").saw("arrive / Ann / The Gate");
    root.saw("leave / Ann / The Shed / hatch");
    ann.types("get rake").saw("take / Ann / iron rake");
    ann.types("put rake in pot").saw("put / Ann / iron rake / clay pot");
    ann.types("drop hat").saw("drop / Ann / hat");
    root.types("hatch", "destroy gardener").saw("destroy / old gardener");
  }

  @Test
  void anNpcHearsItsAttackAndItsDeathAndItsDataGoesWithIt() {
    root.types(
        "create/drop imp:npc",
        "script imp = on('attack', e => { data.foe = e.actor.name }); on('death', e => {"
            + " room.tell(`Curse you, ${data.foe}!`); room.spawn('rake') })");
    String imp = game.call(turn -> TestGame.being(turn, "imp").id());
    ann.types("kill imp");
    game.until(ann, "Curse you, Ann!", 120);
    assertThat(game.lyingIn("yard:gate")).contains("iron rake");
    assertThat(game.<Optional<ScriptData>>call(turn -> turn.rows().get(ScriptData.ref(imp))))
        .isEmpty();
  }

  @Test
  void aVetoOfOneThingLeavesTheRestToBeTaken() {
    root.types(
        "create/drop coal",
        "create/drop twig",
        "script coal = veto('take', e => refuse(markup`$You() $conj(burn) $your() fingers.`))");
    ann.types("get all").saw("You burn your fingers.");
    assertThat(game.carriedBy("Ann")).containsExactly("twig");
  }

  @Test
  void aVetoUndoesSpeechAndAttacksAndKeepsPeopleOut() {
    root.types(
        "create/drop imp:npc",
        "script here = veto('say', e => e.text.includes('x') && refuse('Hush.')); veto('attack', e"
            + " => refuse('Peace.'))",
        "script yard:lawn = veto('arrive', e => refuse('Keep off.'))");
    ann.isRefused("say xyzzy", "Hush.");
    root.sawNothing();
    ann.isRefused("kill imp", "Peace.").isRefused("north", "Keep off.").types("say hello");
  }

  @Test
  void aHeartbeatComesOnlyWhilePlayersAreNearAndFollowsWhatIsCarried() {
    root.types(
        "create watch",
        "script watch = on('heartbeat', e => self.holder.tell('Tick ' + (data.n = (data.n ?? 0) +"
            + " 1)))",
        "give watch to Ann");
    ann.types("north");
    game.pass(Duration.ofSeconds(30));
    assertThat(ann.texts())
        .filteredOn(text -> text.startsWith("Tick"))
        .containsExactly("Tick 1", "Tick 2", "Tick 3");
    ann.types("drop watch", "south");
    game.pass(Duration.ofMinutes(3));
    assertThat(game.<List<Timer>>call(turn -> turn.timers().all()))
        .noneMatch(timer -> timer.type().startsWith("script"));
    ann.types("north");
    game.until(ann, "Tick 4", 10);
  }

  @Test
  void aTimerFiresOnceHoweverOftenItsAlarmRingsAndWaitsInAnEmptyRoom() {
    root.types(
        "script yard:lawn = command('wind', e => after(+e.text, 'ring', e.actor.name));"
            + " command('stop', e => cancel('ring')); on('timer:ring', e => room.tell('Ring, ' +"
            + " e.value))");
    ann.types("north", "wind 3");
    game.alarms().addAll(List.copyOf(game.alarms()));
    game.pass(Duration.ofSeconds(70));
    ann.saw("Ring, Ann");

    ann.types("wind 3", "stop");
    game.pass(Duration.ofSeconds(5));
    assertThat(ann.texts()).doesNotContain("Ring, Ann");

    ann.types("wind 300");
    game.pass(Duration.ofSeconds(299));
    assertThat(ann.texts()).doesNotContain("Ring, Ann");
    game.until(ann, "Ring, Ann", 2);

    ann.types("wind 3", "south");
    game.pass(Duration.ofMinutes(2));
    ann.types("north");
    game.until(ann, "Ring, Ann", 2);
  }

  @Test
  void aResetIsHeardOnceInEachInterval() {
    root.types(
        "edit here/reset = 5m", "script here = on('reset', e => { data.n = (data.n ?? 0) + 1 })");
    game.pass(Duration.ofMinutes(8));
    root.types("script here").saw("Data: {\"n\":2}");
    root.types("reset", "script here").saw("Data: {\"n\":3}");
  }

  @Test
  void aTurnThatIsRunAgainOrALineThatIsSentAgainCountsOnce() {
    root.types("script here = on('say', e => { data.n = (data.n ?? 0) + 1 })");
    List<Seat> crowd =
        IntStream.range(0, 8).<Seat>mapToObj(i -> game.join("Guest" + (char) ('a' + i))).toList();
    Concurrently.run(8, i -> crowd.get(i).tries("say me"));
    crowd.forEach(Seat::repeats);
    root.types("script here").saw("Data: {\"n\":8}");
  }

  @Test
  void clockAndDiceAreTheTurns() {
    String script =
        "script here = on('say', e => room.tell(Math.random() + ' ' + new Date().toISOString()))";
    TestGame twin = new TestGame();
    Seat other = twin.join("Root", Rank.OWNER);
    twin.join("Ann");
    String first = root.types(script, "say a").sawSomewhere(game.now().toString()).texts().get(1);
    other.types(script, "say a").saw(first);
    assertThat(root.types("say a").texts().get(1)).doesNotStartWith(first.substring(0, 12));
  }

  @Test
  void findersSayWhatContainsWhat() {
    root.types(
        "script area = command('where', e => { const rake = room.find('iron rake');"
            + " room.tell([rake.holders.join(' in '), e.actor.contains(rake),"
            + " rake.contains(e.actor), room.copies('pot').length, room.npcs, room.players,"
            + " room.exits.map(x => x.to), rake.prototype].join('; ')) })");
    ann.types("hatch", "get rake", "put rake in pot", "get all.pot", "where");
    ann.saw(
        "clay pot in Ann in The Shed; true; false; 2; old gardener; Ann; The Gate,The Loft;"
            + " yard:rake");
  }

  @Test
  void itWorksDoorsAndMovesThingsAndNpcs() {
    root.types(
        "door north = wicket",
        "create/drop imp:npc",
        "create/drop gem",
        "edit gem/hidden = true",
        "script here = command('go on', e => { const way = room.find('north'); way.open();"
            + " room.find('gem').reveal(); room.find('gem').moveTo(room.find('imp'));"
            + " room.find('imp').moveTo(way.to); room.tell([way.state,"
            + " way.to.find('gem').holder].join()) })");
    ann.types("go on").saw("open,imp").saw("You notice a gem.");
    assertThat(game.lyingIn("yard:lawn")).containsExactly("imp");
  }

  @Test
  void eachCopyHasItsOwnData() {
    root.types(
        "script item pot = command('tap', e => e.text == self.holder.kind ? room.tell('Tap ' +"
            + " (data.n = (data.n ?? 0) + 1)) : false)",
        "hatch",
        "get pot");
    root.types("tap player", "tap player").saw("Tap 2");
    root.types("tap room").saw("Tap 1");
  }

  @Test
  void dataSurvivesACallThatComesBack() {
    root.types(
        "script here = define('add', e => { data.n++ }); command('sum', e => { data.n = 1;"
            + " self.call('add'); data.n *= 10; data.who = e.actor }); command('again', e =>"
            + " data.who.tell('You had ' + data.n))");
    ann.types("sum");
    root.types("again");
    ann.saw("You had 20");
  }

  @Test
  void textsCallLenientlyOrStrictly() {
    root.types(
        "script area = define('add', (e, a, b) => e.actor + ' has ' + (+a + +b) + ' |r')",
        "desc here = $call(add, 1, 2) [$trycall(none)] $call(none)");
    ann.types("look").saw("Ann has 3 |r [] [no script function none]");
    root.types("edit north/before = script none");
    ann.isRefused("north", "There is no script function \"none\"");
  }

  @Test
  void itIsTheConditionAndTheActionOfChatterAndResponses() {
    root.types(
        "script area = define('yes', e => true); define('shout', (e, word) => room.tell(word + '"
            + " from ' + e.from))",
        "chatter/add hum = if script(yes): @script shout Hum",
        "chatter/every hum = 15s");
    game.until(ann, "Hum from The Gate", 80);
    root.types("create/drop imp:npc", "respond imp = hello -> if script(yes): script shout Hello");
    ann.types("say hello").saw("Hello from imp");
  }

  @Test
  void theSettingStopsThemAll() {
    root.types(
        "script here = on('say', e => room.tell('Echo.')); define('yes', e => true)",
        "lock north = traverse:script(yes)");
    game.set("features.scripts", false);
    assertThat(ann.types("say a").texts()).hasSize(1);
    ann.isRefused("north", "something bars it");
  }

  @Test
  void xmlRoundTrips() {
    root.types(
        "script here = command('xml', e => { try { room.tell(xml.write(xml.parse(e.text))) } catch"
            + " (x) { room.tell(x.message) } })");
    String document = "<a x:b=\"1 &quot;\" c=\"é\">We &lt; <b>bold</b> here<x:c/></a>";
    ann.types("xml " + document).saw(document);
    ann.types("xml <?xml version='1.0'?><!-- c --><a><![CDATA[<&]]>&#65;</a>")
        .saw("<a>&lt;&amp;A</a>");
    for (String broken : List.of("", "<a>", "<a/><b/>", "<a>&b;</a>")) {
      ann.types("xml " + broken).sawSomewhere("That is not XML");
    }
  }

  @Test
  void anEventsThingIsThePartOfAPileThatWasMoved() {
    root.types(
        "create/drop beggar:npc",
        "script beggar = veto('give', e => e.thing.count > 3 && refuse('Too many: ' +"
            + " e.thing.count)); on('give', e => { room.tell('Got ' + e.thing.count); if"
            + " (e.thing.count == 2) e.thing.destroy(); else e.thing.some(2)?.moveTo(e.actor) })");
    game.run(turn -> Purse.of(TestGame.being(turn, "Ann")).earn(10));
    ann.isRefused("give 4 coins to beggar", "Too many: 4");
    for (int count = 1; count <= 3; count++) {
      ann.types("give " + count + " coins to beggar").saw("Got " + count);
    }
    assertThat(List.of(game.coins("Ann"), game.coins("beggar"))).containsExactly(6, 2);
  }

  @Test
  void whatInheritsAScriptSharesItsSwitchAndItsLog() {
    root.types(
            "script item rake = command('scrape', e => { log('scraped'); room.tell('Scrape.') })",
            "spawn rake",
            "scrape")
        .saw("Scrape.");
    root.types("script/log item rake").sawSomewhere("scraped");
    root.types("script/off item rake").isRefused("scrape", "There is no command");
    root.types("script/on rake", "scrape").saw("Scrape.");
  }

  @Test
  void anNpcCanKeepPeopleOutAndGoesOnWhenItsCommandIsRefused() {
    root.types(
        "north",
        "create/drop imp:npc",
        "script imp = veto('arrive', e => refuse('Out!')); on('say', e => room.tell('Went: ' +"
            + " self.do('up')))");
    ann.isRefused("north", "Out!");
    root.types("say go").saw("Went: false");
    root.types("script/log imp").sawSomewhere("was refused");
  }

  @Test
  void aTimerActsOnThoseWhoAreThereAndSpawnsIntoAContainer() {
    root.types(
        "create/drop sack:container",
        "script here = command('gas', e => after(1, 'gas')); on('timer:gas', e => {"
            + " room.players.filter(each => !each.passes('perm(Admin)')).forEach(each =>"
            + " each.act('harm 5')); room.tell('In ' + room.find('sack').spawn('rake', 2).holder);"
            + " })");
    ann.types("gas");
    game.pass(Duration.ofSeconds(1));
    ann.saw("You lose 5 health.").saw("In sack");
    assertThat(root.texts()).doesNotContain("You lose 5 health.");
  }
}
