package io.wispmud.functions.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.http.SdkHttpMethod;

/** A secret in SSM Parameter Store, which the operator may not have set. */
public final class SecretParameter implements Supplier<Optional<String>> {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Type", "application/x-amz-json-1.1", "X-Amz-Target", "AmazonSSM.GetParameter");

  private final SignedCalls ssm;
  private final String name;

  public SecretParameter(AwsClients aws, String name) {
    ssm = aws.signing("ssm", Duration.ofSeconds(2));
    this.name = name;
  }

  @Override
  public Optional<String> get() {
    SignedCalls.Answer answer =
        ssm.send(
            SdkHttpMethod.POST,
            "/",
            HEADERS,
            Json.write(Map.of("Name", name, "WithDecryption", true)).getBytes(UTF_8));
    String body = new String(answer.body, UTF_8);
    if (answer.status == 200) {
      return Optional.of(Json.tree(body).path("Parameter").path("Value").asText());
    } else if (body.contains("ParameterNotFound")) {
      return Optional.empty();
    }
    throw SdkClientException.create(
        "SSM answered "
            + answer.status
            + " for "
            + name
            + ": "
            + Literals.crop(Literals.oneLine(body), 300));
  }
}
