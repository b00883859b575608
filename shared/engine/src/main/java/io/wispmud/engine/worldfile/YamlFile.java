package io.wispmud.engine.worldfile;

import io.wispmud.engine.fields.Node;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Parses YAML text into {@link Node}s with line numbers. It works from the parser's events, and
 * limits nesting and how far aliases may expand.
 */
public final class YamlFile {
  private static final int DEEPEST = 40;

  /** What aliases may add to a file: each value counts as its length, and ten more. */
  private static final long MOST_REPEATED = 20_000_000;

  private final Path file;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long size;
  private long repeated;

  private record Anchored(Node node, long size, int depth) {}

  private YamlFile(Path file, Iterator<Event> events) {
    this.file = file;
    this.events = events;
  }

  /**
   * Parses a file's documents, leaving out the empty ones.
   *
   * @throws UnreadableFile if it is not YAML
   */
  static List<Node> parse(Path file, String text) {
    try {
      LoadSettings settings =
          LoadSettings.builder()
              .setCodePointLimit(TextFile.MOST_BYTES)
              .setBufferSize(text.length() + 1)
              .build();
      return new YamlFile(file, new Parse(settings).parseString(text).iterator()).documents();
    } catch (MarkedYamlEngineException e) {
      String begun =
          e.getContextMark()
              .map(mark -> ", in what begins on line " + (mark.getLine() + 1))
              .orElse("");
      throw new UnreadableFile(
          file,
          e.getProblemMark().map(Mark::getLine).orElse(0) + 1,
          "This is not valid YAML ("
              + e.getProblem().strip()
              + begun
              + "). Indent evenly with spaces, close each quote and bracket, and quote text that"
              + " has a colon.");
    } catch (ReaderException e) {
      throw new UnreadableFile(
          file,
          TextFile.lineOf(text, e.getCodePoint()),
          "This line has the control character U+%04X. Remove it, and save the file as UTF-8."
              .formatted(e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw new UnreadableFile(
          file, 1, "This YAML cannot be used (" + e.getMessage() + "). Write it out more plainly.");
    }
  }

  /** Reads {@code key: value, key: value} from a typed line, or refuses it. */
  public static Node typed(String pairs) {
    try {
      return parse(Path.of("typed"), "{" + pairs + "}").get(0);
    } catch (UnreadableFile e) {
      throw new Refusal(
          "Write the fields as key: value, key: [one, two]. Put a text in quotes if it has a comma,"
              + " a colon or a brace.");
    }
  }

  /** Reads one value that was written in a form, or refuses it. */
  public static Node document(String text) {
    try {
      return parse(Path.of("form"), text).stream().findFirst().orElse(new Node.Scalar(1, "", true));
    } catch (UnreadableFile e) {
      throw new Refusal("Line " + e.problem().line() + ": " + e.problem().fault());
    }
  }

  private List<Node> documents() {
    List<Node> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        documents.add(node(events.next(), 0));
      }
    }
    documents.removeIf(node -> node instanceof Node.Scalar scalar && scalar.text().isBlank());
    return documents;
  }

  private Node node(Event event, int depth) {
    int line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    if (event instanceof AliasEvent alias) {
      return repeat(alias.getAlias().getValue(), line, depth);
    }
    checkDepth(depth, line);
    long before = size;
    size += 10;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      size += scalar.getValue().length();
      node = new Node.Scalar(line, scalar.getValue(), scalar.isPlain());
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      List<Node> items = new ArrayList<>();
      for (Event next = events.next();
          next.getEventId() != Event.ID.SequenceEnd;
          next = events.next()) {
        items.add(node(next, depth + 1));
      }
      node = new Node.Sequence(line, List.copyOf(items));
    } else {
      node = mapping(line, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(
            anchor ->
                anchors.put(anchor.getValue(), new Anchored(node, size - before, depthOf(node))));
    return node;
  }

  /** The key {@code <<} brings in the keys of other mappings, as far as this one lacks them. */
  private Node mapping(int line, int depth) {
    List<Node.Pair> pairs = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.MappingEnd;
        next = events.next()) {
      Node key = node(next, depth + 1);
      Node value = node(events.next(), depth + 1);
      if (key instanceof Node.Scalar word
          && word.plain()
          && word.text().equals("<<")
          && !(value instanceof Node.Scalar)) {
        merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
      } else {
        pairs.add(
            new Node.Pair(
                key.line(),
                key instanceof Node.Scalar word ? Literals.oneLine(word.text()) : "",
                value));
      }
    }
    if (!merged.isEmpty()) {
      Set<String> keys =
          pairs.stream().map(Node.Pair::key).collect(Collectors.toCollection(HashSet::new));
      for (Node other : merged) {
        if (other instanceof Node.Mapping mapping) {
          mapping.pairs().stream().filter(pair -> keys.add(pair.key())).forEachOrdered(pairs::add);
        }
      }
    }
    return new Node.Mapping(line, List.copyOf(pairs));
  }

  private Node repeat(String name, int line, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new UnreadableFile(
          file,
          line,
          "No finished value is marked &" + name + ". Put text that starts with * in quotes.");
    }
    checkDepth(depth + anchored.depth(), line);
    size += anchored.size();
    repeated += anchored.size();
    if (repeated > MOST_REPEATED) {
      throw new UnreadableFile(
          file,
          line,
          "This file's aliases repeat too much. Write it out more plainly, or share fields with"
              + " \"parent:\".");
    }
    return anchored.node();
  }

  private void checkDepth(int depth, int line) {
    if (depth > DEEPEST) {
      throw new UnreadableFile(file, line, "This YAML is nested too deeply. Close its brackets.");
    }
  }

  private static int depthOf(Node node) {
    Stream<Node> inner =
        node instanceof Node.Sequence list
            ? list.items().stream()
            : node instanceof Node.Mapping mapping
                ? mapping.pairs().stream().map(Node.Pair::value)
                : Stream.empty();
    return inner.mapToInt(each -> depthOf(each) + 1).max().orElse(0);
  }
}
