package io.wispmud.engine.timers;

import io.wispmud.engine.api.PluginApi;
import java.util.List;

/**
 * The port that calls the engine back when a timer is due. An alarm may come early, late, twice or
 * never: the timer's row decides whether it fires, and the minute tick fires timers whose alarms
 * were lost.
 */
@PluginApi
public interface Alarms {
  void set(List<Alarm> alarms);
}
