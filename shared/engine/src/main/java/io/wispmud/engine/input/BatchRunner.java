package io.wispmud.engine.input;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Turns;

/**
 * Runs a batch file's building commands with no client, each in a turn of its own. They run as a
 * special Builder account that has every area, that nobody sees, and that nobody can log in to.
 *
 * @param file identifies the batch, so that it can be resumed
 */
public record BatchRunner(Turns turns, Dispatcher dispatcher, String file) {
  /** The space keeps it from clashing with any player's name. */
  private static final String NAME = "Batch File";

  private static final String SESSION = "batch";
  private static final RowType<Position> POSITION = RowType.of("batch", Position.class);

  /** Where a batch's last command left the builder. */
  record Position(String room) {}

  /**
   * Puts the builder in the start room with empty hands, or with {@code resume} where this batch
   * stopped.
   */
  public void begin(boolean resume) {
    turns.run(
        turn -> {
          turn.require(
              turn.definitions().find(Setup.TYPE, Setup.ID).isPresent(),
              "This game has no world yet. Run it, or load one, first.");
          Account found =
              turn.accounts()
                  .named(NAME)
                  .orElseGet(() -> turn.accounts().create(NAME, Rank.BUILDER, false));
          Account account =
              found.with(Standing.of(Rank.BUILDER).granted(Standing.EVERY_AREA, true));
          turn.accounts().save(account);
          Player builder = turn.world().player(account.lastPlayed().orElseThrow());
          if (resume) {
            Position position =
                turn.rows()
                    .get(POSITION.at(file))
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "That file has not been run in this game, so there is nothing to go"
                                    + " on with."));
            turn.world().relocate(builder, turn.world().place(position.room()));
          } else {
            turn.world().relocate(builder, turn.world().start());
            builder.inventory().things().forEach(Portable::destroy);
          }
          Session fresh = Session.start(SESSION);
          turn.presence()
              .save(
                  fresh.loggedIn(
                      new Login(account.id(), builder.id()), turn.presence().newToken(fresh)));
        });
  }

  /** Runs one line, or throws its {@link Refusal}. */
  public void run(String line) {
    turns.run(
        turn -> {
          turn.answer(new Peer(SESSION, "", turn.now()), SESSION);
          dispatcher.runInWorld(turn, Literals.clean(line));
          turn.outbox().discard(SESSION);
          turn.rows().put(POSITION.at(file), new Position(turn.here().id()));
        });
  }
}
