package io.wispmud.game.help;

import io.wispmud.engine.access.LockFunctions;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Writes, extends or deletes a help topic. */
final class SetHelp implements Command {
  static final Editor<HelpTopic> EDITOR =
      new Editor<>("help", HelpTopic.class, SetHelp::saveEdited).needs(Rank.HELPER);

  private static final Arg<HelpTopic> TOPIC = Arg.of("topic;alias, category, lock", SetHelp::topic);
  private static final Arg<String> TEXT = Arg.text("text");
  private static final int LONGEST = 16_000;

  @Override
  public Spec spec() {
    return Spec.named("sethelp")
        .needs(Rank.HELPER)
        .forAccounts()
        .switches("edit", "append", "extend", "replace", "delete")
        .form(TOPIC, "=", TEXT)
        .form(TOPIC)
        .help(
            "Write a help topic, or replace one. The aliases, the category and a lock such as"
                + " view:perm(Builder) may be left out. /append adds a line, /extend adds to the"
                + " last, and /edit opens the editor.")
        .example("sethelp The Tides;tide, Lore = The sea comes and goes twice a day.")
        .example("sethelp/edit basics");
  }

  @Override
  public void run(Turn turn, Args args) {
    HelpTopic topic = args.get(TOPIC);
    String old = topic.text().source();
    if (args.has("delete")) {
      turn.require(!old.isEmpty(), "There is no topic " + Literals.quote(topic.name()) + ".");
      turn.definitions().remove(HelpTopic.TYPE, topic.id());
      turn.reply("You delete the topic " + topic.name() + ". It said:\n" + old);
    } else if (args.has("edit")) {
      EDITOR.open(turn, topic, args.find(TEXT).orElse(old), old);
    } else {
      // A subtopic's heading must start a line of the source.
      String text =
          args.find(TEXT)
              .orElseThrow(() -> new Refusal("Give the text after an =, or use sethelp/edit."))
              .replaceAll("(?<!\\|)\\|/", "\n");
      boolean adding = !old.isEmpty() && (args.has("append") || args.has("extend"));
      save(
          turn,
          topic,
          adding ? HelpText.addedTo(old, (args.has("append") ? "\n" : " ") + text) : text);
      if (!adding && !old.isEmpty()) {
        turn.reply("It used to say:\n" + old);
      }
    }
  }

  /** The existing topic or a new empty one, with the typed aliases, category and lock applied. */
  private static HelpTopic topic(Turn turn, String typed) {
    String[] parts = typed.split(" *, *", 3);
    Naming naming = Naming.parse(parts[0]);
    turn.require(
        !parts[0].matches(".*[/=].*"),
        "A topic's name has no / or =. Subtopics go in its text, under headings; see help markup.");
    HelpTopic old =
        existing(turn, naming.name())
            .orElse(
                new HelpTopic(
                    Literals.slug(naming.name(), "topic") + "-" + Secrets.code(turn.random(), 8),
                    naming.name(),
                    List.of(),
                    HelpTopic.USUAL_CATEGORY,
                    Locks.NONE,
                    "",
                    Prose.NONE));
    for (String alias : naming.aliases()) {
      turn.require(
          existing(turn, alias).filter(other -> !other.id().equals(old.id())).isEmpty(),
          "Another topic is called " + Literals.quote(alias) + " already.");
    }
    boolean lockSecond = parts.length > 1 && parts[1].contains("(");
    String lock =
        String.join(
            ", ", List.of(parts).subList(lockSecond ? 1 : Math.min(2, parts.length), parts.length));
    return new HelpTopic(
        old.id(),
        old.name(),
        naming.aliases().isEmpty() ? old.aliases() : naming.aliases(),
        parts.length > 1 && !lockSecond && !parts[1].isEmpty()
            ? English.capitalise(Names.check(parts[1]))
            : old.category(),
        old.locks()
            .with(
                turn.access()
                    .functions()
                    .read(
                        lock.isEmpty() || lock.matches("\\w+ *:.*") ? lock : "view:" + lock,
                        HelpTopic.LOCKS)),
        old.summary(),
        old.text());
  }

  /**
   * Finds a topic by name, and refuses if the caller may not edit it. Admins may edit any, so no
   * lock can shut everyone out.
   */
  private static Optional<HelpTopic> existing(Turn turn, String name) {
    Optional<HelpTopic> found =
        turn.definitions().all(HelpTopic.TYPE).stream()
            .filter(topic -> topic.words().contains(Literals.fold(name)))
            .findFirst()
            .flatMap(topic -> turn.definitions().forEditing(HelpTopic.TYPE, topic.id()));
    found.ifPresent(
        topic ->
            turn.require(
                turn.caller().account().rank().atLeast(Rank.ADMIN)
                    || (topic.isOpenTo(turn)
                        && turn.access()
                            .passes(turn.caller().subject(), topic.locks().orOpen(HelpTopic.EDIT))),
                "A topic of that name is locked against you."));
    return found;
  }

  private static void saveEdited(Turn turn, HelpTopic opened, String text) {
    Optional<HelpTopic> now = existing(turn, opened.name());
    if (now.isPresent() && !now.get().text().equals(opened.text())) {
      EDITOR.reopen(turn, now.get(), text, now.get().text().source());
    } else {
      save(turn, opened, text);
      turn.publish(
          new StaffActed(
              turn.caller().account(),
              "sethelp " + opened.name() + " = " + text.replace("\n", "|/")));
    }
  }

  private static void save(Turn turn, HelpTopic topic, String text) {
    turn.require(
        !text.isBlank() && text.length() <= LONGEST, "A topic has from 1 to 16,000 characters.");
    turn.definitions()
        .put(
            HelpTopic.TYPE,
            topic.id(),
            topic.saying(turn.lexicon().prose(turn.caller().account().id(), text)));
    turn.reply(
        Text.of("You write ")
            .and(Text.link("help " + topic.name()))
            .and(", under " + topic.category() + "."));
    LockFunctions.doubts(topic.locks()).forEach(turn::reply);
  }
}
