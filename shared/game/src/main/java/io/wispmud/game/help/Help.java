package io.wispmud.game.help;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Recital;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the help that the reader may see, or finds some of it. */
record Help(Commands commands) implements Command {
  private static final Arg<String> SUBJECT =
      Arg.text("subject").map(typed -> Literals.crop(typed.replaceFirst("^@(?=.)", ""), 200));
  private static final int MOST_OFFERED = 20;

  @Override
  public Spec spec() {
    return Spec.named("help")
        .also("?")
        .switches("search")
        .alsoBeforeLogin()
        .form()
        .form(SUBJECT)
        .help(
            "List the help, or read about a command, a topic or a category. Part of a name will do,"
                + " and a slash leads to a subtopic. With /search, look through all the text.")
        .example("help")
        .example("help give")
        .example("help/search password");
  }

  @Override
  public void run(Turn turn, Args args) {
    HelpIndex helpIndex = new HelpIndex(turn, commands);
    if (args.find(SUBJECT).isEmpty()) {
      turn.reply(
          index(helpIndex.index())
              .and(
                  turn.caller().login().isEmpty()
                      ? "\nType your name to begin."
                      : "\nType help and one of these to read more."));
      return;
    }
    String subject = args.get(SUBJECT);
    Optional<String> nearest = helpIndex.nearest(subject);
    // No loose matching for the name of a command that the caller's rank hides: it would only
    // mislead them.
    boolean loosely = commands.find(subject, Optional.of(Rank.OWNER)).isEmpty();
    Optional<Text> found =
        args.has("search")
            ? mentions(helpIndex, subject)
            : exact(turn, helpIndex, subject)
                .or(() -> loosely ? closest(turn, helpIndex, subject) : Optional.empty());
    turn.reply(
        found.orElseThrow(
            () ->
                new Refusal(
                    "There is no help on "
                        + Literals.quote(subject)
                        + ". "
                        + nearest
                            .map(word -> "Did you mean \"" + word + "\"?")
                            .orElse("Type help for the list."))));
  }

