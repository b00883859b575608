package io.wispmud.bridges;

import io.wispmud.bridges.discord.DiscordFeature;
import io.wispmud.bridges.networks.NetworksFeature;
import io.wispmud.bridges.terminals.TerminalsFeature;
import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.plugins.Plugins;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.game.Features;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the registry that both hosts run: the standard features, the bridges and the plugins. */
public final class BridgedGame {
  private BridgedGame() {}

  /** The bridges take their secrets from the environment. */
  public static Registry registry(Map<String, String> environment) {
    return registry(environment, OutsideServices.NONE);
  }

  public static Registry registry(Map<String, String> environment, OutsideServices services) {
    return Registry.of(
        Stream.concat(
                builtIn(environment, services).stream(), Plugins.installed().features().stream())
            .toList());
  }

  /** The features that come with WispMUD: the standard ones, and then the bridges. */
  public static List<Feature> builtIn(Map<String, String> environment, OutsideServices services) {
    List<Feature> features = new ArrayList<>(Features.standard(services));
    features.add(DiscordFeature.from(environment));
    features.add(new NetworksFeature());
    features.add(new TerminalsFeature());
    return features;
  }
}
