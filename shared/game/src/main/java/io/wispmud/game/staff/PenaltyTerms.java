package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** How long a ban or a mute lasts, and why. */
record PenaltyTerms(Optional<Duration> length, String reason) {
  static final Arg<Duration> LENGTH = Arg.duration("time");
  static final Arg<String> REASON = Arg.text("reason").map(text -> Literals.crop(text, 300));

  private static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

  /** Adds the command forms that name a target, with an optional duration and reason. */
  static Spec forms(Spec spec, Arg<?> who) {
    return spec.form(who, "for", LENGTH, "=", REASON)
        .form(who, "=", REASON)
        .form(who, "for", LENGTH)
        .form(who);
  }

  /**
   * Reads the terms from a command. A reason that is only a duration with a unit, such as {@code
   * 2h}, is taken as the duration.
   */
  static PenaltyTerms of(Turn turn, Args args) {
    String reason = args.find(REASON).orElse("");
    Optional<Duration> implied =
        Optional.of(reason)
            .filter(text -> args.find(LENGTH).isEmpty() && !text.matches("\\d*"))
            .flatMap(turn.durations()::read);
    PenaltyTerms penaltyTerms =
        new PenaltyTerms(args.find(LENGTH).or(() -> implied), implied.isPresent() ? "" : reason);
    turn.require(
        penaltyTerms.length.filter(Duration::isZero).isEmpty(),
        "Give a time that is longer than nothing.");
    return penaltyTerms;
  }

  Instant end(Turn turn) {
    return length.map(turn.now()::plus).orElse(NEVER);
  }

  /** Returns the end of a sentence about it, such as " for 2h: spamming", or just ".". */
  String describe(Turn turn) {
    return length.map(time -> " for " + turn.durations().format(time)).orElse("")
        + (reason.isEmpty() ? "." : ": " + reason);
  }
}
