package io.wispmud.game.mail;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.storage.OwnedRows;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Reads and changes one account's mail within a turn. */
record Inbox(Turn turn, Account owner) {
  private static final String PARTITION = "mail";
  private static final RowType<Index> INDEX = RowType.of("inbox", Index.class);
  private static final RowType<Letter> LETTER = RowType.of("letter", Letter.class);
  private static final int MOST = 200;
  private static final int MOST_UNREAD_FROM_ONE = 50;

  /**
   * The row that lists an inbox's letters. {@code last} is the highest number given to a letter so
   * far.
   */
  record Index(int last, List<LetterHeader> envelopes) {}

  static void declare(OwnedRows owned) {
    owned.partition(PARTITION, INDEX, LETTER);
  }

  private static String partition(Account owner) {
    return PARTITION + "#" + owner.id();
  }

  static Inbox ofCaller(Turn turn) {
    return new Inbox(turn, turn.caller().account());
  }

  /** An argument for one of the caller's letters, by its number. */
  static Arg<LetterHeader> arg() {
    return Arg.number("number")
        .then(
            (turn, number) ->
                ofCaller(turn).envelopes().stream()
                    .filter(each -> each.number() == number)
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "You have no letter " + number + ". Type mail to list them.")));
  }

  List<LetterHeader> envelopes() {
    return index().envelopes();
  }

  boolean hasSpaceFor(Speaker from) {
    return envelopes().size() < MOST
        && envelopes().stream().filter(each -> !each.read() && each.from().isSameAs(from)).count()
            < MOST_UNREAD_FROM_ONE;
  }

  LetterHeader add(Speaker from, String subject, Letter letter) {
    LetterHeader envelope = new LetterHeader(index().last() + 1, turn.now(), from, subject, false);
    turn.rows().put(turn.rows().unused(row(envelope)), letter);
    write(envelope.number(), Stream.concat(envelopes().stream(), Stream.of(envelope)));
    return envelope;
  }

  /** Marks a letter as read, and returns it. */
  Letter open(LetterHeader envelope) {
    if (!envelope.read()) {
      write(
          index().last(),
          envelopes().stream().map(each -> each.equals(envelope) ? each.opened() : each));
    }
    return turn.rows().require(row(envelope));
  }

  void delete(LetterHeader envelope) {
    turn.rows().delete(row(envelope));
    write(index().last(), envelopes().stream().filter(each -> each.number() != envelope.number()));
  }

  private Index index() {
    return turn.rows().get(INDEX.in(partition(owner), "index")).orElse(new Index(0, List.of()));
  }

  private void write(int last, Stream<LetterHeader> envelopes) {
    turn.rows().put(INDEX.in(partition(owner), "index"), new Index(last, envelopes.toList()));
  }

  private Ref<Letter> row(LetterHeader envelope) {
    return LETTER.in(partition(owner), String.valueOf(envelope.number()));
  }
}
