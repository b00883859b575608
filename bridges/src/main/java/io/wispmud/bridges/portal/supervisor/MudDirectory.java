package io.wispmud.bridges.portal.supervisor;

import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.networks.RemoteMud;
import io.wispmud.engine.text.Literals;
import java.util.HashMap;
import java.util.Map;

/** The games that a network says are up. */
public final class MudDirectory {
  private static final int MOST = 1000;
  private static final int LONGEST_NAME = 80;

  private final GameAccess game;
  private final PortalNetwork net;
  private final Map<String, RemoteMud> up = new HashMap<>();

  public MudDirectory(GameAccess game, PortalNetwork net) {
    this.game = game;
    this.net = net;
  }

  public void up(String name, String about) {
    if (!ForeignText.plain(name).isEmpty()
        && name.length() <= LONGEST_NAME
        && name.equals(Literals.clean(name))
        && (up.size() < MOST || up.containsKey(name))) {
      up.put(name, new RemoteMud(net, name, Literals.crop(ForeignText.plain(about), 60)));
      show();
    }
  }

  public void down(String name) {
    up.remove(name);
    show();
  }

  /** Has the stored list, which {@code mudlist} shows, replaced with this one. */
  public void show() {
    game.list(up.values());
  }
}
