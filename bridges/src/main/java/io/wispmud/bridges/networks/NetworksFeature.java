package io.wispmud.bridges.networks;

import io.wispmud.bridges.links.Choice;
import io.wispmud.bridges.links.Links;
import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.AskingAbroad;
import io.wispmud.game.pages.PagingAbroad;
import io.wispmud.game.pages.ReplyingAbroad;

/** Registers the settings and commands for IRC, Grapevine, Intermud-3 and Intermud-2. */
public final class NetworksFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "networks";
  }

  @Override
  public String title() {
    return "Other networks";
  }

  @Override
  public void register(Registry registry) {
    NetworkSettings.ALL.forEach(registry::setting);
    registry.command(new ListMuds());
    registry.command(new Finger());
    for (PortalNetwork net : PortalNetwork.values()) {
      Links links = new Links(net);
      Choice choice = new Choice(links, net.wording());
      links.register(registry);
      choice.register(registry, turn -> turn.reply(ShowNetworkStatus.state(turn, net)));
      registry.command(new ShowNetworkStatus(net, choice));
    }
    registry.on(PagingAbroad.class, InterMudRequests::page);
    registry.on(ReplyingAbroad.class, InterMudRequests::reply);
    registry.on(AskingAbroad.class, InterMudRequests::who);
  }
}
