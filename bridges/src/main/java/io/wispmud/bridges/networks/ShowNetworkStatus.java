package io.wispmud.bridges.networks;

import io.wispmud.bridges.links.Choice;
import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Link;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;

/** Shows the status of a network's connection and of its links. */
record ShowNetworkStatus(PortalNetwork net, Choice choice) implements Command {
  /** The state of the connection, in a sentence or two for staff. */
  static String state(Turn turn, PortalNetwork net) {
    if (!net.isActive(turn)) {
      return net.title()
          + " is off. The Owner switches it on with: config "
          + net.address().key()
          + " <address>";
    }
    return Lease.on(turn, net.title())
        .map(
            lease ->
                lease.live()
                    ? net.title() + " is connected."
                    : (net.title() + " is not connected yet. " + lease.trouble()).strip())
        .orElse("No portal holds " + net.title() + " just now. On AWS, run ./mud portal.");
  }

  @Override
  public Spec spec() {
    return choice
        .named("status")
        .help("See the links to " + net.title() + ", and what to do about any trouble with them.")
        .example(choice.line("status"));
  }

  @Override
  public void run(Turn turn, Args args) {
    List<String> lines = new ArrayList<>(List.of(state(turn, net)));
    List<Link> links = choice.links().all(turn);
    links.forEach(link -> lines.addAll(choice.links().status(turn, link)));
    if (links.isEmpty()) {
      lines.add(
          "No channel is linked. Type: "
              + choice.line("link public = " + choice.wording().example()));
    }
    turn.reply(String.join("\n", lines));
  }
}