  private Optional<Text> exact(Turn turn, HelpIndex helpIndex, String subject) {
    Optional<Rank> rank = turn.caller().rank();
    Optional<Commands.Entry> command = commands.in(turn).find(subject, rank);
    List<Text> parts = new ArrayList<>();
    Stream.concat(
            command.stream(),
            commands
                .in(turn)
                .family(command.map(entry -> entry.spec().name()).orElse(subject), rank)
                .stream())
        .forEach(entry -> parts.add(explain(entry.spec())));
    helpIndex.topics(subject).forEach(topic -> parts.add(read(turn, topic, List.of())));
    Map<String, List<HelpIndex.Entry>> category = new HashMap<>(helpIndex.index());
    category.keySet().removeIf(title -> !Literals.fold(title).equals(Literals.fold(subject)));
    if (!category.isEmpty()) {
      parts.add(index(category));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(Text.join("\n\n", parts));
  }

  private Optional<Text> closest(Turn turn, HelpIndex helpIndex, String subject) {
    return partial(turn, helpIndex, subject)
        .or(() -> subtopic(turn, helpIndex, subject))
        .or(
            () ->
                mentions(helpIndex, subject)
                    .map(
                        found ->
                            found.and(
                                helpIndex
                                    .nearest(subject)
                                    .map(word -> "\nOr did you mean \"" + word + "\"?")
                                    .orElse(""))));
  }

  private Optional<Text> partial(Turn turn, HelpIndex helpIndex, String subject) {
    List<HelpIndex.Entry> entries = helpIndex.beginning(subject);
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    String first = entries.get(0).name();
    return entries.stream()
            .allMatch(entry -> entry.name().equals(first) || entry.name().startsWith(first + "/"))
        ? exact(turn, helpIndex, first)
        : Optional.of(offer("Several names fit that: ", entries));
  }

  private static Optional<Text> subtopic(Turn turn, HelpIndex helpIndex, String subject) {
    List<String> path = List.of(subject.split(" */ *", -1));
    return Stream.of(
            helpIndex.topics(path.get(0)).stream(),
            helpIndex.beginning(path.get(0)).stream().flatMap(entry -> entry.topic().stream()),
            helpIndex.nearest(path.get(0)).stream()
                .flatMap(name -> helpIndex.topics(name).stream()))
        .flatMap(topics -> topics)
        .findFirst()
        .filter(topic -> path.size() > 1)
        .map(topic -> read(turn, topic, path.subList(1, path.size())));
  }

  private static Optional<Text> mentions(HelpIndex helpIndex, String subject) {
    return Optional.of(helpIndex.mentioning(subject))
        .filter(entries -> !entries.isEmpty())
        .map(entries -> offer("These mention " + Literals.quote(subject) + ": ", entries));
  }

  private static Text read(Turn turn, HelpTopic topic, List<String> path) {
    HelpText helpText = HelpText.of(topic);
    String trail = topic.name();
    for (String step : path) {
      HelpText parent = helpText;
      helpText =
          parent
              .part(step)
              .orElseThrow(
                  () ->
                      new Refusal(
                          parent.title()
                              + " has no subtopic "
                              + Literals.quote(step)
                              + "."
                              + (parent.parts().isEmpty()
                                  ? ""
                                  : " It has: "
                                      + parent.parts().stream()
                                          .map(HelpText::title)
                                          .collect(joining(", "))
                                      + ".")));
      trail += "/" + helpText.title();
    }
    Recital recital = turn.recite(new Prose(helpText.text(), topic.text().author()));
    Text text =
        Text.of(path.isEmpty() && !topic.summary().isEmpty() ? topic.summary() : trail)
            .bold()
            .and("\n")
            .and(
                turn.caller().character().isPresent()
                    ? recital.readBy(turn.actor())
                    : recital.readBy(turn.caller().preferences()));
    String prefix = trail + "/";
    return helpText.parts().isEmpty()
        ? text
        : text.and(Text.of("\nSubtopics: ").in(Colour.GREY))
            .and(
                Text.join(
                    ", ",
                    helpText.parts().stream()
                        .map(
                            part ->
                                Text.link(prefix + part.title())
                                    .sending("help " + prefix + part.title()))
                        .toList()));
  }

  private static Text index(Map<String, List<HelpIndex.Entry>> categories) {
    return Text.join(
        "\n",
        categories.entrySet().stream()
            .map(
                category ->
                    Text.of(category.getKey() + ": ")
                        .bold()
                        .and(
                            Text.join(
                                ", ",
                                category.getValue().stream().map(HelpIndex.Entry::link).toList())))
            .toList());
  }

  private static Text offer(String lead, List<HelpIndex.Entry> entries) {
    return Text.of(lead)
        .and(
            Text.join(
                ", ", entries.stream().limit(MOST_OFFERED).map(HelpIndex.Entry::link).toList()))
        .and(entries.size() > MOST_OFFERED ? " and more." : ".");
  }

  private static Text explain(Spec spec) {
    List<Text> lines = new ArrayList<>();
    spec.usage().forEach(form -> lines.add(Text.of(form).bold().mono()));
    lines.add(Text.of(spec.description()));
    if (!spec.aliases().isEmpty()) {
      lines.add(
          Text.of("Also: ").in(Colour.GREY).and(Text.of(String.join("  ", spec.aliases())).mono()));
    }
    spec.examples()
        .forEach(
            example ->
                lines.add(Text.of("Example: ").in(Colour.GREY).and(Text.of(example).mono())));
    if (spec.rank() != Rank.PLAYER) {
      lines.add(Text.of("Needs the rank " + spec.rank().title() + ".").in(Colour.GREY));
    }
    return Text.join("\n", lines);
  }
}
