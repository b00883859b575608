package io.wispmud.game.models.conversation;

import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.lore.Recounting;
import io.wispmud.game.models.calls.ModelCall;
import io.wispmud.game.models.prompts.Prompt;
import io.wispmud.game.responses.Addressed;
import io.wispmud.game.responses.Unanswered;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Has the language model answer what a player says aloud to an NPC. The answer is only ever shown
 * as speech, never run as a command.
 */
public final class Conversation implements ModelCall.Taker<Conversation.Remark> {
  public static final Field<String> PERSONALITY =
      Field.of(
          "personality",
          Formats.PARAGRAPHS,
          "",
          "Who it is and how it speaks. With this, a language model answers for it, if the game has"
              + " one.");
  private static final RowType<Memory> MEMORY = RowType.of("conversation", Memory.class);
  private static final Duration REMEMBERED_FOR = Duration.ofDays(1);
  private static final int EXCHANGES = 4;
  private static final int LONGEST_SPEECH = 500;
  private static final int LONGEST_TRAIT = 1500;
  private static final int LORE_CHARACTERS = 2500;
  private static final int MOST_TOKENS = 200;
  private static final Phrase SAYS = Phrase.of("{Npc} say{s} to {hearer}, \"{words}\"");

  private final ModelCall<Remark> modelCall;

  /** What a character has said to an NPC. */
  public record Remark(String character, String npc, String room, String words, boolean told) {}

  /** The latest exchanges between an NPC and a character: remarks and answers in alternation. */
  record Memory(List<String> lines) {}

  public Conversation(Optional<LanguageModel> model) {
    modelCall = new ModelCall<>(model, "conversation", Remark.class);
  }

  public void register(Registry registry) {
    registry.field(PERSONALITY, Sort.NPC);
    modelCall.register(registry, this);
    if (modelCall.model().isPresent()) {
      registry.on(Addressed.class, this::hear);
    }
  }

  @Override
  public void take(Turn turn, Remark remark, String answer) {
    String words =
        Literals.crop(
            Literals.oneLine(answer).replaceFirst("^[\"“]([^\"“”]*)[\"”]$", "$1").strip(),
            LONGEST_SPEECH);
    turn.require(!words.isEmpty(), "It said nothing.");
    together(
        turn,
        remark,
        (npc, speaker) -> {
          turn.narrate(
              npc.place(),
              Kind.SAY,
              SAYS.with("npc", npc).with("hearer", speaker).with("words", words));
          List<String> lines =
              Stream.concat(memory(turn, remark).stream(), Stream.of(remark.words(), words))
                  .toList();
          turn.rows()
              .put(
                  ref(remark),
                  new Memory(
                      lines.subList(Math.max(0, lines.size() - 2 * EXCHANGES), lines.size())),
                  turn.now().plus(REMEMBERED_FOR));
        });
  }

  @Override
  public void miss(Turn turn, Remark remark, ServiceFailure.Reason why) {
    together(
        turn,
        remark,
        (npc, speaker) ->
            turn.publish(new Unanswered(npc, speaker, remark.words(), remark.told())));
  }

  /**
   * Asks the model for an answer. If a quota is used up, it leaves the event to the NPC's written
   * responses, as in a game with no model.
   */
  private void hear(Turn turn, Addressed event) {
    Npc npc = event.npc();
    Player speaker = event.speaker();
    if (npc.get(PERSONALITY).isEmpty() || speaker.isSimulated()) {
      return;
    } else if (modelCall.isWaiting(turn, speaker.account())) {
      turn.tell(
          speaker, Kind.INFO, Text.of("You have yet to hear the answer to what you said before."));
      event.take().run();
      return;
    }
    Remark remark =
        new Remark(
            speaker.id(),
            npc.id(),
            npc.place().id(),
            Literals.crop(event.words(), LONGEST_SPEECH),
            event.told());
    Map<String, String> values = new HashMap<>();
    values.put("name", npc.mention().plain());
    values.put("personality", Literals.crop(npc.get(PERSONALITY), LONGEST_TRAIT));
    values.put(
        "description",
        Literals.crop(
            turn.recite(npc.description()).of(npc, npc.place()).readBy(speaker).plain(),
            LONGEST_TRAIT));
    values.put("room", npc.place().name());
    values.put("speaker", speaker.name());
    turn.publish(new Recounting(npc, "", LORE_CHARACTERS, lore -> values.put("lore", lore)));
    List<String> messages =
        Stream.concat(memory(turn, remark).stream(), Stream.of(remark.words())).toList();
    LanguageModel.Request request =
        new LanguageModel.Request(Prompt.CONVERSATION.render(turn, values), messages, MOST_TOKENS);
    if (turn.attempt(() -> modelCall.ask(turn, speaker.account(), request, remark)).isEmpty()) {
      event.take().run();
    }
  }

  /** Runs the rules only if the NPC and the speaker are both still in the room. */
  private static void together(Turn turn, Remark remark, BiConsumer<Npc, Player> rules) {
    turn.world()
        .findPlace(remark.room())
        .ifPresent(
            room ->
                room.npc(remark.npc())
                    .ifPresent(
                        npc ->
                            room.players().stream()
                                .filter(player -> player.id().equals(remark.character()))
                                .forEach(speaker -> rules.accept(npc, speaker))));
  }

  private static List<String> memory(Turn turn, Remark remark) {
    return turn.rows().peek(ref(remark)).map(Memory::lines).orElse(List.of());
  }

  private static Ref<Memory> ref(Remark remark) {
    return MEMORY.at(remark.npc() + "/" + remark.character());
  }
}
