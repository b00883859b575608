package io.wispmud.local;

import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.upgrade.GameUpgrade;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldProblem;
import io.wispmud.game.accounts.ClaimCodes;
import io.wispmud.local.process.InstallFolder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The {@code --world} and {@code --set} options, and the steps that make a local or deployed game
 * ready for players: loading its world, storing its settings and issuing its claim code.
 */
final class GameSetupOptions extends SharedOptions {
  @Option(
      names = "--world",
      paramLabel = "DIR",
      description = "The world that fills a new game. Default: worlds/starter.")
  @Nullable Path world;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Store a setting, as the config command does. May be repeated.")
  Map<String, String> settings = new LinkedHashMap<>();

  void checkSettings(Registry registry) {
    try {
      settings.forEach((key, value) -> registry.settings().named(key).parse(value));
    } catch (Refusal refusal) {
      expect(false, refusal.getMessage());
    }
  }

  WorldContent readWorld(InstallFolder home, Registry registry) {
    return home.readWorld(Objects.requireNonNullElse(world, home.starterWorld()), registry);
  }

  /**
   * Loads the world if the game has none, upgrades the game, stores the settings, and calls {@code
   * open}, which lets players in and returns the web page's URL. Then prints the claim code if
   * there is one, the lines in {@code listeners}, and lastly that URL.
   */
  void prepareAndOpen(
      InstallFolder home,
      Registry registry,
      Engine engine,
      WholeStore store,
      Supplier<String> open,
      List<String> listeners) {
    Turns turns = engine.turns();
    GameUpgrade upgrade = new GameUpgrade(registry, store, turns, home.common(), this::say);
    if (!engine.hasWorld()) {
      WorldContent content = readWorld(home, registry);
      WorldProblem.lines(content.warnings()).forEach(this::say);
      upgrade.begin(content);
    } else if (world != null) {
      say(
          "This game has its world already; --world fills only a new one. To change it, use ./mud"
              + " world load.");
    }
    upgrade.run(false);
    turns.run(
        turn ->
            settings.forEach(
                (key, value) -> turn.settings().set(registry.settings().named(key), value)));
    Optional<String> claimCode = turns.call(ClaimCodes::offer);
    String page = open.get();
    claimCode.ifPresent(code -> print(claimLine(code)));
    listeners.forEach(this::print);
    print("ready: " + page);
  }

  static String claimLine(String code) {
    return "owner: log in and type: claim " + code;
  }
}
