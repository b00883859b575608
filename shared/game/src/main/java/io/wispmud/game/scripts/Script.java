package io.wispmud.game.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A builder's JavaScript, with its author and the handlers that it declares.
 *
 * @param author the account whose rights it has; null for a world file
 * @param hooks what it has handlers for, such as {@code on say}. They are listed when the script is
 *     saved, so that other events need not run it.
 */
record Script(String source, @Nullable String author, List<String> hooks) {
  static final Script NONE = new Script("", null, List.of());
  static final String ON = "on ";
  static final String VETO = "veto ";
  static final String COMMAND = "command ";
  static final String DEFINE = "define ";
  static final String DESCRIBE = "describe";
  static final String TIMER = ON + "timer:";
  static final String MESSAGE = ON + "message:";
  static final String HEARTBEAT = ON + "heartbeat";

  boolean has(String hook) {
    return hooks.contains(hook);
  }

  /** A hash of the author and the source, which shows whether the script has been rewritten. */
  String digest() {
    return UUID.nameUUIDFromBytes((author + "\n" + source).getBytes(UTF_8)).toString();
  }
}
