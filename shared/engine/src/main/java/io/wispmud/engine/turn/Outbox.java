package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.ServerFrame;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Simulated;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Layout;
import io.wispmud.engine.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A turn's output, gathered into one frame for each connection. */
@PluginApi
public final class Outbox {
  private final Map<String, List<Output>> events = new LinkedHashMap<>();
  private final Set<String> closing = new HashSet<>();
  private @Nullable Answer answer;
  private boolean tapping = true;

  private record Answer(String connection, long line) {}

  public void send(String connection, Output event) {
    events.computeIfAbsent(connection, first -> new ArrayList<>()).add(event);
  }

  /**
   * Sends a message with its reader's display options applied, and a copy to whoever is snooping on
   * them.
   */
  void tell(Outlet outlet, Kind kind, Text text, @Nullable Mark mark) {
    if (text.isEmpty()) {
      return;
    }
    send(
        outlet.connection(),
        new Output.Message(kind, outlet.preferences().apply(kind, text).spans(), mark));
    // A refusal may repeat a password that was typed at the wrong moment.
    copy(outlet, kind == Kind.ERROR ? Text.of("(a line was refused)") : text);
  }

  /**
   * Sends a copy of a text to whoever is snooping on an outlet. A snooper gets it only once, even
   * if the account has several sessions.
   */
  void copy(Outlet outlet, Text text) {
    Outlet.Tap tap = outlet.tap();
    if (tap == null || !tapping) {
      return;
    }
    Output copy =
        Output.text(
            Kind.SYSTEM,
            Text.join(
                "\n",
                Layout.lines(text.inert()).stream()
                    .map(line -> Text.of(tap.name() + "% ").in(Colour.GREY).and(line))
                    .toList()));
    tap.watchers().stream()
        .filter(watcher -> !addressedTo(watcher).contains(copy))
        .forEach(watcher -> send(watcher, copy));
  }

  /** Keeps the rest of this turn's output from snoopers. */
  public void stopTapping() {
    tapping = false;
  }

  /** The messages of one kind that this turn has so far for a connection. */
  public List<Text> said(String connection, Kind kind) {
    return addressedTo(connection).stream()
        .filter(event -> is(event, kind))
        .map(event -> new Text(((Output.Message) event).spans()))
        .toList();
  }

  /** Removes the messages that {@link #said} would return. */
  public void unsay(String connection, Kind kind) {
    events.getOrDefault(connection, new ArrayList<>()).removeIf(event -> is(event, kind));
  }

  void unshow(String connection, String name) {
    events
        .getOrDefault(connection, new ArrayList<>())
        .removeIf(event -> event instanceof Output.Data data && data.name().equals(name));
  }

  /** Drops all of this turn's output so far for a connection. */
  public void discard(String connection) {
    events.remove(connection);
  }

  /** Sends a last event, and then closes the connection. */
  public void sendLast(String connection, Output event) {
    send(connection, event);
    closing.add(connection);
  }

  /** Makes this connection's frame the reply to a line, which it acknowledges. */
  public void acknowledge(String connection, long line) {
    answer = new Answer(connection, line);
  }

  public List<Output> addressedTo(String connection) {
    return List.copyOf(events.getOrDefault(connection, List.of()));
  }

  void add(Outbox later) {
    later.events.forEach((connection, list) -> list.forEach(event -> send(connection, event)));
    closing.addAll(later.closing);
  }

  /** Returns an action that discards all output that is added after this call. */
  Runnable mark() {
    Map<String, List<Output>> sent = new LinkedHashMap<>();
    events.forEach((connection, list) -> sent.put(connection, new ArrayList<>(list)));
    Set<String> closed = Set.copyOf(closing);
    Answer answered = answer;
    boolean tapped = tapping;
    return () -> {
      events.clear();
      events.putAll(sent);
      closing.retainAll(closed);
      answer = answered;
      tapping = tapped;
    };
  }

  List<Parcel> parcels() {
    Map<String, ServerFrame> frames = new LinkedHashMap<>();
    if (answer != null) {
      frames.put(
          answer.connection(),
          new ServerFrame(addressedTo(answer.connection()), answer.line(), answer.line()));
    }
    events.forEach((to, list) -> frames.putIfAbsent(to, new ServerFrame(list, null, null)));
    frames.keySet().removeIf(Simulated::is);
    // Most bystanders get the same frame, so each distinct frame is encoded once.
    Map<ServerFrame, List<String>> encoded = new HashMap<>();
    List<Parcel> parcels = new ArrayList<>();
    frames.forEach(
        (to, frame) ->
            parcels.add(
                new Parcel(
                    to,
                    encoded.computeIfAbsent(frame, ServerFrame::encode),
                    closing.contains(to))));
    return parcels;
  }

  private static boolean is(Output event, Kind kind) {
    return event instanceof Output.Message message && message.kind() == kind;
  }
}
