package io.wispmud.engine.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.io.StringReader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Converts between XML and JSON trees of {@code name}, {@code attributes} and {@code children}, for
 * scripts. A child is such a tree, or a text.
 */
public final class XmlTrees {
  private static final int DEEPEST = 32;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_:][\\p{L}\\p{N}_:.-]*");
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\ufffe\\uffff]");

  private XmlTrees() {}

  /**
   * Refuses a document that is not well formed, or that has a DOCTYPE and so could declare
   * entities.
   */
  public static JsonNode parse(String text) {
    if (ILLEGAL.matcher(text).find()) {
      throw new Refusal("That XML has a control character.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      return children(factory.createXMLStreamReader(new StringReader(text)), 0).path(0);
    } catch (XMLStreamException e) {
      throw new Refusal(
          "That is not XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  /** Writes a tree as XML, or refuses one that has an invalid or missing name. */
  public static String write(JsonNode element) {
    String name = name(element.path("name").asText());
    StringBuilder text = new StringBuilder("<" + name);
    element
        .path("attributes")
        .properties()
        .forEach(
            attribute ->
                text.append(
                    " "
                        + name(attribute.getKey())
                        + "=\""
                        + escape(attribute.getValue().asText())
                            .replace("\"", "&quot;")
                            .replace("\n", "&#10;")
                            .replace("\t", "&#9;")
                        + "\""));
    String inside =
        element
            .path("children")
            .valueStream()
            .map(child -> child.isValueNode() ? escape(child.asText()) : write(child))
            .collect(Collectors.joining());
    return text + (inside.isEmpty() ? "/>" : ">" + inside + "</" + name + ">");
  }

  private static ArrayNode children(XMLStreamReader reader, int depth) throws XMLStreamException {
    if (depth > DEEPEST) {
      throw new Refusal("XML goes at most " + DEEPEST + " elements deep.");
    }
    ArrayNode children = JsonNodeFactory.instance.arrayNode();
    while (reader.hasNext() && reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.getEventType() == XMLStreamConstants.DTD) {
        throw new Refusal("XML here cannot have a DOCTYPE.");
      } else if (reader.isStartElement()) {
        ObjectNode element = children.addObject().put("name", reader.getLocalName());
        ObjectNode attributes = element.putObject("attributes");
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          String prefix = reader.getAttributePrefix(i);
          attributes.put(
              (prefix.isEmpty() ? "" : prefix + ":") + reader.getAttributeLocalName(i),
              reader.getAttributeValue(i));
        }
        element.set("children", children(reader, depth + 1));
      } else if (reader.isCharacters() && depth > 0) {
        children.add(reader.getText());
      }
    }
    return children;
  }

  private static String name(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new Refusal(Literals.quote(name) + " is no name for an XML element or attribute.");
    }
    return name;
  }

  private static String escape(String text) {
    return ILLEGAL
        .matcher(text)
        .replaceAll("")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }
}
