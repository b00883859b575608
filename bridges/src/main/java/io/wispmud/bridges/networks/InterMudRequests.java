package io.wispmud.bridges.networks;

import io.wispmud.engine.events.AskingAbroad;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.pages.PagingAbroad;
import io.wispmud.game.pages.ReplyingAbroad;

/** Queues the pages, who requests and finger requests that players address to other games. */
final class InterMudRequests {
  private InterMudRequests() {}

  static void page(Turn turn, PagingAbroad page) {
    RemoteMud.Addressed to = RemoteMud.leading(turn, page.rest());
    turn.require(!to.rest().isEmpty(), "Type: tell <name>@<game> <words>");
    Words words = Words.typed(to.rest());
    tell(turn, to.mud(), page.name(), words);
    page.take(to.mud().net().speaker(page.name(), page.name(), to.mud().name()), words);
  }

  static void reply(Turn turn, ReplyingAbroad reply) {
    String[] to = reply.to().id().split("@", 2);
    if (to.length == 2
        && PortalNetwork.ofGames().stream()
            .anyMatch(net -> net.title().equals(reply.to().network()))) {
      tell(turn, RemoteMud.named(turn, to[1] + "/" + reply.to().network()), to[0], reply.words());
      reply.take();
    }
  }

  static void who(Turn turn, AskingAbroad asking) {
    ask(turn, InterMudRequest.Sort.WHO, RemoteMud.named(turn, asking.typed()), "");
    asking.take();
  }

  static void ask(Turn turn, InterMudRequest.Sort sort, RemoteMud mud, String user) {
    InterMudRequest.make(turn, sort, mud, checked(turn, user), "");
    turn.reply("You ask " + mud.shown() + ".");
  }

  private static void tell(Turn turn, RemoteMud mud, String user, Words words) {
    String text = words.pose() ? turn.caller().seat().name() + words.afterName() : words.text();
    InterMudRequest.make(turn, InterMudRequest.Sort.TELL, mud, checked(turn, user), text);
  }

  private static String checked(Turn turn, String user) {
    turn.require(user.matches("[^|]{0,40}"), Literals.quote(user) + " cannot be a player's name.");
    return user;
  }
}
