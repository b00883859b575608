package io.wispmud.functions;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.functions.aws.ClientPriming;
import io.wispmud.game.channels.Channel;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crac.Context;
import org.crac.Resource;

/**
 * Plays a throwaway game before SnapStart's snapshot, so that the first real event finds its
 * classes loaded. It touches no network, and nothing that it makes is kept.
 */
public final class SnapStartPriming implements Resource {
  private static final List<String> LINES =
      List.of(
          "script here = on('say', e => room.tell(markup`$You(): ${e.text}`))",
          "look",
          "say Hello.",
          "north",
          "get lamp",
          "drop lamp",
          "public Hello.",
          "page Primer = Hello.",
          "who",
          "help",
          "quit");

  SnapStartPriming() {}

  /**
   * Runs the priming. A failure is only logged, since an unprimed function is slow but still works.
   */
  public static void attempt() {
    Turns.attempt("prime the function", SnapStartPriming::run);
  }

  @Override
  public void beforeCheckpoint(Context<? extends Resource> context) {
    attempt();
  }

  @Override
  public void afterRestore(Context<? extends Resource> context) {}

  /** Returns the frames that the game sent. */
  static List<String> run() {
    List<String> frames = new ArrayList<>();
    Sockets sockets = Sockets.offline(parcel -> frames.addAll(parcel.frames()));
    Ports ports =
        new Ports(
            new MemoryStore(),
            sockets,
            alarms -> {},
            InstantSource.system(),
            new SplittableRandom(1));
    Engine engine = new Engine(BridgedGame.registry(Map.of()), ports);
    engine.turns().run(SnapStartPriming::furnish);
    Peer peer = new Peer("priming", "127.0.0.1", Instant.now());
    engine.receive(peer, ClientFrame.Hello.write());
    engine.receive(peer, ClientFrame.Input.write(1, List.of("create Primer not-a-secret")));
    engine
        .turns()
        .run(
            turn ->
                turn.accounts()
                    .save(turn.accounts().require("Primer").with(Standing.of(Rank.ADMIN))));
    engine.receive(peer, ClientFrame.Input.write(2, LINES));
    engine.tick();
    ClientPriming.run();
    return frames;
  }

  private static void furnish(Turn turn) {
    String room = "priming:room";
    turn.definitions()
        .put(
            Room.TYPE,
            room,
            new Room(
                    room,
                    Traits.NONE
                        .with(Fields.NAME, "Room")
                        .with(Fields.DESCRIPTION, Prose.of("A |groom|n.")))
                .with(Exit.of("north", List.of(), room)));
    turn.definitions().put(Setup.TYPE, Setup.ID, Setup.of("Priming", room));
    turn.definitions()
        .put(
            Channel.TYPE,
            "public",
            new Channel(
                "public",
                "public",
                List.of(),
                "",
                Locks.parse("send:perm(Player)"),
                true,
                false,
                null));
    turn.world().place(room).floor().create(Design.named("lamp"));
  }
}
