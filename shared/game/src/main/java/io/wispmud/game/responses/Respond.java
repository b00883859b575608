package io.wispmud.game.responses;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists an NPC's responses, or adds one. */
final class Respond implements Command {
  private static final Arg<Workpiece> NPC = Workpieces.npc();
  private static final Arg<String> RULE = Arg.text("trigger -> response");
  private static final Pattern HALVES = Pattern.compile("((?:@\\w+ +)?/.*?/|.*?) *-> *(\\S.*)");

  @Override
  public Spec spec() {
    return Spec.named("respond")
        .also("respond/add", "respond/list")
        .needs(Rank.BUILDER)
        .form(NPC, "=", RULE)
        .form(NPC)
        .help(
            "List an NPC's responses, or add one. Several for one trigger are picked from at"
                + " random. See help responses.")
        .example("respond ferryman = frog|toad -> say Mind the pond, $speaker.")
        .example("respond ferryman = @social %violent me -> glare $speaker ;; @alarm here");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece npc = args.get(NPC);
    if (args.find(RULE).isEmpty()) {
      list(npc);
      return;
    }
    Matcher halves = HALVES.matcher(args.get(RULE));
    turn.require(
        halves.matches(),
        "Put -> between the trigger and the response: respond <NPC> = hello -> say Good day,"
            + " $speaker.");
    String trigger = ResponseTrigger.parse(halves.group(1)).toString();
    Cue added =
        new Typed(turn)
            .read(Cue.format(Action.Style.COMMANDS), npc.area(), "response", halves.group(2));
    List<Cue> answers =
        Stream.concat(
                npc
                    .fresh()
                    .traits()
                    .get(NpcResponder.RESPONSES)
                    .getOrDefault(trigger, List.of())
                    .stream(),
                Stream.of(added))
            .distinct()
            .toList();
    Format.atMost(
        NpcResponder.MOST_TRIGGERS,
        npc,
        npc.change(
                NpcResponder.RESPONSES,
                Field.entry(
                    trigger, Format.atMost(NpcResponder.MOST_ANSWERS, answers, answers.size())))
            .size());
    turn.reply(
        npc.mention()
            .capitalised()
            .and(" now has " + English.tally(answers.size(), "response") + " to: " + trigger));
  }

  private static void list(Workpiece npc) {
    Traits traits = npc.traits();
    String lines =
        traits.get(NpcResponder.RESPONSES).entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue().stream()
                        .map(
                            cue ->
                                "\n  "
                                    + entry.getKey()
                                    + " -> "
                                    + cue.source(Action.Style.COMMANDS, npc.turn().lexicon())))
            .collect(joining());
    String only =
        traits.get(NpcResponder.ONLY).isEmpty()
            ? ""
            : ", only for " + String.join(", ", traits.get(NpcResponder.ONLY));
    npc.turn()
        .reply(
            Text.of("The responses of ")
                .and(npc.mention())
                .and(
                    only
                        + (traits.get(NpcResponder.SILENT) ? ", switched off" : "")
                        + (lines.isEmpty() ? ": none." : ":" + lines)));
  }
}
