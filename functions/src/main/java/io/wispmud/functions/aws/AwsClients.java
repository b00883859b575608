package io.wispmud.functions.aws;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.PartitionMetadata;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;

/** Sets up SDK clients, for the account that the process runs in or for an emulator. */
public final class AwsClients {
  private static final String EMULATOR = "WISPMUD_EMULATOR";
  private static final int ATTEMPTS = 4;

  private final @Nullable URI emulator;
  private final @Nullable SdkHttpClient http;

  private AwsClients(@Nullable URI emulator, @Nullable SdkHttpClient http) {
    this.emulator = emulator;
    this.http = http;
  }

  /** The emulator that the environment names, or else the account that the SDK finds by itself. */
  public static AwsClients from(Map<String, String> environment) {
    String endpoint = environment.get(EMULATOR);
    return new AwsClients(endpoint == null ? null : URI.create(endpoint), null);
  }

  /**
   * For an emulator. The endpoint, region and credentials are fixed, so the SDK never looks for
   * real ones.
   */
  public static AwsClients emulated(URI endpoint) {
    return new AwsClients(endpoint, null);
  }

  /** The environment variables from which {@link #from} would make this again. */
  public Map<String, String> environment() {
    return emulator == null ? Map.of() : Map.of(EMULATOR, emulator.toString());
  }

  boolean isEmulated() {
    return emulator != null;
  }

  /** A copy that sends its requests through the given HTTP client. */
  public AwsClients over(SdkHttpClient other) {
    return new AwsClients(emulator, other);
  }

  /**
   * Configures a client's retries, timeouts and endpoint. {@code patience} is the timeout of one
   * attempt.
   */
  public <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> B configure(
      B builder, Duration patience) {
    builder.overrideConfiguration(
        options ->
            options.retryStrategy(
                AwsRetryStrategy.standardRetryStrategy().toBuilder()
                    .maxAttempts(ATTEMPTS)
                    .build()));
    if (http == null) {
      builder.httpClientBuilder(
          UrlConnectionHttpClient.builder().connectionTimeout(patience).socketTimeout(patience));
    } else {
      builder.httpClient(http);
    }
    if (emulator != null) {
      builder.endpointOverride(emulator).region(Region.US_EAST_1).credentialsProvider(madeUp());
    }
    return builder;
  }

  /** A signing client, for a service whose SDK client is not in the Lambda artifact. */
  SignedCalls signing(String service, Duration patience) {
    SdkHttpClient client =
        http != null
            ? http
            : UrlConnectionHttpClient.builder()
                .connectionTimeout(patience)
                .socketTimeout(patience)
                .build();
    if (emulator != null) {
      return new SignedCalls(service, emulator, Region.US_EAST_1, madeUp(), client);
    }
    Region region = new DefaultAwsRegionProviderChain().getRegion();
    URI endpoint =
        URI.create(
            "https://%s.%s.%s"
                .formatted(service, region.id(), PartitionMetadata.of(region).dnsSuffix()));
    return new SignedCalls(
        service, endpoint, region, DefaultCredentialsProvider.builder().build(), client);
  }

  private static StaticCredentialsProvider madeUp() {
    return StaticCredentialsProvider.create(AwsBasicCredentials.create("test", "test"));
  }
}
