package io.wispmud.bridges.portal.keeper;

import io.wispmud.bridges.networks.Foreign;
import io.wispmud.bridges.networks.Mud;
import io.wispmud.bridges.networks.Net;
import io.wispmud.engine.text.Literals;
import java.util.HashMap;
import java.util.Map;

/** The games that a network says are up. */
public final class Directory {
  private static final int MOST = 1000;
  private static final int LONGEST_NAME = 80;

  private final Desk desk;
  private final Net net;
  private final Map<String, Mud> up = new HashMap<>();

  public Directory(Desk desk, Net net) {
    this.desk = desk;
    this.net = net;
  }

  public void up(String name, String about) {
    if (!Foreign.plain(name).isEmpty()
        && name.length() <= LONGEST_NAME
        && name.equals(Literals.clean(name))
        && (up.size() < MOST || up.containsKey(name))) {
      up.put(name, new Mud(net, name, Literals.crop(Foreign.plain(about), 60)));
      show();
    }
  }

  public void down(String name) {
    up.remove(name);
    show();
  }

  /** Has the stored list, which {@code mudlist} shows, replaced with this one. */
  public void show() {
    desk.list(up.values());
  }
}
