package io.wispmud.game.guilds;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Progress;
import java.util.Optional;

/** Ends a membership, and loses its levels. */
final class LeaveGuild implements Command {
  @Override
  public Spec spec() {
    return Spec.named("guild leave")
        .also("guild/leave")
        .forCharacters()
        .form(Guild.ARG, "for", "good")
        .form(Guild.ARG)
        .help(
            "Leave a guild. Its levels are lost, so past the first you must add the words for"
                + " good.")
        .example("guild leave wardens");
  }

  @Override
  public void run(Turn turn, Args args) {
    Guild guild = args.get(Guild.ARG);
    Progress progress =
        Optional.ofNullable(GuildMemberships.of(turn.actor()).guilds().get(guild.id()))
            .orElseThrow(() -> new Refusal("You are not in that guild."));
    turn.require(
        progress.level() == 1 || args.says("good"),
        "You would lose "
            + progress.level()
            + " levels. If you mean it, type: guild leave "
            + guild.name()
            + " for good");
    turn.require(
        !Fitness.of(turn, turn.actor()).isShaken(),
        "This is no moment for that. Get out of harm's way first.");
    GuildMemberships.set(turn, turn.actor(), guild, null);
    turn.reply("You leave the " + English.withoutArticle(guild.name()) + ".");
  }
}
