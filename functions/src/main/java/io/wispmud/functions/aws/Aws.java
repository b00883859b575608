package io.wispmud.functions.aws;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;

/** Sets up SDK clients, for the account that the process runs in or for an emulator. */
public final class Aws {
  private static final int ATTEMPTS = 4;

  private final @Nullable URI emulator;

  private Aws(@Nullable URI emulator) {
    this.emulator = emulator;
  }

  /** The region and credentials that the SDK finds by itself. */
  public static Aws ambient() {
    return new Aws(null);
  }

  /** A fixed endpoint, region and credentials, so that nothing is looked for anywhere else. */
  public static Aws emulated(URI endpoint) {
    return new Aws(endpoint);
  }

  /** {@code patience} is for one attempt at a call. */
  public <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> B configure(
      B builder, Duration patience) {
    builder
        .httpClientBuilder(
            UrlConnectionHttpClient.builder().connectionTimeout(patience).socketTimeout(patience))
        .overrideConfiguration(
            options ->
                options.retryStrategy(
                    AwsRetryStrategy.standardRetryStrategy().toBuilder()
                        .maxAttempts(ATTEMPTS)
                        .build()));
    if (emulator != null) {
      builder
          .endpointOverride(emulator)
          .region(Region.US_EAST_1)
          .credentialsProvider(
              StaticCredentialsProvider.create(AwsBasicCredentials.create("test", "test")));
    }
    return builder;
  }
}
