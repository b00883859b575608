package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.bridges.discord.DiscordStandIn;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.functions.aws.DynamoStore;
import io.wispmud.functions.rehearsal.Emulator;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.sqlite.DataFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/**
 * The operator's commands, against the emulator. It cannot run the real template, so a stack with
 * the same outputs stands for it, and a script that notes its arguments stands for the CDK's CLI.
 */
class OperationsIT {
  @TempDir Path scratch;
  private Emulator emulator;
  private Map<String, String> environment;

  @BeforeEach
  void start() throws IOException {
    emulator = Emulator.start(Rig.home(), scratch, System.err::println);
    Path npx =
        Files.writeString(
            scratch.resolve("npx"), "#!/bin/sh\necho \"$3 $4\" >> '" + scratch + "/cdk.log'\n");
    assertThat(npx.toFile().setExecutable(true)).isTrue();
    environment =
        Map.of(
            "WISPMUD_EMULATOR",
            emulator.endpoint().toString(),
            "AWS_EC2_METADATA_DISABLED",
            "true",
            "PATH",
            scratch + File.pathSeparator + System.getenv("PATH"));
    try (DynamoDbClient dynamo =
        AwsClients.emulated(emulator.endpoint())
            .configure(DynamoDbClient.builder(), MudProcess.PATIENCE)
            .build()) {
      new DynamoStore(dynamo, "game-table").createTable();
    }
    createStack("Live", "A WispMUD game");
  }

  @AfterEach
  void stop() {
    emulator.close();
  }

  private void createStack(String name, String description) {
    Map<String, Object> outputs = new HashMap<>();
    Map.of(
            "Table",
            "game-table",
            "Queue",
            emulator.endpoint() + "/0/jobs",
            "Connections",
            emulator.endpoint() + "/_aws/execute-api/none/game",
            "Url",
            "https://play.example.org",
            "Distribution",
            "example.org",
            "Email",
            "ops@example.org")
        .forEach((key, value) -> outputs.put(key, Map.of("Value", value)));
    String template =
        Json.write(
            Map.of(
                "Description",
                description,
                "Resources",
                Map.of("Jobs", Map.of("Type", "AWS::SQS::Queue")),
                "Outputs",
                outputs));
    try (CloudFormationClient stacks =
        AwsClients.emulated(emulator.endpoint())
            .configure(CloudFormationClient.builder(), MudProcess.PATIENCE)
            .build()) {
      stacks.createStack(request -> request.stackName(name).templateBody(template));
      await()
          .until(
              () ->
                  stacks
                          .describeStacks(request -> request.stackName(name))
                          .stacks()
                          .get(0)
                          .outputs()
                          .size()
                      == outputs.size());
    }
  }

  private String mud(int status, String line) throws IOException {
    try (MudProcess run = new MudProcess(scratch, environment, List.of(line.split(" ", -1)))) {
      assertThat(run.exitStatus()).as(run.output()).isEqualTo(status);
      assertThat(run.output()).doesNotContain("Exception", "\tat ");
      return run.output();
    }
  }

  private static String lastWord(String output) {
    return output.strip().replaceFirst("(?s).* ", "");
  }

  @Test
  void aRunningGameMovesToDynamoDbAndBackAndItsAccountsCanBeRecovered() throws IOException {
    try (MudProcess game = MudProcess.game(scratch, Map.of(), "--data", "first")) {
      game.joinAsOwner("Root").types("dig/teleport Attic", "create lantern");
      game.join("Ann");
      mud(0, "backup one --data first");
      assertThat(mud(1, "restore one --data first --force")).contains("in use by another process");
    }
    mud(0, "restore one --stack Live");
    assertThat(mud(1, "restore one --stack Live")).contains("--force");
    String password = lastWord(mud(0, "admin password root --stack Live"));
    mud(0, "backup two --stack Live");
    mud(0, "destroy --stack Live --yes");
    mud(0, "backup two --table game-table");
    mud(0, "restore two --data second");

    try (MudProcess game = MudProcess.game(scratch, Map.of(), "--data", "second")) {
      SocketSeat root = new SocketSeat(game.page());
      root.hello();
      root.isRefused("connect Root " + MudProcess.PASSWORD, "do not match");
      root.types("connect Root " + password).saw("Attic");
      root.types("i").saw("You are carrying a lantern.");

      String code = lastWord(mud(0, "admin claim --data second"));
      game.join("Bo").types("claim " + code, "config");
      root.isRefused("claim " + code, "has an owner");
    }
  }

  /**
   * The release's game with every kind of row, as if its worlds/common had lacked the social nod.
   */
  private void putOutdatedGameIn(WholeStore store) {
    BackupRestorer.run(
        new BackupFile(
            Rig.home().resolve("compatibility/src/test/formats/1/every-kind/game.backup")),
        new StorageCatalog(),
        store,
        true,
        rows -> {});
    store.commit(List.of(new Change.Delete(new Key("definitions#social", "social#nod"), Row.ANY)));
  }

