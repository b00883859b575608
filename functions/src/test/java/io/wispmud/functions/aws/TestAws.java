package io.wispmud.functions.aws;

import io.wispmud.engine.testing.Rig;
import io.wispmud.functions.rehearsal.Emulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.localstack.LocalStackContainer;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** One emulator for all tests: LocalStack where a Docker engine answers, and else MiniStack. */
public final class TestAws {
  public static final AwsClients AWS = AwsClients.emulated(start());
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private TestAws() {}

  public static DynamoDbClient dynamo() {
    return AWS.configure(DynamoDbClient.builder(), PATIENCE).build();
  }

  public static SqsClient sqs() {
    return AWS.configure(SqsClient.builder(), PATIENCE).build();
  }

  static DynamoStore emptyStore() {
    return emptyStore(dynamo());
  }

  static DynamoStore emptyStore(DynamoDbClient client) {
    DynamoStore store = new DynamoStore(client, "test-" + UUID.randomUUID());
    store.createTable();
    return store;
  }

  private static URI start() {
    if (DockerClientFactory.instance().isDockerAvailable()) {
      LocalStackContainer container =
          new LocalStackContainer("localstack/localstack:4.4").withServices("dynamodb", "sqs");
      container.start();
      Runtime.getRuntime().addShutdownHook(new Thread(container::stop));
      return container.getEndpoint();
    }
    try {
      Emulator emulator =
          Emulator.start(
              Rig.home(),
              Files.createTempDirectory(Rig.home().resolve("functions/target"), "emulator"),
              System.err::println);
      Runtime.getRuntime().addShutdownHook(new Thread(emulator::close));
      return emulator.endpoint();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
