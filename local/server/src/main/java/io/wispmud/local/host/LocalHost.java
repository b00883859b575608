package io.wispmud.local.host;

import io.wispmud.bridges.discord.InteractionsEndpoint;
import io.wispmud.bridges.portal.Portal;
import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.turn.Ports;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.sqlite.DataFolder;
import io.wispmud.local.sqlite.SqliteStore;
import io.wispmud.local.web.LocalSockets;
import io.wispmud.local.web.TrustedProxies;
import io.wispmud.local.web.WebServer;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

/** Runs the whole game in this process, with SQLite as its store. */
public final class LocalHost implements Host {
  /**
   * There are far more threads than cores, since turns block while they wait for a group commit.
   */
  private static final int WORKERS = 64;

  /**
   * The most threads that the pool may add in place of those that are waiting for a password hash.
   */
  private static final int MOST_LOGINS = 1000;

  private static final int DRAIN_SECONDS = 5;

  private final ResourceScope lifetime;
  private final SqliteStore store;
  private final ExecutorService workers;
  private final LocalSockets localSockets;
  private final Scheduler scheduler;
  private final CompletableFuture<WebServer> web;
  private final Engine engine;

  public LocalHost(
      ResourceScope lifetime,
      Registry registry,
      InetSocketAddress address,
      TrustedProxies trustedProxies,
      Path data) {
    this.lifetime = lifetime;
    workers =
        new ForkJoinPool(
            WORKERS,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            true,
            WORKERS,
            WORKERS + MOST_LOGINS,
            WORKERS,
            full -> true,
            1,
            TimeUnit.MINUTES);
    localSockets = new LocalSockets(workers, trustedProxies, this::engine);
    // The server and the store each take a while to load, so they load side by side.
    web =
        CompletableFuture.supplyAsync(
            () ->
                WebServer.forGame(
                    address,
                    localSockets,
                    this::answerSlashCommand,
                    new FolderPortraitStore(data)));
    store = lifetime.own(DataFolder.open(data)).store();
    BackupRestorer.checkFinished(store);
    lifetime.own(this::drain);
    scheduler = lifetime.own(new Scheduler(workers, this::engine));
    engine =
        new Engine(
            registry,
            new Ports(store, localSockets, scheduler, InstantSource.system(), new SecureRandom()));
  }

  @Override
  public WholeStore store() {
    return store;
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public Opened open() {
    engine.recover();
    scheduler.every(Duration.ofMinutes(1), "tick", engine::tick);
    scheduler.every(
        Duration.ofMinutes(1), "discard expired rows", () -> store.discardExpired(Instant.now()));
    scheduler.every(Duration.ofSeconds(1), "copy the log into the file", store::checkpoint);

    WebServer server = lifetime.own(web.join());
    // On stopping, the lines that have arrived are answered before the sockets close.
    lifetime.own(
        () -> {
          scheduler.close();
          drain();
          localSockets.closeAll();
        });
    String page = server.listen();
    return new Opened(page, WebServer.socketOf(page));
  }

  /**
   * The portal's id is fixed, so a restarted game takes over its leases at once. That is safe
   * because only one process can lock the data folder.
   */
  @Override
  public Portal portal() {
    return new Portal(engine.turns(), System.getenv(), "local", Duration.ofMillis(100));
  }

  private InteractionsEndpoint.Response answerSlashCommand(
      String signature, String timestamp, byte[] body) {
    return InteractionsEndpoint.answer(engine.turns(), signature, timestamp, body);
  }

  private void drain() throws InterruptedException {
    workers.shutdown();
    workers.awaitTermination(DRAIN_SECONDS, TimeUnit.SECONDS);
  }
}
