package io.wispmud.game.models.drafts;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.access.Rights;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.lore.Chronicled;
import io.wispmud.game.models.conversation.Conversation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A model's draft, which a builder may accept or discard. Each builder has at most one. Its text is
 * never parsed as markup.
 *
 * @param subject the address of the thing that it is for, or the category of a lore entry
 * @param details a room's details by their words, or an NPC's personality under the key
 *     "personality"
 */
public record ModelDraft(
    String account,
    Aim aim,
    String subject,
    String name,
    String text,
    Map<String, String> details) {
  public static final RowType<ModelDraft> ROW = RowType.of("proposal", ModelDraft.class);
  private static final String PERSONALITY = "personality";
  private static final int LONGEST = 3000;
  private static final int MOST_DETAILS = 6;

  /** What the draft would create or change. */
  public enum Aim {
    DESCRIPTION,
    ROOM,
    NPC,
    LORE
  }

  static ModelDraft wanted(Turn turn, Aim aim, String subject, String name) {
    return new ModelDraft(turn.caller().account().id(), aim, subject, name, "", Map.of());
  }

  /** Deletes and returns the caller's draft, or refuses if there is none. */
  static ModelDraft remove(Turn turn) {
    ModelDraft draft = of(turn);
    turn.rows().delete(ROW.at(draft.account));
    return draft;
  }

  static ModelDraft of(Turn turn) {
    return turn.rows()
        .get(ROW.at(turn.caller().account().id()))
        .orElseThrow(
            () ->
                new Refusal(
                    "You have no draft. Ask for one with aidescribe, airoom, ainpc or lore"
                        + " generate."));
  }

  /** Returns this draft filled in from the model's answer, or refuses a malformed answer. */
  ModelDraft from(String answer) {
    if (aim == Aim.DESCRIPTION || aim == Aim.LORE) {
      return new ModelDraft(account, aim, subject, name, Literals.crop(answer, LONGEST), Map.of());
    }
    JsonNode written = json(answer);
    Map<String, String> parts = new LinkedHashMap<>();
    if (aim == Aim.NPC) {
      parts.put(PERSONALITY, text(written.path(PERSONALITY)));
    } else {
      written
          .path("details")
          .propertyStream()
          .limit(MOST_DETAILS)
          .forEach(
              detail ->
                  parts.put(Literals.fold(Names.check(detail.getKey())), text(detail.getValue())));
    }
    return new ModelDraft(
        account,
        aim,
        subject,
        Names.check(text(written.path("name"))),
        text(written.path("description")),
        parts);
  }

  Text shown() {
    return Text.of("Draft: " + name)
        .bold()
        .and("\n" + text)
        .and(
            details.entrySet().stream()
                .map(detail -> "\n  " + detail.getKey() + ": " + detail.getValue())
                .collect(joining()))
        .and("\nType ")
        .and(Text.link("draft accept"))
        .and(" or ")
        .and(Text.link("draft discard"))
        .and(".");
  }

  /**
   * Applies the draft to the world. The caller's rights are checked now, since they may have
   * changed since the request.
   */
  void accept(Turn turn) {
    switch (aim) {
      case DESCRIPTION -> piece(turn).describe(Prose.literal(text));
      case ROOM -> {
        Workpiece room = piece(turn);
        room.set(Fields.NAME, name);
        room.change(Room.DETAILS, this::withDetails);
        room.fresh().describe(Prose.literal(text));
      }
      case NPC -> {
        Traits traits =
            Traits.NONE
                .with(Fields.NAME, name)
                .with(Fields.DESCRIPTION, Prose.literal(text))
                .with(Conversation.PERSONALITY, details.getOrDefault(PERSONALITY, ""));
        turn.narrate(
            Phrase.of("{Actor} create{s} {npc}.")
                .with("npc", Placing.make(turn, Sort.NPC, traits, true)));
      }
      case LORE -> turn.publish(new Chronicled(subject, name, text));
    }
  }

  private Workpiece piece(Turn turn) {
    return Workpieces.at(turn, subject)
        .orElseThrow(() -> new Refusal("What that draft is for is gone, or is not here."))
        .needing(Rights.EDIT);
  }

  /** Adds the drafted details to the room's own, which are never replaced. */
  private List<Detail> withDetails(List<Detail> own) {
    Stream<Detail> added =
        details.entrySet().stream()
            .filter(detail -> own.stream().noneMatch(old -> old.words().contains(detail.getKey())))
            .map(
                detail ->
                    new Detail(
                        detail.getKey(),
                        Traits.NONE.with(Fields.DESCRIPTION, Prose.literal(detail.getValue()))));
    return Room.of("", "").withDetails(Stream.concat(own.stream(), added).toList()).details();
  }

  /**
   * Parses the outermost braces, since models often put prose or a code fence around their JSON.
   */
  private static JsonNode json(String answer) {
    int from = Math.max(0, answer.indexOf('{'));
    try {
      return Json.tree(answer.substring(from, Math.max(from, answer.lastIndexOf('}') + 1)));
    } catch (IllegalArgumentException e) {
      throw new Refusal("That is not JSON.");
    }
  }

  private static String text(JsonNode value) {
    String text = value.isTextual() ? Yaml.tidy(value.asText()).strip() : "";
    if (text.isEmpty()) {
      throw new Refusal("A text is missing.");
    }
    return Literals.crop(text, LONGEST);
  }
}
