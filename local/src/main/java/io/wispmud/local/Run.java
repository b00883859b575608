package io.wispmud.local;

import io.wispmud.engine.Registry;
import io.wispmud.local.host.Host;
import io.wispmud.local.host.LocalHost;
import io.wispmud.local.process.Home;
import io.wispmud.local.process.Lifetime;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code mud run}. */
@CommandLine.Command(name = "run", description = "Run the game in one process.")
final class Run extends Serve {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that holds the game. Default: data, beside the launcher.")
  @Nullable Path data;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on; 0.0.0.0 lets other machines in. Default: 127.0.0.1.")
  String bind = "127.0.0.1";

  @Override
  String bind() {
    return bind;
  }

  @Override
  Host start(Lifetime lifetime, Registry registry, InetSocketAddress address, Home home) {
    return new LocalHost(
        lifetime, registry, address, Objects.requireNonNullElse(data, home.data()));
  }
}
