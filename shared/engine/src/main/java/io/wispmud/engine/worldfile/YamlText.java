package io.wispmud.engine.worldfile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Writes a tree of maps, lists and scalars as YAML, in the style that a person would use. */
public final class YamlText {
  private static final int WIDTH = 90;
  private static final int LONGEST_INLINE_LIST = 60;

  /**
   * Strings that need quotes, because some YAML parser would take them for a number, a boolean or
   * null.
   */
  private static final Pattern MISTAKABLE =
      Pattern.compile("(?i)|~|null|true|false|yes|no|on|off|<<|[-+.]?\\d[\\d.:_eox+-]*");

  private static final DumpSettings SETTINGS =
      DumpSettings.builder()
          .setWidth(WIDTH)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .setMaxSimpleKeyLength(1000)
          .build();

  private YamlText() {}

  public static String of(Object tree) {
    return new Present(SETTINGS)
        .emitToString(new Serialize(SETTINGS).serializeOne(node(tree)).iterator());
  }

  private static Node node(Object value) {
    if (value instanceof Map<?, ?> map) {
      return new MappingNode(
          Tag.MAP,
          map.entrySet().stream()
              .map(entry -> new NodeTuple(word(entry.getKey().toString()), node(entry.getValue())))
              .toList(),
          FlowStyle.BLOCK);
    } else if (value instanceof List<?> list) {
      boolean inline =
          list.toString().length() <= LONGEST_INLINE_LIST
              && list.stream().allMatch(item -> item.toString().matches("[\\p{L}\\p{N} :_.-]*"));
      return new SequenceNode(
          Tag.SEQ,
          list.stream().map(YamlText::node).toList(),
          inline ? FlowStyle.FLOW : FlowStyle.BLOCK);
    } else if (value instanceof String text) {
      return text.contains("\n") || text.length() > WIDTH
          ? new ScalarNode(
              Tag.STR, text, text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.FOLDED)
          : word(text);
    }
    String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    return new ScalarNode(
        value instanceof Boolean ? Tag.BOOL : text.contains(".") ? Tag.FLOAT : Tag.INT,
        text,
        ScalarStyle.PLAIN);
  }

  private static Node word(String text) {
    return new ScalarNode(
        Tag.STR,
        text,
        MISTAKABLE.matcher(text).matches() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
  }
}
