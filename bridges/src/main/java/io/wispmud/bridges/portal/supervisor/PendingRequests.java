package io.wispmud.bridges.portal.supervisor;

import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tracks the requests that have been sent to other games and await an answer. An answer is shown
 * once, and only to a player who asked.
 */
public final class PendingRequests {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 2000;
  private static final int MOST_CHARACTERS = 12_000;

  private final BiConsumer<InterMudRequest, Text> asker;
  private final Map<InterMudRequest, Instant> open = new LinkedHashMap<>();

  PendingRequests(BiConsumer<InterMudRequest, Text> asker) {
    this.asker = asker;
  }

  /**
   * Shows an answer to the player who made the oldest matching request. With blank text, the
   * request is only removed.
   */
  public void answer(Predicate<InterMudRequest> test, String text) {
    take(test)
        .filter(request -> !text.isBlank())
        .ifPresent(
            request ->
                asker.accept(
                    request,
                    Text.of(ForeignText.plain(request.mud()) + " answers:")
                        .in(Colour.GREY)
                        .and(indented(text))));
  }

  /** Tells the player who made the oldest matching request why it has failed. */
  public void refuse(Predicate<InterMudRequest> test, String why) {
    take(test)
        .ifPresent(
            request ->
                asker.accept(
                    request,
                    Text.of(
                        (request.sort() == InterMudRequest.Sort.TELL
                                ? "Your page to " + request.user() + "@"
                                : "Your question to ")
                            + ForeignText.plain(request.mud())
                            + " has failed: "
                            + Literals.crop(ForeignText.plain(why), 200))));
  }

  void add(InterMudRequest request) {
    open.put(request, Instant.now().plus(PATIENCE));
  }

  void expire() {
    giveUp(Instant.now());
  }

  void abandon() {
    giveUp(Instant.MAX);
  }

  /**
   * Removes overdue requests and tells their players. A page times out silently, because some
   * networks answer one only when it fails.
   */
  private void giveUp(Instant now) {
    for (Map.Entry<InterMudRequest, Instant> each : Map.copyOf(open).entrySet()) {
      if (each.getValue().isBefore(now)
          && take(each.getKey()::equals)
              .filter(request -> request.sort() != InterMudRequest.Sort.TELL)
              .isPresent()) {
        asker.accept(
            each.getKey(), Text.of(ForeignText.plain(each.getKey().mud()) + " has not answered."));
      }
    }
  }

  private Optional<InterMudRequest> take(Predicate<InterMudRequest> test) {
    Optional<InterMudRequest> found = open.keySet().stream().filter(test).findFirst();
    found.ifPresent(open::remove);
    return found;
  }

  /** Puts a bar before each line, so that another game's text cannot pass for this game's. */
  private static String indented(String text) {
    return Literals.crop(
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(MOST_LINES)
            .map(line -> "\n| " + Literals.crop(ForeignText.row(line), LONGEST_LINE))
            .collect(Collectors.joining()),
        MOST_CHARACTERS);
  }
}
