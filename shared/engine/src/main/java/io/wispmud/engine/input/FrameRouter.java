package io.wispmud.engine.input;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.protocol.ServerFrame;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.turn.Turns;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Parses each frame that arrives on a socket, and passes it to its handler. It throws nothing: a
 * failure is reported to the client.
 */
public final class FrameRouter {
  private final Sockets sockets;
  private final FaultLog faultLog;
  private final HelloHandler helloHandler;
  private final LineRunner lines;

  public FrameRouter(
      Turns turns,
      Ports ports,
      Dispatcher dispatcher,
      List<Function<Login, Stream<Ref<?>>>> everyLine) {
    sockets = ports.sockets();
    faultLog = new FaultLog(ports.random());
    helloHandler = new HelloHandler(turns);
    lines = new LineRunner(turns, dispatcher, faultLog, new SessionLookup(everyLine));
  }

  public void receive(Peer peer, String text) {
    ClientFrame frame = ClientFrame.parse(text);
    try {
      if (frame instanceof ClientFrame.Hello hello) {
        helloHandler.answer(peer.at(hello.terminal()), hello);
      } else if (frame instanceof ClientFrame.Input input) {
        lines.run(peer.at(input.terminal()), input);
      } else if (frame instanceof ClientFrame.Excess excess) {
        lines.refuse(peer, excess);
      } else if (frame instanceof ClientFrame.Unreadable unreadable) {
        post(peer, ServerFrame.of(Output.text(Kind.ERROR, Text.of(unreadable.reason()))));
      } else {
        post(peer, ServerFrame.of());
      }
    } catch (RuntimeException e) {
      // Nothing is acknowledged, so the client resends the frame and then learns whether it was
      // committed.
      String notice =
          "The game cannot reach its records just now, and has not confirmed that (fault "
              + faultLog.log(e)
              + ").";
      post(peer, ServerFrame.of(Output.text(Kind.SYSTEM, Text.of(notice))));
    }
  }

  private void post(Peer peer, ServerFrame frame) {
    sockets.post(List.of(new Parcel(peer.connection(), frame.encode(), false)));
  }
}
