package io.wispmud.game.lore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Tag;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.UUID;

/** One entry of the world's lore. Its id is {@code category:slug}. */
record Lore(String id, Traits traits) {
  static final DefinitionType<Lore> TYPE = DefinitionType.of("lore", Lore.class);
  static final List<String> CATEGORIES =
      List.of(
          "world",
          "region",
          "faction",
          "history",
          "character",
          "event",
          "item",
          "creature",
          "location",
          "economics",
          "mechanics",
          "faith");
  static final int LONGEST = 8000;

  static final Field<String> TEXT =
      Field.of(
              "text", Formats.PARAGRAPHS.checking(Lore::brief), "", "What it says, with no markup.")
          .required();
  static final Field<List<String>> RELATED =
      Field.of(
          "related",
          Format.reference(TYPE).list(20),
          List.of(),
          "The ids of entries that bear on it.");
  static final Field<Integer> PRIORITY =
      Field.of(
          "priority",
          Formats.whole(1, 10),
          5,
          "From 1 to 10. The higher are told first, when there is not space for all.");
  static final Field<List<String>> KNOWN =
      Field.of(
          "lore",
          Format.reference(TYPE).list(30),
          List.of(),
          "The ids of the lore that it knows, when a model speaks for it.");
  static final Section<Lore> SECTION =
      Section.of(
              "lore",
              TYPE,
              List.of(Fields.NAME.required(), TEXT, Fields.TAGS, RELATED, PRIORITY),
              Lore::checked,
              Lore::id,
              Lore::traits)
          .in(Section.Scope.GAME)
          .categorised();

  static final Arg<String> CATEGORY = Arg.word("category").map(Lore::category);
  static final Arg<Lore> ENTRY = Arg.of("id", Lore::named);

  /** Returns the id for a new entry, or refuses if the title is taken. */
  static String idFor(Turn turn, String category, String title) {
    String id =
        category(category)
            + ":"
            + Literals.slug(
                Names.check(title),
                Literals.slug(UUID.nameUUIDFromBytes(title.getBytes(UTF_8)).toString(), ""));
    turn.require(
        turn.definitions().forEditing(TYPE, id).isEmpty(),
        "There is an entry " + id + " already. Change it with: lore edit " + id);
    return id;
  }

  static void add(Turn turn, String category, String title, String text) {
    String id = idFor(turn, category, title);
    new Lore(id, Traits.NONE.with(Fields.NAME, Names.check(title))).save(turn, text);
  }

  /** A table of the entries' ids, titles and priorities. */
  static Table table(List<Lore> entries) {
    Table table = new Table("Id", "Title", "Priority");
    entries.forEach(
        entry ->
            table.add(
                link(entry.id),
                Text.of(entry.title()),
                Text.of(String.valueOf(entry.traits.get(PRIORITY)))));
    return table;
  }

  static Text link(String id) {
    return Text.link(id).sending("lore show " + id);
  }

  String title() {
    return traits.get(Fields.NAME);
  }

  String text() {
    return traits.get(TEXT);
  }

  List<String> tags() {
    return traits.get(Fields.TAGS).stream().map(Tag::toString).toList();
  }

  boolean mentions(String folded) {
    return Literals.fold(String.join(" ", id, title(), text(), String.join(" ", tags())))
        .contains(folded);
  }

  void save(Turn turn, String text) {
    turn.require(!text.isBlank(), "An entry needs some text.");
    turn.definitions().put(TYPE, id, new Lore(id, traits.with(TEXT, brief(Yaml.tidy(text)))));
    turn.reply(Text.of("You write the lore ").and(link(id)).and("."));
  }

  private static Lore named(Turn turn, String typed) {
    String wanted = Literals.fold(typed);
    List<Lore> found =
        turn.definitions().all(TYPE).stream()
            .filter(
                entry ->
                    entry.id.equals(wanted)
                        || Ids.name(entry.id).equals(wanted)
                        || Literals.fold(entry.title()).equals(wanted))
            .toList();
    turn.require(
        found.size() <= 1,
        "Several have that name. Give one's id: "
            + found.stream().map(Lore::id).collect(joining(", ")));
    return found.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no lore " + Literals.quote(typed) + ". Type lore list for the ids."));
  }

  private static String category(String typed) {
    if (!CATEGORIES.contains(Literals.fold(typed))) {
      throw new Refusal(
          "There is no category "
              + Literals.quote(typed)
              + ". They are: "
              + String.join(", ", CATEGORIES)
              + ".");
    }
    return Literals.fold(typed);
  }

  private static Lore checked(String id, Traits traits) {
    if (!id.contains(":")) {
      throw new Refusal("The id of lore is category:slug, such as faction:the-guild.");
    }
    return new Lore(category(Ids.area(id)) + ":" + Ids.name(id), traits);
  }

  private static String brief(String text) {
    if (text.length() > LONGEST) {
      throw new Refusal("An entry has at most 8,000 characters. Make it two.");
    }
    return text;
  }
}
