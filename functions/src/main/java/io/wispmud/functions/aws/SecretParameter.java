package io.wispmud.functions.aws;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import software.amazon.awssdk.services.ssm.SsmClient;
import software.amazon.awssdk.services.ssm.model.ParameterNotFoundException;

/** A secret in SSM Parameter Store, which the operator may not have set. */
public final class SecretParameter implements Supplier<Optional<String>> {
  private final SsmClient ssm;
  private final String name;

  public SecretParameter(Aws aws, String name) {
    ssm = aws.configure(SsmClient.builder(), Duration.ofSeconds(2)).build();
    this.name = name;
  }

  @Override
  public Optional<String> get() {
    try {
      return Optional.of(
          ssm.getParameter(request -> request.name(name).withDecryption(true)).parameter().value());
    } catch (ParameterNotFoundException e) {
      return Optional.empty();
    }
  }
}
