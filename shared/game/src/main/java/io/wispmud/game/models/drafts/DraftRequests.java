package io.wispmud.game.models.drafts;

import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.lore.Recounting;
import io.wispmud.game.models.calls.ModelCall;
import io.wispmud.game.models.prompts.Prompt;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sends builders' requests for drafts to the language model, and stores and shows the results. */
public final class DraftRequests implements ModelCall.Taker<ModelDraft> {
  static final Arg<String> WISHES = Arg.text("wishes");
  private static final int LORE_CHARACTERS = 4000;
  private static final int MOST_TOKENS = 700;

  private final ModelCall<ModelDraft> modelCall;

  public DraftRequests(Optional<LanguageModel> model) {
    modelCall = new ModelCall<>(model, "draft", ModelDraft.class);
  }

  public void register(Registry registry) {
    modelCall.register(registry, this);
    Stream.of(
            new DraftDescription(this),
            new DraftRoom(this),
            new DraftNpc(this),
            new DraftLore(this),
            new ShowDraft(),
            new SettleDraft(true),
            new SettleDraft(false))
        .forEach(registry::command);
  }

  @Override
  public void take(Turn turn, ModelDraft wanted, String answer) {
    ModelDraft draft = wanted.from(answer);
    turn.rows().put(ModelDraft.ROW.at(draft.account()), draft, turn.now().plus(Duration.ofDays(7)));
    tell(turn, draft, draft.shown());
  }

  @Override
  public void miss(Turn turn, ModelDraft wanted, ServiceFailure.Reason why) {
    tell(turn, wanted, Text.of("There is no draft. " + why.of("The model")));
  }

  /**
   * Wraps an argument so that a game with no model says so first. Otherwise a builder might correct
   * the argument only to learn that the command cannot work.
   */
  <T> Arg<T> needingAModel(String label, Arg<T> argument) {
    return Arg.of(
        label,
        (turn, typed) -> {
          modelCall.mustHaveAModel();
          return argument.resolve(turn, typed);
        });
  }

  void ask(Turn turn, ModelDraft wanted, Prompt prompt, Map<String, String> values) {
    Map<String, String> background = new HashMap<>();
    turn.publish(
        new Recounting(
            null,
            wanted.name() + " " + values.getOrDefault("wishes", ""),
            LORE_CHARACTERS,
            lore -> background.put("lore", lore)));
    modelCall.ask(
        turn,
        wanted.account(),
        new LanguageModel.Request(
            Prompt.WRITER.render(turn, background),
            List.of(prompt.render(turn, values)),
            MOST_TOKENS),
        wanted);
    turn.reply(
        "The model is writing. Its draft will come in a moment, and changes nothing until you"
            + " accept it.");
  }

  private static void tell(Turn turn, ModelDraft draft, Text text) {
    turn.accounts().find(draft.account()).ifPresent(builder -> turn.tell(builder, Kind.INFO, text));
  }
}
