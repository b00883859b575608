package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a client holds to resume a session. Only the hash of the secret is stored. */
@PluginApi
public record Token(String session, String secret) {
  private static final Pattern FORM = Pattern.compile("([a-z0-9]{1,40})\\.([a-z0-9]{1,80})");

  public static Optional<Token> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? Optional.of(new Token(parts.group(1), parts.group(2)))
        : Optional.empty();
  }

  /** The form that goes to the client. */
  public String reveal() {
    return session + "." + secret;
  }

  String hash() {
    return Secrets.hash(secret);
  }

  @Override
  public String toString() {
    return "token of " + session;
  }
}
