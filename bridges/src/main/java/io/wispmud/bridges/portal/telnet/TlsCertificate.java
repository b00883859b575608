package io.wispmud.bridges.portal.telnet;

import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.File;
import java.nio.file.Path;
import javax.net.ssl.SSLException;
import org.slf4j.LoggerFactory;

/**
 * A certificate chain and its key, in PEM files. A renewed one is used from the next connection.
 */
public final class TlsCertificate {
  private final File chain;
  private final File key;
  private SslContext context;
  private long read;

  /**
   * Loads the files. Throws {@link IllegalArgumentException} if they are not a valid chain and key.
   */
  public TlsCertificate(Path chain, Path key) throws SSLException {
    this.chain = chain.toFile();
    this.key = key.toFile();
    read = changed();
    context = SslContextBuilder.forServer(this.chain, this.key).build();
  }

  synchronized SslContext context() {
    if (changed() != read) {
      read = changed();
      try {
        context = SslContextBuilder.forServer(chain, key).build();
      } catch (SSLException | IllegalArgumentException e) {
        LoggerFactory.getLogger(TlsCertificate.class)
            .warn("The old certificate stays in use: {}", e.getMessage());
      }
    }
    return context;
  }

  private long changed() {
    return chain.lastModified() + key.lastModified();
  }
}
