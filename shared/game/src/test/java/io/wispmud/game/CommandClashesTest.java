package io.wispmud.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.testing.TestFeature;
import io.wispmud.engine.worldfile.WorldSnapshot;
import io.wispmud.game.testing.TestGame;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Upgrades a game to a version with more built-in commands, whose names the game already uses. */
class CommandClashesTest {
  private static final List<String> NAMES =
      List.of("trade", "roll", "roll call", "fetch", "duel", "vote", "smile", "block");

  private final MemoryStore store = new MemoryStore();
  private final TestGame before = new TestGame(store);

  private static final class LaterCommands implements BuiltInFeature {
    @Override
    public String name() {
      return "later";
    }

    @Override
    public String title() {
      return "Later";
    }

    @Override
    public void register(Registry registry) {
      for (String name : NAMES) {
        Spec spec = Spec.named(name).form().form(Arg.text("words"));
        registry.command(
            TestFeature.command(
                name.equals("block") ? spec.forAccounts() : spec,
                turn -> turn.reply("Built-in " + name + ".")));
      }
    }
  }

  private Rig upgraded(Feature... plugins) {
    Rig game =
        new Rig(
            store,
            Stream.of(Features.standard(), List.<Feature>of(new LaterCommands()), List.of(plugins))
                .flatMap(List::stream)
                .toList());
    game.carryOnFrom(before);
    return game;
  }

  private static List<String> report(Rig game) {
    return game.registry()
        .clashes()
        .in(WorldSnapshot.of(game.engine().turns()).definitions().values());
  }

  @Test
  void aLaterCommandWorksWhereNothingHasItsName() {
    Seat ann = upgraded().join("Ann");
    ann.types("trade Bo").saw("Built-in trade.");
    ann.types("roll call").saw("Built-in roll call.");
  }

  @Test
  void thePrefixReachesAnyBuiltInCommandAndNoPlugins() {
    Seat ann =
        upgraded(
                TestFeature.of(
                    "dice",
                    registry -> registry.command(TestFeature.command("juggle", turn -> {}))))
            .join("Ann");
    ann.types("builtin:say Hi.").saw("You say, \"Hi.\"");
    ann.isRefused("builtin:juggle", "There is no command")
        .isRefused("builtin:wall Hi.", "There is no command");
  }

  @ParameterizedTest
  @ValueSource(strings = {"game:", "builtin:"})
  void noPrefixShowsAPasswordToASnooperOrAChannel(String prefix) {
    Seat root = before.join("Root", Rank.OWNER);
    Seat ann = before.visit().types("create Ann four quiet herons", "channel/create password");
    root.types("channel/sub password", "snoop Ann");

    ann.types(prefix + "password four quiet herons = five loud geese");

    root.sawSomewhere("the rest is hidden");
    assertThat(root.texts()).noneMatch(text -> text.contains("herons"));
  }

  @Test
  void aChannelKeepsItsNameAndTheCommandStaysInReach() {
    before.join("Root", Rank.OWNER).types("channel/create trade", "quit");
    Rig game = upgraded();
    Seat ann = game.join("Ann");

    ann.types("channel/sub trade", "trade Bo").saw("[trade] Ann: Bo");
    ann.types("builtin:trade Bo").saw("Built-in trade.");
    ann.types("BUILTIN: trade Bo").saw("Built-in trade.");
    assertThat(report(game))
        .contains(
            "The channel \"trade\" comes before a built-in command of that name. Players reach the"
                + " built-in one as builtin:trade.");
  }

  @Test
  void aVerbAScriptASkillAndASocialKeepTheirNames() {
    before
        .join("Root", Rank.OWNER)
        .types(
            "verb here/fetch = echo A dog barks.",
            "script here = command('vote', e => { room.tell('Counted ' + e.text + '.') })",
            "define skill duel = name: duel, power: 100",
            "create foil",
            "edit foil/skills = [duel]",
            "edit foil/slot = hand",
            "wield foil",
            "quit");
    Rig game = upgraded();
    Seat root = game.visit().types("backdoor Root OWNER");

    root.types("fetch").saw("A dog barks.");
    root.types("vote aye").saw("Counted aye.");
    root.types("smile").sawSomewhere("You smile");
    root.tries("duel");
    assertThat(root.texts()).isNotEmpty().doesNotContain("Built-in duel.");
    root.types("builtin:vote aye").saw("Built-in vote.");
    root.types("hatch", "fetch").saw("Built-in fetch.");
    assertThat(String.join("\n", report(game)))
        .contains(
            "The verb \"fetch\" of the room yard:gate",
            "The script command \"vote\" of the room yard:gate",
            "The skill \"duel\"",
            "The social \"smile\"");
  }

  @Test
  void aPluginsCommandWinsAndTheGameStarts() {
    Rig game =
        upgraded(
            TestFeature.of(
                "dice",
                registry ->
                    registry.command(
                        TestFeature.command(
                            Spec.named("roll").form(Arg.text("dice")),
                            turn -> turn.reply("Plugin.")))));
    Seat ann = game.join("Ann");

    ann.types("roll 2d6").saw("Plugin.");
    ann.types("roll call").saw("Plugin.");
    ann.types("builtin:roll 2d6").saw("Built-in roll.");
    assertThat(game.registry().clashes().ofPlugins())
        .hasSize(2)
        .allMatch(line -> line.startsWith("A plugin's command \"roll\""));
  }

  @Test
  void aPluginStillCannotHaveTheNameOfAnOriginalCommand() {
    assertThatThrownBy(
            () ->
                upgraded(
                    TestFeature.of(
                        "eyes",
                        registry -> registry.command(TestFeature.command("look", turn -> {})))))
        .hasMessageContaining("two commands are called look");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel/create trade",
        "channel/create TRÂDE",
        "channel/create trade bo",
        "channel/create wares;trade",
        "verb here/trade = echo Mine.",
        "script here = command('trade', e => {})",
        "define skill swap = name: trade, power: 100"
      })
  void nobodyBelowAnAdminCanNewlyHideACommand(String line) {
    Rig game = upgraded();
    Seat bo = game.join("Bo", Rank.BUILDER);
    game.join("Root", Rank.OWNER).types("grant Bo = yard", "grant Bo = common");

    bo.isRefused(line, "\"trade\" is a command");
    bo.types("trade Ann").saw("Built-in trade.");
  }

  @Test
  void whatHidesACommandAlreadyCanStillBeEdited() {
    before.join("Bo", Rank.BUILDER).types("channel/create trade", "quit");

    upgraded()
        .visit()
        .types("backdoor Bo BUILDER", "channel/desc trade = Wares", "trade Ann")
        .saw("[trade] Bo: Ann");
  }

  @Test
  void aLinkOrAnNpcCannotReachALaterCommandThatActsOnAnAccount() {
    before.join("Root", Rank.OWNER).types("verb here/block = echo The way is blocked.", "quit");
    Rig game = upgraded();
    Seat ann = game.join("Ann");
    Dispatcher dispatcher = game.registry().dispatcher();
    String link = dispatcher.link("block").orElseThrow();

    ann.types(link).saw("The way is blocked.");
    ann.types("hatch").isRefused(link, "There is no command");
    assertThat(dispatcher.link("builtin:block")).isEmpty();
    assertThat(dispatcher.isBeyondNpcs("builtin:block")).isTrue();
    assertThatThrownBy(
            () ->
                game.run(
                    turn ->
                        turn.as(
                            turn.presence().of(turn.accounts().require("Ann")).get(0),
                            () -> dispatcher.runInWorld(turn, "block"))))
        .hasMessageContaining("only the commands that act in the world");
  }
}
