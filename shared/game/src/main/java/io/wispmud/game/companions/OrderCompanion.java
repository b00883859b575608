package io.wispmud.game.companions;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;

/** Has a companion type a command. */
record OrderCompanion(Dispatcher dispatcher) implements Command {
  private static final Arg<String> LINE = Arg.text("command");

  @Override
  public Spec spec() {
    return Spec.named("order")
        .forCharacters()
        .form(Companions.ARG, "to", LINE)
        .form(Companions.ARG, LINE)
        .help(
            "Have a companion do something here, such as get, drop, open or kill. It will not speak"
                + " for you, or leave you.")
        .example("order mule to get basket");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(Companions.ARG);
    String line = args.get(LINE);
    turn.require(
        npc.place().isLike(turn.here()),
        npc.pronouns().opening("are", "is") + " away. Use summon first.");
    turn.require(
        line.matches(
            "(?i)(get|take|drop|put|give|open|close|lock|unlock|wear|wield|light|extinguish|kill|attack|assist|use|cast|eat|drink)"
                + " .+"),
        "You can order only these: get, drop, put, give, open, close, lock, unlock, wear, wield,"
            + " light, extinguish, kill, assist, use, eat, drink.");
    turn.require(
        npc.get(CompanionService.FIELD).isPet() || !line.matches("(?i)(drop|put|give) .*"),
        "They look after what they carry. To take something back, use get.");
    // In an order, "me" is whoever gives it.
    turn.as(
        npc,
        () -> dispatcher.runInWorld(turn, line.replaceFirst("(?i) me$", " #" + npc.principal())));
  }
}
