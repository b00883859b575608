package io.wispmud.bridges.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.discord.GatewayEvents;
import io.wispmud.engine.rows.Json;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import net.dv8tion.jda.api.JDA;
import net.dv8tion.jda.api.JDABuilder;
import net.dv8tion.jda.api.events.GenericEvent;
import net.dv8tion.jda.api.events.RawGatewayEvent;
import net.dv8tion.jda.api.events.session.ShutdownEvent;
import net.dv8tion.jda.api.hooks.EventListener;
import net.dv8tion.jda.api.requests.GatewayIntent;
import net.dv8tion.jda.api.requests.RestConfig;
import net.dv8tion.jda.api.utils.Compression;
import net.dv8tion.jda.api.utils.SessionControllerAdapter;
import org.slf4j.LoggerFactory;

/**
 * One JDA login to Discord's gateway. JDA reconnects and resumes by itself. Events are passed on as
 * raw JSON, so that the gateway and the poller share one receiver.
 */
final class GatewayConnection implements EventListener, AutoCloseable {
  private static final int MOST_WAITING = 10_000;

  private final GatewayEvents desk;
  private final ExecutorService messages = queue("discord-messages");

  /**
   * Discord wants an interaction answered within three seconds, so they do not queue behind
   * messages.
   */
  private final ExecutorService interactions = queue("discord-interactions");

  private final JDA jda;
  private volatile int closeCode;
  private long lastEvent;

  GatewayConnection(GatewayEvents desk) {
    this.desk = desk;
    GatewayEvents.Addresses addresses = desk.addresses();
    jda =
        JDABuilder.createLight(
                desk.token(), GatewayIntent.GUILD_MESSAGES, GatewayIntent.MESSAGE_CONTENT)
            .setRestConfig(new RestConfig().setBaseUrl(addresses.api().toString()))
            .setSessionController(
                new SessionControllerAdapter() {
                  @Override
                  public String getGateway() {
                    return addresses.gateway();
                  }
                })
            .setCompression(Compression.NONE)
            .setRawEventsEnabled(true)
            .setEnableShutdownHook(false)
            .addEventListeners(this)
            .build();
  }

  boolean isLive() {
    return jda.getStatus() == JDA.Status.CONNECTED;
  }

  /** The code with which Discord has closed the gateway for good, if it has. */
  Optional<Integer> end() {
    return closeCode == 0 ? Optional.empty() : Optional.of(closeCode);
  }

  @Override
  public void onEvent(GenericEvent event) {
    if (event instanceof ShutdownEvent shutdown) {
      closeCode = shutdown.getCode();
    } else if (event instanceof RawGatewayEvent raw) {
      // JDA passes on no event that it fails to parse, which leaves a gap in their numbers.
      if (raw.getResponseNumber() != lastEvent + 1) {
        hand(messages, desk::loseTrack);
      }
      lastEvent = raw.getResponseNumber();
      switch (raw.getType()) {
        case "READY", "RESUMED" -> hand(messages, desk::sessionBegan);
        case "MESSAGE_CREATE" -> hand(messages, raw, desk::message);
        case "INTERACTION_CREATE" -> hand(interactions, raw, desk::interaction);
        default -> {}
      }
    }
  }

  @Override
  public void close() {
    jda.shutdownNow();
    messages.shutdownNow();
    interactions.shutdownNow();
  }

  private void hand(Executor queue, RawGatewayEvent event, Consumer<JsonNode> taker) {
    JsonNode payload = Json.tree(event.getPayload().toString());
    hand(queue, () -> taker.accept(payload));
  }

  private void hand(Executor queue, Runnable work) {
    try {
      queue.execute(
          () -> {
            try {
              work.run();
            } catch (RuntimeException e) {
              desk.loseTrack();
              LoggerFactory.getLogger(GatewayConnection.class)
                  .warn("Could not take an event from Discord: {}", e.toString());
            }
          });
    } catch (RejectedExecutionException full) {
      desk.loseTrack();
    }
  }

  private static ExecutorService queue(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.MINUTES,
        new LinkedBlockingQueue<>(MOST_WAITING),
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
