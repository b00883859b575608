package io.wispmud.game.guilds;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Progress;

/** Makes the actor a member of a guild. */
final class JoinGuild implements Command {
  static final Setting<Integer> MOST =
      Setting.whole("guilds.perCharacter", 3, 1, 10, "How many guilds one character may be in.");

  @Override
  public Spec spec() {
    return Spec.named("guild join")
        .also("guild/join")
        .forCharacters()
        .form(Guild.ARG)
        .help("Join a guild, at its first level. You can be in several.")
        .example("guild join menders");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    Guild guild = args.get(Guild.ARG);
    int most = turn.settings().get(MOST);
    turn.require(
        !GuildMemberships.of(actor).guilds().containsKey(guild.id()),
        "You are in that guild already.");
    turn.require(
        GuildMemberships.of(actor).count(turn) < most,
        "You can be in " + English.tally(most, "guild") + " at most. Leave one with guild leave.");
    if (!turn.access()
        .holds(
            turn.access().situation(actor, turn.here(), null),
            Condition.parse(guild.traits().get(Guild.ADMITS)))) {
      throw new Refusal(
          guild
              .traits()
              .find(Fields.FAILURE)
              .map(own -> turn.recite(own).readBy(actor))
              .orElse(Text.of("That guild will not have you, here and now.")));
    }
    GuildMemberships.set(turn, actor, guild, new Progress(1, 0));
    GuildMemberships.announce(turn, actor, guild, 1);
    turn.reply(Text.of("Type ").and(Text.link("skills")).and(" to see what you can do."));
  }
}
