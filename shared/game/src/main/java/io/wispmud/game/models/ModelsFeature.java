package io.wispmud.game.models;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.game.models.calls.ModelLimits;
import io.wispmud.game.models.conversation.Conversation;
import io.wispmud.game.models.drafts.DraftRequests;
import io.wispmud.game.models.drafts.ModelDraft;
import io.wispmud.game.models.prompts.Prompts;
import java.util.List;

/**
 * Adds what uses a language or image model: editable prompts, builders' drafts, NPC conversation
 * and painted portraits.
 */
public record ModelsFeature(OutsideServices services) implements BuiltInFeature {
  @Override
  public String name() {
    return "models";
  }

  @Override
  public String title() {
    return "Lore and models";
  }

  @Override
  public List<String> switches() {
    return List.of("models");
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(ModelDraft.ROW);
  }

  @Override
  public void register(Registry registry) {
    Prompts.declare(registry);
    ModelLimits.declare(registry);
    registry.setting(PortraitPainter.MOST);
    new DraftRequests(services.model()).register(registry);
    new Conversation(services.model()).register(registry);
    services.painter().map(PortraitPainter::new).ifPresent(painting -> painting.register(registry));
  }
}
