package io.wispmud.infrastructure;

import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.StackProps;
import software.constructs.Construct;

/**
 * One game. Only its portal, if it has one, is always on, and nothing has a fixed name, so stages
 * can coexist.
 */
final class GameStack extends Stack {
  GameStack(Construct scope, Options options) {
    super(scope, options.stack(), StackProps.builder().description("A WispMUD game").build());
    Storage storage = new Storage(this, "Storage");
    Socket socket = new Socket(this, "Socket");
    SlashCommands slash = new SlashCommands(this, "SlashCommands");
    Access access = new Access(options, storage, socket);
    Website website = new Website(this, "Website", options, socket.stage().getUrl(), slash.host());
    Functions functions = new Functions(this, "Functions", access, slash, website.bucket());
    new Monitoring(this, "Monitoring", options, storage, functions.all());

    // The mud program knows a game by its description, and finds its parts and options by these
    // names.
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
      output("Telnet", new PortalService(this, "Portal", options, access, website.url()).telnet());
    }
  }

  private void output(String name, String value) {
    if (!value.isEmpty()) {
      CfnOutput.Builder.create(this, name).value(value).build();
    }
  }
}
