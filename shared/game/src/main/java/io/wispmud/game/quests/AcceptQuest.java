package io.wispmud.game.quests;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Takes on a quest that someone here offers. */
final class AcceptQuest implements Command {
  private static final Arg<String> NAME = Arg.text("quest");

  @Override
  public Spec spec() {
    return Spec.named("quest accept")
        .also("quest/accept", "accept")
        .forCharacters()
        .form()
        .form(NAME)
        .help(
            "Take on a quest that someone here offers. Part of its name will do, or none if there"
                + " is only one.")
        .example("quest accept");
  }

  @Override
  public void run(Turn turn, Args args) {
    QuestLifecycle questLifecycle = new QuestLifecycle(turn, turn.actor().id());
    List<QuestGivers.Offer> offers = here(turn);
    turn.require(!offers.isEmpty(), "Nobody here has work for you. Type quests to hear who has.");
    QuestGivers.Offer offer =
        Choices.one(
            offers,
            each -> each.quest().name(),
            args.find(NAME).orElse(""),
            "Nobody here offers you a quest %s. Talk to them to hear what they have.");
    turn.require(
        questLifecycle.journal().running().size() < QuestJournal.MOST,
        "You are on " + QuestJournal.MOST + " quests already. Finish one, or use quest abandon.");
    questLifecycle.tell(Text.of("You take on ").and(offer.quest().link()).and("."));
    questLifecycle.begin(offer.quest(), offer.drawn());
  }

  static List<QuestGivers.Offer> here(Turn turn) {
    return turn.sight(turn.actor()).npcs().stream()
        .flatMap(npc -> QuestGivers.offers(turn, turn.actor(), npc).stream())
        .distinct()
        .toList();
  }
}
