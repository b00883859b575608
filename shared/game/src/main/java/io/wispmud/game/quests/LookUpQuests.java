package io.wispmud.game.quests;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@code quest/lookup} command: shows staff the active quests in which a character or an NPC
 * has a role.
 */
final class LookUpQuests implements Command {
  private static final Arg<String> NAME = Arg.text("character or NPC");
  private static final int MOST = 100;

  @Override
  public Spec spec() {
    return Spec.named("quest/lookup")
        .needs(Rank.BUILDER)
        .form(NAME)
        .help(
            "List the active quests in which a character or an NPC has a role, up to "
                + MOST
                + ". An NPC may be named by its id.")
        .example("quest/lookup Ann")
        .example("quest/lookup ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    String name = args.get(NAME).replaceFirst("^\\*", "");
    List<QuestRoleIndex.Role> roles =
        turn.accounts()
            .named(name)
            .flatMap(account -> turn.accounts().character(account, name))
            .map(
                player ->
                    QuestJournal.of(turn.rows(), player.id()).tasks().stream()
                        .map(task -> new QuestRoleIndex.Role(player.id(), task.quest(), "actor"))
                        .toList())
            .orElseGet(
                () ->
                    turn
                        .world()
                        .prototypes()
                        .lineage(Arg.value("NPC", Prototype.REFERENCE).resolve(turn, name))
                        .stream()
                        .flatMap(
                            prototype -> QuestRoleIndex.of(turn, prototype.id(), MOST).stream())
                        .limit(MOST)
                        .toList());
    turn.rows()
        .fetch(
            roles.stream()
                .flatMap(
                    role ->
                        Stream.<Ref<?>>concat(
                            Stream.of(QuestJournal.ROW.at(role.character())),
                            Player.rowsOf(role.character()).stream().limit(1)))
                .toList());
    Table table = new Table("Quest", "Role", "Actor", "Stage");
    roles.forEach(
        role ->
            turn.world()
                .players(List.of(role.character()))
                .forEach(
                    player ->
                        table.add(
                            role.quest(),
                            role.role(),
                            player.name(),
                            QuestJournal.of(turn.rows(), player.id())
                                .find(role.quest())
                                .map(task -> task.stage().isEmpty() ? "(the reward)" : task.stage())
                                .orElse(""))));
    if (roles.isEmpty()) {
      turn.reply("They have no role in any active quest.");
    } else {
      turn.reply(table);
    }
  }
}
