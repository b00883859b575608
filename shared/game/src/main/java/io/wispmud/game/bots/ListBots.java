package io.wispmud.game.bots;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Shows the bots, and where each is. */
final class ListBots implements Command {
  @Override
  public Spec spec() {
    return Spec.named("botadmin")
        .also("botadmin list", "botadmin status")
        .needs(Rank.ADMIN)
        .audited(false)
        .forAccounts()
        .help("List the bots. To write another, see help define and the manual's page on models.")
        .example("botadmin");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Online> present = BotRunner.present(turn);
    Table table = new Table("Bot", "Is");
    for (BotDefinition botDefinition : turn.definitions().all(BotDefinition.TYPE)) {
      table.add(
          botDefinition.name(),
          present.stream()
              .filter(seat -> seat.name().equals(botDefinition.name()))
              .flatMap(seat -> Stream.ofNullable(seat.character()))
              .findFirst()
              .map(character -> "in " + turn.world().player(character).place().name())
              .orElseGet(
                  () ->
                      BotRunner.isFree(turn, botDefinition)
                          ? "away"
                          : "kept away: a player has that name"));
    }
    turn.reply(
        present.size()
            + " of at most "
            + turn.settings().get(BotRunner.MOST)
            + " are online. To change that, type: botadmin max <number>");
    turn.reply(table);
  }
}