  @Test
  void startingAGameOfTheReleaseUpgradesItOnce() throws IOException {
    try (DataFolder folder = DataFolder.open(scratch.resolve("old"))) {
      putOutdatedGameIn(folder.store());
    }
    // With no router, the portal does not dial the port that the game was saved with.
    try (MudProcess game =
        MudProcess.game(scratch, Map.of(), "--data", "old", "--set", "i3.router=off")) {
      assertThat(game.output()).contains("worlds/common: ", "+ social nod");
      game.join("Newcomer").types("nod").sawSomewhere("You nod");
      assertThat(mud(0, "upgrade --data old")).isEqualTo("The game is up to date.\n");
    }
  }

  @Test
  void aRestoreUpgradesAStackAndItsAccountsCanBeExported() throws IOException {
    MemoryStore outdated = new MemoryStore();
    putOutdatedGameIn(outdated);
    new BackupFile(scratch.resolve("outdated")).write(outdated, rows -> {});

    assertThat(mud(0, "restore outdated --stack Live")).contains("+ social nod");

    assertThat(
            mud(0, "admin export ann --stack Live")
                .lines()
                .map(line -> Json.tree(line).path("sort").asText()))
        .contains("account", "inventory", "journal")
        .doesNotContain("credentials");
    assertThat(mud(0, "admin migrate ann --stack Live")).endsWith(" migrated\n");
  }

  @Test
  void thePortalHoldsTheGatewayForADeployedGame() throws IOException {
    assertThat(mud(1, "portal --stack Other --no-telnet")).contains("There is no stack Other");
    try (DiscordStandIn discord = new DiscordStandIn(InstantSource.system())) {
      mud(
          0,
          "deploy --stack Live --set discord.mode=gateway --set discord.apiUrl="
              + discord.apiUrl());
      Map<String, String> withToken = new HashMap<>(environment);
      withToken.put("DISCORD_TOKEN", DiscordStandIn.TOKEN);
      try (MudProcess portal =
          new MudProcess(
                  scratch, withToken, List.of("portal", "--stack", "Live", "--telnet-port", "0"))
              .ready()) {
        await().atMost(MudProcess.PATIENCE).until(discord.gateway()::isConnected);
        discord.gateway().dispatch("INTERACTION_CREATE", Json.tree(discord.interaction("who")));
        await()
            .atMost(MudProcess.PATIENCE)
            .untilAsserted(
                () ->
                    assertThat(discord.callbacks())
                        .singleElement()
                        .asString()
                        .contains("Nobody is playing"));
        assertThat(portal.output())
            .matches("telnet: 127.0.0.1:\\d+\nready: https://play.example.org\n");
      }
    }
  }

  @Test
  void aWrongFileFolderOrStackChangesNothing() throws IOException {
    Path notes = Files.writeString(scratch.resolve("notes"), "precious");

    assertThat(mud(1, "restore notes --data new")).contains("not a WispMUD backup");
    assertThat(mud(1, "backup notes --stack Live")).contains("not a whole backup");
    assertThat(mud(1, "backup file --data new")).contains("holds no game");
    assertThat(mud(1, "backup file --stack Other")).contains("There is no stack Other");
    assertThat(mud(1, "admin password Nobody --stack Live")).contains("There is no account");
    assertThat(mud(2, "admin claim --stack Live --data new")).contains("not both");
    assertThat(mud(2, "deploy --budget 5")).contains("needs --email");
    assertThat(notes).hasContent("precious");
    assertThat(scratch.resolve("new")).doesNotExist();
  }

  @Test
  void deployBootstrapsOnceAndFillsOnceAndDestroySaysWhatItKeeps() throws IOException {
    assertThat(mud(0, "deploy --stack Live"))
        .containsPattern("claim \\S+\nready: https://play.example.org\n$");
    createStack("CDKToolkit", "The CDK's own");
    assertThat(mud(1, "deploy --stack CDKToolkit")).contains("not a WispMUD game");
    Path empty = Files.createDirectory(scratch.resolve("empty"));
    for (String file : List.of("world.yaml", "home.yaml")) {
      Files.copy(Rig.home().resolve("worlds/empty/" + file), empty.resolve(file));
    }
    // The game is now as if an earlier version, which lacked the social nod, had filled it.
    try (DynamoDbClient dynamo =
        AwsClients.emulated(emulator.endpoint())
            .configure(DynamoDbClient.builder(), MudProcess.PATIENCE)
            .build()) {
      new DynamoStore(dynamo, "game-table")
          .commit(
              Stream.of(
                      new Key("definitions#social", "social#nod"), new Key("common#game", "common"))
                  .<Change>map(key -> new Change.Delete(key, Row.ANY))
                  .toList());
    }
    assertThat(mud(0, "deploy --stack Live --world empty"))
        .contains("has its world already", "+ social nod");
    assertThat(Rig.home().resolve("target/deploy/Live/Live.template.json"))
        .content()
        .contains("ops@example.org", "A WispMUD game");
    assertThat(scratch.resolve("cdk.log"))
        .hasContent("bootstrap --app\ndeploy Live\ndeploy Live\n");

    assertThat(mud(0, "destroy --stack Live --yes")).contains("kept: the table game-table");
    assertThat(mud(1, "destroy --stack Live --yes")).contains("There is no stack");
  }
}
