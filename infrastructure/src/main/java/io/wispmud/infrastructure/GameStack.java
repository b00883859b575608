package io.wispmud.infrastructure;

import java.nio.file.Path;
import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Stack;
import software.constructs.Construct;

/** One game: its server and its web client. Nothing in it is always on. */
final class GameStack extends Stack {
  GameStack(Construct scope, String id, Path lambdaJar, Path webClient) {
    super(scope, id);
    Server server = new Server(this, "Server", lambdaJar);
    Website website = new Website(this, "Website", webClient, server.socketUrl());
    CfnOutput.Builder.create(this, "Url").value(website.url()).build();
    CfnOutput.Builder.create(this, "Socket").value(server.socketUrl()).build();
    CfnOutput.Builder.create(this, "Table").value(server.tableName()).build();
  }
}
