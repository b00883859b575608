package io.wispmud.infrastructure;

import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.StackProps;
import software.constructs.Construct;

/**
 * The CloudFormation stack of one game. Only its portal, if it has one, is always running. No
 * resource has a fixed name, so several stacks can share an account.
 */
final class GameStack extends Stack {
  GameStack(Construct scope, StackConfig options) {
    super(scope, options.stack(), StackProps.builder().description("A WispMUD game").build());
    Storage storage = new Storage(this, "Storage");
    WebSocketGateway socket = new WebSocketGateway(this, "Socket");
    SlashCommandApi slash = new SlashCommandApi(this, "SlashCommands");
    TurnPermissions turnPermissions = new TurnPermissions(options, storage, socket);
    Website website = new Website(this, "Website", options, socket.stage().getUrl(), slash.host());
    LambdaFunctions functions =
        new LambdaFunctions(this, "Functions", turnPermissions, slash, website.bucket());
    new Monitoring(this, "Monitoring", options, storage, functions.all());

    // The mud program recognises a game's stack by its description, and reads its resources and
    // options from the outputs with these names.
    output("Url", website.url());
    output("Distribution", website.distributionName());
    output("Table", storage.table().getTableName());
    output("Queue", storage.jobs().getQueueUrl());
    output("Connections", socket.stage().getCallbackUrl());
    output("Domain", options.domain());
    output("Certificate", options.certificate());
    output("Email", options.email());
    output("Budget", String.valueOf(options.budget()));
    output("Dashboard", String.valueOf(options.dashboard()));
    if (options.portal()) {
      output(
          "Telnet",
          new PortalService(this, "Portal", options, turnPermissions, website.url()).telnet());
    }
  }

  private void output(String name, String value) {
    if (!value.isEmpty()) {
      CfnOutput.Builder.create(this, name).value(value).build();
    }
  }
}
