package io.wispmud.bridges.portal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a stand-in, whose events are written from Grapevine's documentation. */
class GrapevineTest extends PortalTestBase {
  private static final Map<String, String> KEYS =
      Map.of("GRAPEVINE_CLIENT_ID", "id", "GRAPEVINE_CLIENT_SECRET", "sesame");
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StandIn server = new StandIn();

  @BeforeEach
  void start() {
    server.start();
    server.started.join();
    root.types(
        "config grapevine.url ws://127.0.0.1:" + server.getPort() + "/socket",
        "grapevineadmin link public = gossip");
  }

  @AfterEach
  void stop() throws InterruptedException {
    server.stop();
  }

  private JsonNode sent(String event) {
    return Json.tree(next(received, '"' + event + '"'));
  }

  private void send(String json) {
    server.broadcast(json.replace('\'', '"'));
  }

  private void connect() {
    open(KEYS);
    assertThat(sent("authenticate").at("/payload/supports").toString())
        .contains("channels", "tells", "players");
    assertThat(sent("channels/subscribe").at("/payload/channel").asText()).isEqualTo("gossip");
    send("{'event':'games/connect','payload':{'game':'Farshore'}}");
    soonShows("mudlist", "Farshore");
  }

  @Test
  void aChannelCrossesBothWaysAndALineThatWasNotConfirmedIsSentAgain() {
    connect();
    send("not JSON");
    send(
        "{'event':'channels/broadcast','payload':{'channel':'gossip','message':7,'game':[],'name':{}}}");
    send(
        "{'event':'channels/broadcast','payload':{'channel':'other','message':'No.','game':'Farshore','name':'Dee'}}");
    send(
        "{'event':'channels/broadcast','payload':{'channel':'gossip','message':'Hi\\n"
            + "|rall','game':'Farshore','name':'Dee'}}");
    soon(() -> assertThat(logged()).containsExactly("Dee@Farshore: Hi |rall"));

    root.types("public Hello.");
    JsonNode first = sent("channels/send");
    assertThat(first.path("payload"))
        .isEqualTo(Json.treeOf(Map.of("channel", "gossip", "name", "Root", "message", "Hello.")));
    server.getConnections().forEach(WebSocket::close);
    JsonNode again = sent("channels/send");
    send("{'event':'channels/send','ref':" + again.path("ref") + "}");

    assertThat(again.path("payload")).isEqualTo(first.path("payload"));
    soonShows("grapevineadmin status", "0 lines waiting");
  }

  @Test
  void heartbeatsAndPresenceSayWhoIsPlaying() {
    connect();
    assertThat(sent("players/sign-in").at("/payload/name").asText()).isEqualTo("Root");
    send("{'event':'heartbeat'}");
    assertThat(sent("heartbeat").at("/payload/players").toString()).isEqualTo("[\"Root\"]");

    root.types("who @farshore");
    send(
        "{'event':'players/status','ref':"
            + sent("players/status").path("ref")
            + ",'payload':{'game':'Farshore','players':['Dee','Eli']}}");
    soon(() -> root.saw("| Dee, Eli"));
    send("{'event':'games/disconnect','payload':{'game':'Farshore'}}");
    soonShows("mudlist", "No other game");
    root.types("quit");
    assertThat(sent("players/sign-out").at("/payload/name").asText()).isEqualTo("Root");
  }

  @Test
  void tellsCrossAndAFailureIsReported() {
    connect();
    send(
        "{'event':'tells/receive','payload':{'from_game':'Farshore','from_name':'Dee','to_name':'root','message':'Psst.'}}");
    soon(() -> root.sawSomewhere("(Grapevine) Dee@Farshore"));

    root.types("reply Yes?");
    JsonNode tell = sent("tells/send");
    send(
        "{'event':'tells/send','ref':"
            + tell.path("ref")
            + ",'status':'failure','error':'receiving player offline'}");

    assertThat(tell.path("payload").toString())
        .contains(
            "\"to_game\":\"Farshore\"", "\"to_name\":\"dee\"", "\"from_name\":\"Root\"", "Yes?");
    soon(() -> root.sawSomewhere("has failed: receiving player offline."));
  }

  @Test
  void wrongKeysAreExplained() {
    open(Map.of("GRAPEVINE_CLIENT_ID", "id", "GRAPEVINE_CLIENT_SECRET", "mistaken"));

    soonShows("grapevineadmin status", "refuses the keys");
    assertThat(memory.dump()).doesNotContain("mistaken");
  }

  private final class StandIn extends WebSocketServer {
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();

    StandIn() {
      super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
    }

    @Override
    public void onStart() {
      started.complete(true);
    }

    @Override
    public void onMessage(WebSocket socket, String frame) {
      received.add(frame);
      if (frame.contains("\"client_secret\":\"sesame\"")) {
        socket.send(
            "{\"event\":\"authenticate\",\"status\":\"success\",\"payload\":{\"version\":\"2.3.0\"}}");
      } else if (frame.contains("client_secret")) {
        socket.close(4000);
      }
    }

    @Override
    public void onOpen(WebSocket socket, ClientHandshake handshake) {}

    @Override
    public void onClose(WebSocket socket, int code, String reason, boolean remote) {}

    @Override
    public void onError(WebSocket socket, Exception error) {
      started.completeExceptionally(error);
    }
  }
}
