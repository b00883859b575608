package io.wispmud.local.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns the resources that a command opens, and closes them in reverse order when it finishes, fails
 * or is told to stop.
 */
public final class ResourceScope implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ResourceScope.class);

  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private final CompletableFuture<Optional<CliFailure>> end = new CompletableFuture<>();

  public static ResourceScope ofThisProcess() {
    ResourceScope lifetime = new ResourceScope();
    Runtime.getRuntime().addShutdownHook(new Thread(lifetime::close, "shutdown"));
    return lifetime;
  }

  public synchronized <T extends AutoCloseable> T own(T resource) {
    open.push(resource);
    return resource;
  }

  /** Makes {@link #awaitEnd} throw a failure, unless the process is already stopping. */
  public void fail(String message) {
    end.complete(Optional.of(new CliFailure(message)));
  }

  /** Waits until the process is told to stop, or throws the failure that ended it. */
  public void awaitEnd() {
    end.join()
        .ifPresent(
            failure -> {
              throw failure;
            });
  }

  @Override
  public synchronized void close() {
    end.complete(Optional.empty());
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (Exception e) {
        LOG.warn("Could not stop cleanly: {}", e.getMessage());
      }
    }
  }
}
