package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Choice;
import io.wispmud.bridges.links.Link;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Sends a test line over Discord links, and starts a setup check. */
record SendTestLine(DiscordNetwork discord, Choice choice) implements Command {
  @Override
  public Spec spec() {
    return choice
        .spec("test")
        .form()
        .help("Send a test line to Discord, and have the links checked.")
        .example("discordadmin test");
  }

  @Override
  public void run(Turn turn, Args args) {
    for (Link link : choice.of(turn, args, Link::enabled, "enabled link")) {
      if (link.sends() && discord.isActive(turn)) {
        choice.links().send(turn, link, "This is a test from " + turn.world().setup().name() + ".");
        turn.reply("A test line is on its way over " + link.describe(turn) + ".");
      }
    }
    discord.check(turn);
  }
}
