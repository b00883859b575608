package io.wispmud.game.models;

import io.wispmud.engine.Registry;
import io.wispmud.engine.rows.Quota;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.services.PortraitStore;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.models.calls.ModelLimits;
import io.wispmud.game.models.prompts.Prompt;
import io.wispmud.game.portraits.Portraying;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Has the image model paint portraits, once for each key, and supplies their addresses. */
record PortraitPainter(OutsideServices.Painter painter) {
  static final Setting<Integer> MOST =
      Setting.whole(
              "models.picturesPerDay",
              50,
              0,
              100_000,
              "Portraits that the image model may paint in a day, by UTC.")
          .changedBy(Rank.OWNER);
  private static final TimerType<Commission> TIMER =
      new TimerType<>("model.portrait", Commission.class);
  private static final RowType<Canvas> ROW = RowType.of("portrait", Canvas.class);
  private static final Quota PICTURES = new Quota("model-pictures", Duration.ofDays(1));
  private static final Duration BETWEEN_TRIES = Duration.ofHours(1);

  /** The longest prompt that Bedrock's image models accept. */
  private static final int LONGEST_PROMPT = 1000;

  record Commission(String key, String prompt, int seconds, String account) {}

  /**
   * A portrait's stored picture. {@code file} is empty while it is being painted. After a failure
   * it stays empty until the row expires, which delays the next try.
   */
  record Canvas(String file) {}

  void register(Registry registry) {
    registry.on(Portraying.class, PortraitPainter::supply);
    registry.errand(TIMER, (turns, commission) -> paint(commission));
  }

  private static void supply(Turn turn, Portraying event) {
    Optional<Canvas> canvas = turn.rows().peek(ROW.at(event.key()));
    if (canvas.isEmpty()) {
      turn.attempt(() -> commission(turn, event));
    } else if (!canvas.get().file().isEmpty()) {
      event.supply().accept(PortraitStore.PATH + canvas.get().file());
    }
  }

  private static void commission(Turn turn, Portraying event) {
    String account = event.viewer().account();
    ModelLimits.charge(turn, account, "pictures");
    turn.require(
        PICTURES.take(turn.rows(), "", 1, turn.settings().get(MOST)),
        "There have been enough for today.");
    String prompt =
        Prompt.PORTRAIT.render(
            turn,
            Map.of("kind", event.kind(), "name", event.name(), "description", event.description()));
    turn.rows().put(ROW.at(event.key()), new Canvas(""), turn.now().plus(BETWEEN_TRIES));
    turn.timers()
        .set(
            TIMER,
            event.key(),
            turn.now(),
            new Commission(
                event.key(),
                Literals.crop(prompt, LONGEST_PROMPT),
                turn.settings().get(ModelLimits.SECONDS),
                account));
  }

  private Consumer<Turn> paint(Commission commission) {
    try {
      String file =
          painter.paint(
              commission.key(), commission.prompt(), Duration.ofSeconds(commission.seconds()));
      return turn -> {
        turn.rows().put(ROW.at(commission.key()), new Canvas(file));
        turn.accounts()
            .find(commission.account())
            .ifPresent(
                viewer ->
                    turn.show(
                        turn.presence().outletsOf(viewer),
                        "painted",
                        Map.of("key", commission.key(), "picture", PortraitStore.PATH + file)));
      };
    } catch (ServiceFailure failure) {
      return turn -> ModelLimits.report(turn, "The image model", failure.reason());
    }
  }
}
