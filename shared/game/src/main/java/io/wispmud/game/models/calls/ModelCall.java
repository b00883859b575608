package io.wispmud.game.models.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One kind of call to the language model. A turn makes the request, an errand calls the model
 * outside any turn, and a later turn handles the answer. Tokens are reserved before the call, so
 * that concurrent calls cannot exceed the daily cap.
 *
 * @param <P> the context that is stored with a request and handed back with its answer
 */
public record ModelCall<P>(Optional<LanguageModel> model, String name, Class<P> purpose) {
  public static final String SET_UP =
      "That needs a language model, and this game has none. Its operator can set WISPMUD_MODEL to a"
          + " model on Amazon Bedrock, or with WISPMUD_MODEL_URL to one at an OpenAI-compatible"
          + " address. See the manual's page on models.";
  private static final int BYTES_TO_A_TOKEN = 3;

  /** Handles the model's answer, or the failure to get one. */
  public interface Taker<P> {
    /**
     * Handles an answer. If this refuses, its changes are undone and the answer counts as
     * malformed.
     */
    void take(Turn turn, P purpose, String answer);

    void miss(Turn turn, P purpose, ServiceFailure.Reason why);
  }

  record Call(
      LanguageModel.Request request, int seconds, long reserved, Instant at, JsonNode purpose) {}

  public void register(Registry registry, Taker<P> taker) {
    registry.errand(timer(), (turns, call) -> make(call, taker));
  }

  public void mustHaveAModel() {
    if (model.isEmpty()) {
      throw new Refusal(SET_UP);
    }
  }

  public boolean isWaiting(Turn turn, String account) {
    return turn.timers().isPending(timer(), account);
  }

  /**
   * Schedules a call. Refuses if the account already has a call of this kind under way, or if a
   * quota is used up.
   */
  public void ask(Turn turn, String account, LanguageModel.Request request, P what) {
    mustHaveAModel();
    turn.require(!isWaiting(turn, account), "The model is still at work on your last request.");
    ModelLimits.charge(turn, account, "words");
    long reserved =
        (long) request.mostTokens()
            + (request.system() + request.messages()).getBytes(UTF_8).length / BYTES_TO_A_TOKEN;
    turn.require(
        ModelLimits.OF_TOKENS.take(
            turn.rows(), "", reserved, turn.settings().get(ModelLimits.TOKENS)),
        "The game has used its tokens for today. The setting models.tokensPerDay is the limit.");
    turn.timers()
        .set(
            timer(),
            account,
            turn.now(),
            new Call(
                request,
                turn.settings().get(ModelLimits.SECONDS),
                reserved,
                turn.now(),
                Json.treeOf(what)));
  }

  private TimerType<Call> timer() {
    return new TimerType<>("model." + name, Call.class);
  }

  private Consumer<Turn> make(Call call, Taker<P> taker) {
    P what = Json.fromTree(call.purpose(), purpose);
    try {
      LanguageModel.Reply reply =
          model
              .orElseThrow(() -> new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE))
              .converse(call.request(), Duration.ofSeconds(call.seconds()));
      String answer =
          Yaml.tidy(reply.text().replaceFirst("(?s)^\\s*<think>.*?(</think>|$)", "")).strip();
      return turn -> {
        // Cap the reported count: one far above the reservation is wrong, and would use up
        // everyone's tokens for the day.
        settle(
            turn,
            call,
            reply.tokens() > 0 ? Math.min(reply.tokens(), 10 * call.reserved()) : call.reserved());
        if (answer.isEmpty() || turn.attempt(() -> taker.take(turn, what, answer)).isPresent()) {
          ModelLimits.report(turn, "The language model", ServiceFailure.Reason.MALFORMED);
          taker.miss(turn, what, ServiceFailure.Reason.MALFORMED);
        }
      };
    } catch (ServiceFailure failure) {
      ServiceFailure.Reason why = failure.reason();
      return turn -> {
        boolean free =
            why == ServiceFailure.Reason.THROTTLED
                || why == ServiceFailure.Reason.REJECTED
                || why == ServiceFailure.Reason.UNAVAILABLE;
        settle(turn, call, free ? 0 : call.reserved());
        ModelLimits.report(turn, "The language model", why);
        taker.miss(turn, what, why);
      };
    }
  }

  private static void settle(Turn turn, Call call, long used) {
    ModelLimits.OF_TOKENS.adjust(turn.rows(), "", call.at(), used - call.reserved());
  }
}
