package io.wispmud.game.desk;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.desk.Query;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The command {@code desk/save}, which saves a web admin form unless its subject has changed since
 * it was read. A long form arrives in several parts.
 */
final class SaveForm implements Command {
  private static final Arg<String> JSON = Arg.text("JSON");
  private static final RowType<Parts> PARTS = RowType.of("desk-parts", Parts.class);
  private static final int LONGEST = 60_000;

  record Parts(String text) {}

  @Override
  public Spec spec() {
    return Spec.named("desk/save")
        .needs(Rank.BUILDER)
        .switches("first", "more")
        .form(JSON)
        .help(
            "What the web admin types to save a form. With /more, the text between its first and"
                + " last characters is one part of that JSON; with /first too, the first.")
        .example("desk/save/more/first [{\"of\":\"room gate\",]");
  }

  @Override
  public void run(Turn turn, Args args) {
    Ref<Parts> row = PARTS.at(turn.caller().session().id());
    String typed = args.get(JSON);
    String sofar = args.has("first") ? "" : turn.rows().get(row).map(Parts::text).orElse("");
    if (args.has("more")) {
      turn.require(
          typed.length() > 2 && sofar.length() + typed.length() <= LONGEST,
          "A form has at most 60,000 characters.");
      turn.rows()
          .put(
              row,
              new Parts(sofar + typed.substring(1, typed.length() - 1)),
              turn.now().plus(Duration.ofMinutes(10)));
      return;
    }
    turn.rows().delete(row);
    JsonNode saved = Query.object(typed.equals("parts") ? sofar : typed);
    AdminForm form = AdminForm.of(turn, Literals.crop(saved.path("of").asText(), 200));
    turn.require(
        form.stamp().equals(saved.path("stamp").asText()),
        "Someone has changed that since you opened it, so nothing is saved.");
    form.save(
        saved
            .path("fields")
            .propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().asText())));
    turn.reply(Text.of("You save ").and(form.piece().mention()).and("."));
  }
}
