package io.wispmud.game.mail;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.storage.StoredData;
import java.time.Instant;
import java.util.stream.Stream;

/** Adds the mail commands, and announces unread letters when a player logs in or resumes. */
public final class MailFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "mail";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void declare(StoredData data) {
    Inbox.declare(data.ofAccount());
  }

  @Override
  public void register(Registry registry) {
    Stream.of(new Mail(), new WriteMail(), new AnswerMail(), new ForwardMail(), new DeleteMail())
        .forEach(registry::command);
    registry.on(LoggedIn.class, (turn, event) -> Mail.announce(turn, Instant.MIN));
    registry.on(Resumed.class, (turn, event) -> Mail.announce(turn, event.awaySince()));
    registry.mode(WriteMail.EDITOR.question(), WriteMail.EDITOR);
  }
}
