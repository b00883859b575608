package io.wispmud.game.bots;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import java.util.List;

/**
 * The definition of a bot: its description, lines and socials. The id is the bot's name in lower
 * case.
 */
record BotDefinition(String id, Traits traits) {
  static final DefinitionType<BotDefinition> TYPE = DefinitionType.of("bot", BotDefinition.class);
  static final Field<Double> ROAMS =
      Field.of("roams", Formats.PERCENT, 40.0, "How much of what it does is walking.");
  static final Field<List<String>> SAYS =
      lines("says", "What it says where there is someone to hear.");
  static final Field<List<String>> CHATS =
      lines("chats", "What it says, now and then, on the channel public.");
  static final Field<List<String>> SOCIALS =
      lines("socials", "The socials that it aims at people and NPCs.");
  static final Section<BotDefinition> SECTION =
      Section.of(
              "bots",
              TYPE,
              List.of(Fields.DESCRIPTION, Npc.PRONOUNS, ROAMS, SAYS, CHATS, SOCIALS),
              BotDefinition::checked,
              BotDefinition::id,
              BotDefinition::traits)
          .in(Section.Scope.GAME);

  static final Arg<BotDefinition> NAMED =
      Arg.of(
          "bot",
          (turn, typed) ->
              turn.definitions().all(TYPE).stream()
                  .filter(persona -> persona.id.equals(Literals.fold(typed)))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new Refusal(
                              "There is no bot "
                                  + Literals.quote(typed)
                                  + ". Type botadmin for those that there are.")));

  String name() {
    return English.capitalise(id);
  }

  private static BotDefinition checked(String id, Traits traits) {
    if (!id.matches("[a-z]{2,20}")) {
      throw new Refusal("A bot's id is its name: from 2 to 20 letters.");
    }
    return new BotDefinition(id, traits);
  }

  private static Field<List<String>> lines(String key, String help) {
    return Field.of(
        key, Formats.TEXT.checking(Literals::oneLine).list(50, Action.BETWEEN), List.of(), help);
  }
}
