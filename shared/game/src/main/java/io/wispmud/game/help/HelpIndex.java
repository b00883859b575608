package io.wispmud.game.help;

import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A searchable index of the commands and help topics that one reader may see. */
final class HelpIndex {
  private final List<Entry> entries = new ArrayList<>();

  /**
   * A command or a topic.
   *
   * @param words its name and aliases, folded
   * @param topic empty for a command
   */
  record Entry(
      String name, List<String> words, String category, String text, Optional<HelpTopic> topic) {
    Text link() {
      return Text.link(name).sending("help " + name);
    }
  }

  HelpIndex(Turn turn, Commands commands) {
    for (Commands.Entry command : commands.in(turn).openTo(turn.caller().rank())) {
      Spec spec = command.spec();
      entries.add(
          new Entry(
              spec.name(),
              Stream.concat(Stream.of(spec.name()), spec.aliases().stream()).toList(),
              command.group(),
              spec.description(),
              Optional.empty()));
    }
    turn.rows()
        .glancing(
            () ->
                turn.definitions().all(HelpTopic.TYPE).stream()
                    .filter(topic -> topic.isOpenTo(turn))
                    .toList())
        .forEach(
            topic ->
                entries.add(
                    new Entry(
                        topic.name(),
                        topic.words(),
                        topic.category(),
                        topic.summary() + " " + topic.text().source(),
                        Optional.of(topic))));
  }

  /**
   * The entries by category. Subcommands such as {@code channel/sub} are left out if their base
   * command is listed.
   */
  Map<String, List<Entry>> index() {
    Set<String> names = entries.stream().map(Entry::name).collect(Collectors.toSet());
    Map<String, String> titles = new HashMap<>();
    return entries.stream()
        .filter(
            entry ->
                entry.topic().isPresent()
                    || !entry.name().contains("/")
                    || !names.contains(entry.name().split("/", 2)[0]))
        .collect(
            Collectors.groupingBy(
                entry ->
                    titles.computeIfAbsent(
                        Literals.fold(entry.category()), first -> entry.category()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  List<HelpTopic> topics(String typed) {
    return entries.stream()
        .filter(entry -> entry.words().contains(Literals.fold(typed)))
        .flatMap(entry -> entry.topic().stream())
        .toList();
  }

  /** The entries whose name or alias has a word that starts with the typed text. */
  List<Entry> beginning(String typed) {
    String wanted = Literals.fold(typed);
    return entries.stream()
        .filter(
            entry -> entry.words().stream().anyMatch(word -> (" " + word).contains(" " + wanted)))
        .toList();
  }

  Optional<String> nearest(String typed) {
    return Spelling.nearest(
        Literals.fold(typed), entries.stream().flatMap(entry -> entry.words().stream()).toList());
  }

  /**
   * The entries that contain every typed word, ordered by the number of occurrences, most first.
   */
  List<Entry> mentioning(String typed) {
    List<String> wanted = List.of(Literals.fold(typed).split(" ", -1));
    Map<Entry, Long> scores = new LinkedHashMap<>();
    for (Entry entry : entries) {
      String text = Literals.fold(String.join(" ", entry.words()) + " " + entry.text());
      if (wanted.stream().allMatch(text::contains)) {
        scores.put(
            entry,
            wanted.stream()
                .mapToLong(
                    word -> Pattern.compile(word, Pattern.LITERAL).matcher(text).results().count())
                .sum());
      }
    }
    return scores.entrySet().stream()
        .sorted(Map.Entry.<Entry, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
