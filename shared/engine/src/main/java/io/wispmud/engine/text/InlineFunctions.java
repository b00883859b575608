package io.wispmud.engine.text;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a builder's text can call, such as {@code $pad()}. None changes the game, and
 * they read it only through the {@link Stage}.
 */
final class InlineFunctions {
  private static final Map<String, Entry> ALL =
      Stream.of(
              new Entry(
                  "pad(text, width, align, fillchar)",
                  (run, call) ->
                      Layout.pad(call.text("text"), run.width(call), call.align("c"), call.fill())
                          .mono()),
              new Entry(
                  "crop(text, width, suffix)",
                  (run, call) ->
                      Layout.crop(
                          call.text("text"), run.width(call), call.word("suffix", "[...]"))),
              new Entry("just(text, width, align)", (run, call) -> run.justify(call, "f")),
              new Entry("ljust(text, width)", (run, call) -> run.justify(call, "l")),
              new Entry("cjust(text, width)", (run, call) -> run.justify(call, "c")),
              new Entry("rjust(text, width)", (run, call) -> run.justify(call, "r")),
              new Entry(
                  "space(width)", (run, call) -> Text.of(" ".repeat(call.columns("width", 1)))),
              new Entry("cmd(line, words)", InlineFunctions::link),
              new Entry("clr(colour, text, end)", (run, call) -> colour(call)),
              new Entry(
                  "art(picture, words)",
                  (run, call) ->
                      run.stage.preferences().screenReader()
                          ? Text.of(call.word("words", ""))
                          : call.text("picture").mono()),
              new Entry("choice(choices, …)", InlineFunctions::choose),
              new Entry(
                  "random(least, most)", (run, call) -> run.roll(call, call.all().size() == 0)),
              new Entry("randint(least, most)", (run, call) -> run.roll(call, false)),
              new Entry("eval(sum)", (run, call) -> Arithmetic.show(call.number("sum"))),
              new Entry(
                  "add(a, b)",
                  (run, call) -> Arithmetic.show(call.number("a").add(call.number("b")))),
              new Entry(
                  "sub(a, b)",
                  (run, call) -> Arithmetic.show(call.number("a").subtract(call.number("b")))),
              new Entry(
                  "mult(a, b)",
                  (run, call) -> Arithmetic.show(call.number("a").multiply(call.number("b")))),
              new Entry(
                  "div(a, b)",
                  (run, call) ->
                      Arithmetic.show(Arithmetic.divide(call.number("a"), call.number("b")))),
              new Entry(
                  "round(number, places)",
                  (run, call) ->
                      Arithmetic.show(
                          call.number("number")
                              .setScale(call.columns("places", 0), RoundingMode.HALF_UP))),
              new Entry(
                  "toint(number)",
                  (run, call) ->
                      Arithmetic.show(call.number("number").setScale(0, RoundingMode.DOWN))),
              new Entry(
                  "an(noun)",
                  (run, call) -> Text.of(English.withArticle(call.text("noun").plain()))),
              new Entry(
                  "pluralize(noun, count)",
                  (run, call) ->
                      call.number("count", 2).compareTo(BigDecimal.ONE) == 0
                          ? call.text("noun")
                          : Text.of(English.plural(call.text("noun").plain()))),
              new Entry("if(condition, then, otherwise)", InlineFunctions::either),
              new Entry("call(function, …)", (run, call) -> run.script(call, true)),
              new Entry("trycall(function, …)", (run, call) -> run.script(call, false)),
              new Entry("part(name)", InlineFunctions::part),
              new Entry("time(part)", InlineFunctions::time),
              new Entry("occupant()", (run, call) -> run.occupant()),
              new Entry(
                  "exit()", (run, call) -> Text.of(run.any(run.stage.facts().exits(), "nowhere"))),
              new Entry("name(role)", (run, call) -> run.party(call).fixedName()),
              new Entry("speaker()", (run, call) -> run.party(call).fixedName()),
              new Entry("you(role)", InlineFunctions::you),
              new Entry("your(role)", (run, call) -> run.party(call).possessive()),
              new Entry("conj(verb, role)", InlineFunctions::conjugate),
              new Entry("pron(pronoun, role)", InlineFunctions::pronoun),
              new Entry("attr(name, role, otherwise)", InlineFunctions::attribute))
          .collect(Collectors.toUnmodifiableMap(Entry::name, entry -> entry));

  private final Stage stage;
  private final RandomGenerator dice;

  /** Whether the next verb is plural; null until the text has had a subject. */
  private @Nullable Boolean plural;

  private record Entry(String usage, BiFunction<InlineFunctions, InlineCall, Text> body) {
    String name() {
      return usage.substring(0, usage.indexOf('('));
    }

    List<String> parameters() {
      return List.of(usage.substring(usage.indexOf('(') + 1, usage.length() - 1).split(", ", -1));
    }
  }

  InlineFunctions(Stage stage) {
    this.stage = stage;
    dice = new SplittableRandom(stage.seed());
  }

  boolean has(String name) {
    return ALL.containsKey(name.toLowerCase(Locale.ROOT));
  }

  boolean takes(String name, String keyword) {
    return entry(name).parameters().contains(keyword);
  }

  /** A capital letter in the name gives one in the result. */
  Text call(String name, List<Text> positional, Map<String, Text> keywords) {
    Entry entry = entry(name);
    List<String> parameters = entry.parameters();
    Map<String, Text> named = new HashMap<>(keywords);
    InlineCall call = new InlineCall(entry.usage(), positional, named);
    if (positional.size() > parameters.size() && !parameters.contains("…")) {
      throw call.wrong("Put a text that has a comma in quotes.");
    }
    IntStream.range(0, Math.min(positional.size(), parameters.size()))
        .forEach(i -> named.put(parameters.get(i), positional.get(i)));
    Text result = entry.body().apply(this, call);
    return Character.isUpperCase(name.charAt(0)) ? result.capitalised() : result;
  }

