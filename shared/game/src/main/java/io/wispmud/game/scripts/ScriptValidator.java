package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Node;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.sandbox.Sandbox;
import io.wispmud.engine.sandbox.ScriptFailure;
import io.wispmud.engine.sandbox.ScriptHost;
import io.wispmud.engine.sandbox.StepBudget;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Validates a script when it is saved or loaded. It runs the script's top level, with no access to
 * the game, to learn which handlers it declares.
 */
final class ScriptValidator implements ScriptHost {
  private static final int LONGEST = 16_000;
  private static final int MOST_HOOKS = 60;
  private static final String NAME = "[A-Za-z_][\\w-]{0,39}";
  private static final Pattern FILE = Pattern.compile("(?i)[\\p{L}\\p{N}_./ -]+\\.js");
  private static final String BYLINE =
      "// author: %s (without this line, the script has every right)\n";
  private static final Pattern AUTHOR = Pattern.compile("// author: (\\S+).*\\n");

  private @Nullable List<String> hooks;

  private ScriptValidator() {}

  /**
   * The format of the {@code script} field. In a world file, the value may be the name of a {@code
   * .js} file, and a first-line comment names the author of a script that a builder wrote.
   */
  static Format<Script> format(Sandbox sandbox) {
    return new Format<>(
        Format.typeOf(Script.class),
        yaml ->
            yaml.text()
                .flatMap(
                    text ->
                        FILE.matcher(text).matches()
                            ? yaml.checked(() -> yaml.source().include(yaml.area(), text))
                            : Optional.of(yaml))
                .flatMap(own -> read(sandbox, own, own.equals(yaml))),
        (script, writing) ->
            Optional.of(
                writing.forFile() && script.author() != null
                    ? BYLINE.formatted(script.author()) + script.source()
                    : script.source()),
        vocabulary -> Map.of("type", "string", "contentMediaType", "text/javascript"));
  }

  @Override
  public String answer(String name, String arguments) {
    JsonNode given = ScriptJson.arguments(arguments);
    if (name.equals("done")) {
      hooks = given.path(0).valueStream().map(JsonNode::asText).distinct().toList();
    }
    return ScriptJson.of(
        () ->
            name.equals("job") || name.equals("done")
                ? null
                : ScriptJson.pure(name, given)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "The game can be used only inside a handler, such as on(\"say\", e"
                                    + " => …).")));
  }

  @Override
  public Instant now() {
    return Instant.EPOCH;
  }

  private static Optional<Script> read(Sandbox sandbox, Yaml yaml, boolean inline) {
    String written = yaml.text().orElse("");
    Matcher byline = AUTHOR.matcher(written);
    boolean signed = yaml.source().author() == null && byline.lookingAt();
    String source = signed ? written.substring(byline.end()) : written;
    try {
      if (source.length() > LONGEST) {
        throw new ScriptFailure("It is longer than 16,000 characters.");
      }
      ScriptValidator scriptValidator = new ScriptValidator();
      sandbox.run(written, scriptValidator, new StepBudget(ScriptRunner.STEPS_OF_A_RUN));
      List<String> hooks = scriptValidator.checked();
      if (hooks.isEmpty()) {
        yaml.source()
            .doubt(
                yaml.line(),
                "this script has no handler. In YAML, begin a script of several lines with |.");
      }
      return Optional.of(
          new Script(source, signed ? byline.group(1) : yaml.source().author(), hooks));
    } catch (ScriptFailure failure) {
      long blank =
          inline
              ? 0
              : ((Node.Scalar) yaml.node()).text().lines().takeWhile(String::isBlank).count();
      yaml.source()
          .problem(
              inline ? yaml.line() : (int) blank + Math.max(1, failure.line()),
              "That script is refused. " + (inline ? failure.located() : failure.reason()));
      return Optional.empty();
    }
  }

  private List<String> checked() {
    if (hooks == null) {
      throw new ScriptFailure("It never comes to its end. A script cannot wait.");
    } else if (hooks.size() > MOST_HOOKS) {
      throw new ScriptFailure("It has more than " + MOST_HOOKS + " handlers.");
    }
    hooks.forEach(ScriptValidator::check);
    return hooks;
  }

  private static void check(String hook) {
    String name = hook.substring(hook.indexOf(' ') + 1);
    if (hook.startsWith(Script.ON) && !name.matches("(timer|message):" + NAME)) {
      among(name, ScriptEvents.EVENTS, "There is no event ");
    } else if (hook.startsWith(Script.VETO)) {
      among(name, ScriptVetoes.EVENTS, "There is no veto of ");
    } else if (hook.startsWith(Script.DEFINE)
        ? !name.matches(NAME)
        : name.isBlank() || name.length() > Limits.NAME_CHARACTERS) {
      throw new ScriptFailure(Literals.quote(name) + " will not do for a name.");
    }
  }

  private static void among(String name, List<String> known, String fault) {
    if (!known.contains(name)) {
      throw new ScriptFailure(
          fault
              + Literals.quote(name)
              + ". "
              + Spelling.suggest(name, known, "There are: " + String.join(", ", known) + "."));
    }
  }
}
