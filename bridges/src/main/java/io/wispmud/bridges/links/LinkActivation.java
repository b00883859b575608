package io.wispmud.bridges.links;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;
import java.util.List;
import java.util.function.Consumer;

/** Makes or enables links. If a channel is restricted, it first asks the admin to confirm. */
record LinkActivation(Choice choice, Consumer<Turn> opened) {

  /** The links that await confirmation, and their channels' locks as the admin was shown them. */
  record Proposal(List<Link> links, List<String> locks) {}

  Question<Proposal> question() {
    return new Question<>(choice.line("confirm"), Proposal.class);
  }

  void propose(Turn turn, List<Link> wanted) {
    List<String> locks = restrictions(turn, wanted);
    if (locks.isEmpty()) {
      open(turn, wanted);
    } else {
      turn.reply(
          "Locks do not hold on "
              + choice.network()
              + ": whoever is in its channel can read all that crosses, and speak.\n"
              + String.join("\n", locks));
      turn.caller()
          .ask(
              question(),
              new Proposal(wanted, locks),
              "Link a restricted channel anyway? (yes or no)");
    }
  }

  void confirm(Turn turn, Proposal proposal, String line) {
    if (!English.yesOrNo(line).orElse(false)) {
      turn.reply("That is not a yes, so nothing is linked.");
    } else if (!turn.caller().account().rank().atLeast(Rank.ADMIN)
        || !restrictions(turn, proposal.links()).equals(proposal.locks())) {
      turn.reply("Your rank or the channel has changed since you asked, so nothing is linked.");
    } else {
      turn.publish(
          new StaffActed(
              turn.caller().account(),
              "confirmed "
                  + proposal.links().stream()
                      .map(link -> link.describe(turn))
                      .collect(joining(", "))));
      open(turn, proposal.links());
    }
  }

  private void open(Turn turn, List<Link> wanted) {
    for (Link link : wanted) {
      // A link that is already receiving keeps its start time, so that no unread line is skipped.
      choice
          .links()
          .put(
              turn,
              link.enabledFrom(
                  link.stored(turn).filter(Link::receives).map(Link::since).orElse(turn.now())));
      turn.reply(
          Text.of(link.describe(turn))
              .capitalised()
              .and(" is open. To see how it fares, type ")
              .and(Text.link(choice.line("status")))
              .and("."));
    }
    opened.accept(turn);
  }

  private static List<String> restrictions(Turn turn, List<Link> wanted) {
    return wanted.stream()
        .flatMap(link -> Channel.withId(turn, link.channel()).stream())
        .filter(Channel::isRestricted)
        .map(channel -> channel.name() + " is restricted: " + channel.locks())
        .distinct()
        .toList();
  }
}
