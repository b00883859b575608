package io.wispmud.functions.aws;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.http.ContentStreamProvider;
import software.amazon.awssdk.http.HttpExecuteRequest;
import software.amazon.awssdk.http.HttpExecuteResponse;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.http.auth.spi.signer.SignedRequest;
import software.amazon.awssdk.regions.Region;

/**
 * Calls a service with the SDK's signer and no client of its own. The game makes one call to SSM
 * and two to S3, and their clients would add 10 MB to the Lambda artifact.
 */
record SignedCalls(
    String service,
    URI endpoint,
    Region region,
    AwsCredentialsProvider credentials,
    SdkHttpClient http) {
  private static final int ATTEMPTS = 3;

  /** A response's status and body. */
  static final class Answer {
    final int status;
    final byte[] body;

    Answer(int status, byte[] body) {
      this.status = status;
      this.body = body;
    }
  }

  /** Sends a request, with up to three attempts if there is an I/O error or a 5xx status. */
  Answer send(SdkHttpMethod method, String path, Map<String, String> headers, byte[] body) {
    for (int attempt = 1; ; attempt++) {
      try {
        Answer answer = once(method, path, headers, body);
        if (answer.status < 500 || attempt == ATTEMPTS) {
          return answer;
        }
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw new UncheckedIOException(service + " cannot be reached", e);
        }
      }
    }
  }

  private Answer once(SdkHttpMethod method, String path, Map<String, String> headers, byte[] body)
      throws IOException {
    SdkHttpRequest.Builder request =
        SdkHttpRequest.builder().method(method).uri(endpoint.resolve(path));
    headers.forEach(request::putHeader);
    SignedRequest signed =
        AwsV4HttpSigner.create()
            .sign(
                signing ->
                    signing
                        .identity(credentials.resolveCredentials())
                        .request(request.build())
                        .payload(
                            body.length == 0 ? null : ContentStreamProvider.fromByteArray(body))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, service)
                        .putProperty(AwsV4HttpSigner.REGION_NAME, region.id()));
    HttpExecuteResponse response =
        http.prepareRequest(
                HttpExecuteRequest.builder()
                    .request(signed.request())
                    .contentStreamProvider(signed.payload().orElse(null))
                    .build())
            .call();
    try (InputStream in =
        response
            .responseBody()
            .map(InputStream.class::cast)
            .orElseGet(InputStream::nullInputStream)) {
      return new Answer(response.httpResponse().statusCode(), in.readAllBytes());
    }
  }
}
