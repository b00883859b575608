package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Searches the audit log. */
final class SearchAuditLog implements Command {
  private static final Arg<String> WORDS = Arg.text("words");
  private static final Arg<String> ENTRY =
      Arg.word("entry")
          .then(
              (turn, id) -> {
                turn.require(id.matches("[0-9a-z]{20,30}"), "That is no entry's id.");
                return id;
              });
  private static final int SHOWN = 20;
  static final int SEARCHED = 2000;

  @Override
  public Spec spec() {
    return Spec.named("audit")
        .needs(Rank.ADMIN)
        .audited(false)
        .forAccounts()
        .form()
        .form("before", ENTRY)
        .form("before", ENTRY, WORDS)
        .form(WORDS)
        .help(
            "See what the staff have done, newest first. With words, only the entries that have"
                + " them all.")
        .example("audit")
        .example("audit ban Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    String typed = args.find(WORDS).orElse("");
    List<String> words = List.of(Literals.fold(typed).split(" ", -1));
    int limit = typed.isEmpty() ? SHOWN + 1 : SEARCHED;
    List<AuditEntry> read = AuditEntry.before(turn, args.find(ENTRY).orElse(""), limit);
    List<AuditEntry> found =
        read.stream()
            .filter(
                deed ->
                    words.stream().allMatch(Literals.fold(deed.by() + " " + deed.what())::contains))
            .limit(SHOWN)
            .toList();
    Table table = new Table("When", "Who", "What");
    found.forEach(
        deed -> table.add(turn.caller().preferences().moment(deed.at()), deed.by(), deed.what()));
    turn.reply(
        found.isEmpty()
            ? Text.of("Nothing was found.")
            : table.readBy(turn.caller().preferences()));
    if (found.size() == SHOWN || read.size() == limit) {
      AuditEntry last = found.size() == SHOWN ? found.get(SHOWN - 1) : read.get(limit - 1);
      turn.reply(
          Text.of("To search further back, type ")
              .and(Text.link(("audit before " + last.id() + " " + typed).strip()))
              .and("."));
    }
  }
}
