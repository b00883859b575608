package io.wispmud.engine.events;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Text;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Published before someone's words reach one recipient: on a channel, in its history, or in
 * private. A listener may change the text with {@link #restyle} or hide it with {@link #withhold}.
 * It must not write, since one message may cause thousands of these events.
 */
@PluginApi
public final class Hearing implements Changeable {
  private final Account listener;
  private final @Nullable Online seat;
  private final Speaker speaker;
  private final String medium;
  private Text text;
  private boolean withheld;

  private Hearing(
      Account listener, @Nullable Online seat, Speaker speaker, String medium, Text text) {
    this.listener = listener;
    this.seat = seat;
    this.speaker = speaker;
    this.medium = medium;
    this.text = text;
  }

  /** For one of many recipients, found in the online index. */
  public static Hearing by(Online seat, Speaker speaker, String medium, Text text) {
    return new Hearing(seat.account(), seat, speaker, medium, text);
  }

  /** For one recipient, who need not be online. */
  public static Hearing by(Account listener, Speaker speaker, String medium, Text text) {
    return new Hearing(listener, null, speaker, medium, text);
  }

  /** What a sender is told when the recipient's copy is withheld. */
  @Internal
  public static String withheldNotice(String recipient) {
    return recipient + " is not taking messages from you.";
  }

  public Account listener() {
    return listener;
  }

  public Optional<Online> seat() {
    return Optional.ofNullable(seat);
  }

  public Speaker speaker() {
    return speaker;
  }

  /**
   * How the words travel: {@code page}, {@code whisper}, {@code mail}, {@code party}, or {@code
   * channel/} and a channel's id.
   */
  public String medium() {
    return medium;
  }

  /** What the recipient will read; empty once it is withheld. */
  public Optional<Text> text() {
    return withheld ? Optional.empty() : Optional.of(text);
  }

  public void restyle(UnaryOperator<Text> change) {
    text = change.apply(text);
  }

  public void withhold() {
    withheld = true;
  }
}
