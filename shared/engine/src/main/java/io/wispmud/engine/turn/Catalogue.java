package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Vocabulary;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Room;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Searches for definitions through the {@link Index}: by the words of their names, by tag, and by
 * the definitions that they refer to. Get it from {@code turn.catalogue()}.
 */
@PluginApi
public record Catalogue(Turn turn) {
  /** The most entries that one search looks through. */
  public static final int WIDEST = 500;

  /** A definition and its index entries must fit in one commit. */
  private static final int MOST_TERMS = 78;

  private static final int MOST_WORDS = 10;
  private static final Set<String> TOO_COMMON = Set.of("a", "an", "the", "of");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}']+");

  /**
   * The terms under which a definition is indexed: its tags, the words of its names, and its
   * references.
   */
  public static Set<Index.Term> terms(Blueprint<?> blueprint, Vocabulary vocabulary) {
    Set<Index.Term> terms = new LinkedHashSet<>();
    Traits traits = blueprint.traits();
    if (blueprint.section().scope() == Section.Scope.AREA) {
      Stream.concat(Stream.of(traits), traits.get(Room.EXITS).stream().map(Exit::traits))
          .flatMap(each -> each.get(Fields.TAGS).stream())
          .forEach(tag -> terms.add(tag.term()));
      wordsOf(traits)
          .limit(MOST_WORDS)
          .forEach(word -> terms.add(new Index.Term(Index.Group.WORD, word)));
    }
    blueprint.written(
        vocabulary,
        (type, id) -> {
          terms.add(Index.Term.naming(type, id));
          return true;
        });
    return terms.stream().limit(MOST_TERMS).collect(Collectors.toSet());
  }

  /** The definitions in whose names or aliases each typed word begins some word. */
  public List<Blueprint<?>> named(String typed) {
    List<String> wanted = words(typed).limit(MOST_WORDS).toList();
    List<Index.Entry> fewest =
        wanted.stream()
            .map(word -> index().beginning(new Index.Term(Index.Group.WORD, word), WIDEST))
            .min(Comparator.comparingInt(List::size))
            .orElse(List.of());
    return read(fewest).stream()
        .filter(
            found ->
                wanted.stream()
                    .allMatch(
                        word -> wordsOf(found.traits()).anyMatch(own -> own.startsWith(word))))
        .toList();
  }

  /** Reads the definitions that index entries point to, leaving out any that no longer exist. */
  public List<Blueprint<?>> read(List<Index.Entry> entries) {
    Map<String, List<String>> ids =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    Index.Entry::type,
                    TreeMap::new,
                    Collectors.mapping(Index.Entry::id, Collectors.toList())));
    List<Blueprint<?>> found = new ArrayList<>();
    ids.forEach(
        (name, own) ->
            turn.lexicon()
                .type(name)
                .ifPresent(
                    type -> {
                      turn.definitions().warm(type, own.stream());
                      own.stream()
                          .distinct()
                          .forEach(id -> Blueprint.find(turn, type, id).ifPresent(found::add));
                    }));
    return found;
  }

  /** The other definitions that refer to this one. */
  public List<Blueprint<?>> naming(DefinitionType<?> type, String id) {
    Index.Term term = Index.Term.naming(type, id);
    return read(index().exactly(term, WIDEST)).stream()
        .filter(
            found ->
                !found.key().equals(Blueprint.key(type, id))
                    && terms(found, turn.lexicon()).contains(term))
        .toList();
  }

  public Index index() {
    return new Index(turn.rows());
  }

  private static Stream<String> wordsOf(Traits traits) {
    return Stream.concat(traits.own(Fields.NAME).stream(), traits.get(Fields.ALIASES).stream())
        .flatMap(Catalogue::words)
        .distinct();
  }

  private static Stream<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(Literals.fold(name))
        .filter(word -> !word.isEmpty() && !TOO_COMMON.contains(word));
  }
}