  private static Entry entry(String name) {
    return requireNonNull(ALL.get(name.toLowerCase(Locale.ROOT)));
  }

  private int width(InlineCall call) {
    return call.columns("width", stage.preferences().columns());
  }

  private Text justify(InlineCall call, String align) {
    Text text = call.text("text");
    int width = Math.max(1, width(call));
    if ((long) Layout.wrap(text, width, 0).size() * width > ProseEvaluator.MOST_CHARS) {
      throw call.wrong("That makes too much text.");
    }
    return stage.preferences().screenReader()
        ? text
        : Text.join("\n", Layout.justify(text, width, call.align(align))).mono();
  }

  /** The colour ends with the text, so {@code end} is accepted and not needed. */
  private static Text colour(InlineCall call) {
    ColourMarkup markup = new ColourMarkup(command -> Optional.empty());
    markup.read("|" + call.text("colour").plain());
    if (!markup.text().isEmpty()) {
      throw call.wrong("Its colour is a code without the bar, such as r, [b or #ff8800.");
    }
    markup.insert(call.text("text"));
    return markup.text();
  }

  private Text link(InlineCall call) {
    String line = Literals.oneLine(call.text("line").plain());
    Text words = Text.of(call.word("words", line)).in(Colour.GREEN);
    return stage.links().apply(line).map(words::sending).orElse(words);
  }

  private Text choose(InlineCall call) {
    List<Text> options = call.all().isEmpty() ? List.of(call.text("choices")) : call.all();
    return options.get(dice.nextInt(options.size()));
  }

  /**
   * A random number. A single argument is the upper bound. If either bound has a fraction, so has
   * the result.
   */
  private Text roll(InlineCall call, boolean unbounded) {
    boolean oneBound = call.all().size() == 1 && !call.named().containsKey("most");
    BigDecimal least = oneBound ? BigDecimal.ZERO : call.number("least", 0);
    BigDecimal most = oneBound ? call.number("least") : call.number("most", 1);
    BigDecimal range = most.subtract(least);
    if (range.signum() < 0) {
      throw call.wrong("Its least is more than its most.");
    }
    BigDecimal share = BigDecimal.valueOf(dice.nextDouble());
    return Arithmetic.show(
        range.scale() > 0 || (unbounded && call.named().isEmpty())
            ? least.add(range.multiply(share)).setScale(2, RoundingMode.DOWN)
            : least.add(range.add(BigDecimal.ONE).multiply(share).setScale(0, RoundingMode.DOWN)));
  }

  private Text either(InlineCall call) {
    Text then = call.text("then");
    return stage.facts().holds(call.text("condition").plain())
        ? then
        : call.named().getOrDefault("otherwise", Text.EMPTY);
  }

  private Text script(InlineCall call, boolean strict) {
    String address = call.text("function").plain();
    return Text.of(
        stage
            .facts()
            .call(address, call.all().stream().skip(1).map(Text::plain).toList())
            .orElse(strict ? "[no script function " + address + "]" : ""));
  }

  private Text part(InlineCall call) {
    String name = call.text("name").plain();
    if (!Stage.PARTS.contains(name)) {
      throw call.wrong("The parts are: " + String.join(", ", Stage.PARTS) + ".");
    }
    return stage.facts().part(name);
  }

  private Text time(InlineCall call) {
    String part = call.word("part", "clock");
    if (!Stage.TIMES.contains(part)) {
      throw call.wrong("The parts are: " + String.join(", ", Stage.TIMES) + ".");
    }
    return Text.of(stage.facts().time(part));
  }

  private Text occupant() {
    RoleWording roleWording =
        new RoleWording(List.of(any(stage.facts().occupants(), Stage.ONLOOKER)), stage.viewer());
    plural = false;
    return roleWording.fixedName();
  }

  private <T> T any(List<T> options, T otherwise) {
    return options.isEmpty() ? otherwise : options.get(dice.nextInt(options.size()));
  }

  private Text you(InlineCall call) {
    RoleWording roleWording = party(call);
    plural = roleWording.isPlural();
    return roleWording.name();
  }

  private Text conjugate(InlineCall call) {
    boolean asPlural =
        (plural == null || call.named().containsKey("role")) ? party(call).isPlural() : plural;
    return Text.of(English.conjugate(call.text("verb").plain(), asPlural));
  }

  private Text pronoun(InlineCall call) {
    String word = call.text("pronoun").plain();
    Pronouns.Case form =
        Pronouns.caseOf(word)
            .orElseThrow(
                () ->
                    call.wrong(
                        "Its pronoun is one such as they, them, their, theirs or themselves."));
    RoleWording roleWording = party(call);
    if (form == Pronouns.Case.THEY) {
      plural = roleWording.isPluralAsPronoun();
    }
    return Character.isUpperCase(word.charAt(0)) && !word.equals("I")
        ? roleWording.pronoun(form).capitalised()
        : roleWording.pronoun(form);
  }

  private Text attribute(InlineCall call) {
    return Text.of(
        stage
            .facts()
            .attribute(role(call, "this"), Literals.fold(call.text("name").plain()))
            .orElse(call.word("otherwise", "")));
  }

  private RoleWording party(InlineCall call) {
    return new RoleWording(
        List.of(stage.roles().getOrDefault(role(call, "actor"), Stage.ONLOOKER)), stage.viewer());
  }

  private static String role(InlineCall call, String usual) {
    String role = call.word("role", usual);
    if (!Stage.ROLES.contains(role)) {
      throw call.wrong("Its role is actor, this or here.");
    }
    return role;
  }
}
