package io.wispmud.game.lore;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Published to ask for lore as one text, before a request is sent to the language model. The lore
 * feature answers by calling {@code supply}; a later listener may call it again to replace that
 * text.
 *
 * <p>The lore feature puts entries of higher priority first, and leaves out whole any entry that
 * does not fit.
 *
 * @param knower the NPC whose known lore is wanted; null for all of the world's lore
 * @param subject words to look for if {@code knower} is null; entries that mention them come before
 *     all others
 * @param length the most characters that the text may have
 * @param supply takes the text
 */
@PluginApi
public record Recounting(
    @Nullable Thing knower, String subject, int length, Consumer<String> supply)
    implements Changeable {
  private static final int SHORTEST_WORD = 4;

  void answer(Turn turn) {
    List<String> words =
        Stream.of(Literals.fold(subject).split("[^\\p{L}\\p{N}]+", -1))
            .filter(word -> word.length() >= SHORTEST_WORD)
            .limit(20)
            .toList();
    Stream<Lore> known =
        turn.definitions().all(Lore.TYPE).stream()
            .filter(entry -> knower == null || knower.get(Lore.KNOWN).contains(entry.id()));
    StringBuilder text = new StringBuilder();
    known
        .sorted(
            Comparator.comparing(
                    (Lore entry) -> knower == null && words.stream().noneMatch(entry::mentions))
                .thenComparing(entry -> -entry.traits().get(Lore.PRIORITY)))
        .map(entry -> entry.title() + ": " + entry.text() + "\n")
        .forEachOrdered(line -> text.append(text.length() + line.length() <= length ? line : ""));
    supply.accept(text.toString().strip());
  }
}
