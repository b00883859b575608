package io.wispmud.local;

import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.functions.ServiceSetup;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.local.host.FolderPortraitStore;
import io.wispmud.local.host.Host;
import io.wispmud.local.host.LocalHost;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.web.TrustedProxies;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code mud run}: serves a game from this process, with its data in SQLite. */
@CommandLine.Command(name = "run", description = "Run the game in one process.")
final class RunCommand extends ServingCommand {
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

  @Option(
      names = "--trust-proxy",
      paramLabel = "ADDRESS",
      split = ",",
      description = "A proxy, or a range such as 10.0.0.0/8, whose X-Forwarded-For is believed.")
  List<String> proxies = new ArrayList<>();

  @Override
  String bind() {
    return bind;
  }

  @Override
  Host start(
      ResourceScope lifetime, Registry registry, InetSocketAddress address, InstallFolder home) {
    return new LocalHost(
        lifetime, registry, address, origins(), Objects.requireNonNullElse(data, home.data()));
  }

  @Override
  OutsideServices services(InstallFolder home) {
    return ServiceSetup.from(
        System.getenv(),
        AwsClients.from(System.getenv()),
        () -> new FolderPortraitStore(Objects.requireNonNullElse(data, home.data())));
  }

  private TrustedProxies origins() {
    try {
      return TrustedProxies.trusting(proxies);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.ParameterException(
          line(),
          "--trust-proxy takes an address such as 127.0.0.1, or a range such as 10.0.0.0/8.",
          e);
    }
  }
}
