package io.wispmud.game.guilds;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Ladder;
import java.util.Optional;

/** Lists the guilds, or describes one. */
final class ShowGuilds implements Command {
  @Override
  public Spec spec() {
    return Spec.named("guild")
        .also("guilds")
        .form()
        .form(Guild.ARG)
        .help(
            "List the guilds, or read what one teaches at each of its levels. The experience that"
                + " you earn is divided among your guilds.")
        .example("guilds")
        .example("guild wardens");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(Guild.ARG).ifPresentOrElse(guild -> describe(turn, guild), () -> list(turn));
  }

  private static void list(Turn turn) {
    Table table = new Table("Guild", "Your level", "About");
    turn.definitions()
        .all(Guild.TYPE)
        .forEach(
            guild ->
                table.add(
                    Text.of(guild.name()).in(Colour.GREEN).sending("guild " + guild.name()),
                    Text.of(
                        Optional.ofNullable(
                                GuildMemberships.of(turn.actor()).guilds().get(guild.id()))
                            .map(progress -> String.valueOf(progress.level()))
                            .orElse("")),
                    Text.of(guild.traits().get(Guild.SUMMARY))));
    turn.reply(table);
    turn.reply("Type guild and a name to read more, and guild join to join one.");
  }

  private static void describe(Turn turn, Guild guild) {
    turn.reply(
        Text.of(guild.name())
            .bold()
            .and("\n")
            .and(turn.recite(guild.traits().get(Fields.DESCRIPTION)).readBy(turn.actor())));
    turn.reply(Ladder.table(turn, guild.traits()));
    if (!GuildMemberships.of(turn.actor()).guilds().containsKey(guild.id())) {
      turn.reply(Text.of("To join, type ").and(Text.link("guild join " + guild.name())).and("."));
    }
  }
}
