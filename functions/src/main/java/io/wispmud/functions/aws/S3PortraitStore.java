package io.wispmud.functions.aws;

import io.wispmud.engine.services.PortraitStore;
import io.wispmud.engine.services.ServiceFailure;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.http.SdkHttpMethod;

/** Keeps pictures in the bucket that the web client is served from. */
public final class S3PortraitStore implements PortraitStore {
  public static final String VARIABLE = "WISPMUD_BUCKET";

  private final SignedCalls s3;
  private final String bucket;

  public S3PortraitStore(AwsClients aws, String bucket) {
    s3 = aws.signing("s3", Duration.ofSeconds(3));
    this.bucket = bucket;
  }

  /** Creates the bucket, on an emulator. On AWS the stack does. */
  public void createBucket() {
    check(s3.send(SdkHttpMethod.PUT, "/" + bucket, Map.of(), new byte[0]));
  }

  @Override
  public void put(String name, byte[] picture) {
    try {
      check(
          s3.send(
              SdkHttpMethod.PUT,
              path(name),
              Map.of(
                  "Content-Type",
                  PortraitStore.mediaType(name),
                  "Cache-Control",
                  "public, max-age=86400"),
              picture));
    } catch (UncheckedIOException e) {
      throw new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE);
    }
  }

  @Override
  public Optional<byte[]> get(String name) {
    SignedCalls.Answer answer = s3.send(SdkHttpMethod.GET, path(name), Map.of(), new byte[0]);
    return answer.status == 200 ? Optional.of(answer.body) : Optional.empty();
  }

  private String path(String name) {
    return "/" + bucket + "/" + PATH + name;
  }

  private static void check(SignedCalls.Answer answer) {
    if (answer.status != 200) {
      throw ServiceFailure.ofStatus(answer.status);
    }
  }
}
