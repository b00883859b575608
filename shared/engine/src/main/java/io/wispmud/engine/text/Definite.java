package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.ArrayList;
import java.util.List;

/**
 * Wraps a {@link Noun} so that it is mentioned with the definite article: "the rat", and not "a
 * rat".
 */
@PluginApi
public record Definite(Noun noun) implements Noun {
  @Override
  public String id() {
    return noun.id();
  }

  @Override
  public Text mention() {
    List<Span> spans = new ArrayList<>(noun.mention().spans());
    spans.set(0, spans.get(0).withText(spans.get(0).text().replaceFirst("^an? ", "the ")));
    return new Text(spans);
  }

  @Override
  public Pronouns pronouns() {
    return noun.pronouns();
  }
}
