package io.wispmud.game.models.calls;

import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.rows.Quota;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * The limits on calls to models: the timeout, calls an hour for each account, and tokens a day for
 * the game.
 */
public final class ModelLimits {
  public static final Setting<Integer> SECONDS =
      Setting.whole("models.timeoutSeconds", 25, 1, 40, "How long a model has for its answer.");
  static final Setting<Integer> CALLS =
      Setting.whole(
          "models.callsPerHour",
          30,
          0,
          10_000,
          "Calls to each model that one account may cause in an hour.");
  static final Setting<Integer> TOKENS =
      Setting.whole(
              "models.tokensPerDay",
              200_000,
              0,
              999_999_999,
              "Tokens that the whole game may use in a day, by UTC.")
          .changedBy(Rank.OWNER);
  static final Quota OF_TOKENS = new Quota("model-tokens", Duration.ofDays(1));
  private static final Quota OF_CALLS = new Quota("model-calls", Duration.ofHours(1));

  private ModelLimits() {}

  public static void declare(Registry registry) {
    Stream.of(SECONDS, CALLS, TOKENS).forEach(registry::setting);
  }

  /** Counts a call of some kind against an account, or refuses. */
  public static void charge(Turn turn, String account, String kind) {
    int most = turn.settings().get(CALLS);
    turn.require(
        OF_CALLS.take(turn.rows(), kind + "/" + account, 1, most),
        "You have used your " + English.tally(most, "call") + " to the model for this hour.");
  }

  /** Tells the staff that a model has failed, at most once an hour for each reason. */
  public static void report(Turn turn, String model, ServiceFailure.Reason why) {
    if (OF_CALLS.take(turn.rows(), "report/" + model + "/" + why, 1, 1)) {
      turn.publish(new Notice(why.of(model)));
    }
  }
}
