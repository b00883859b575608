package io.wispmud.engine.command;

import io.wispmud.engine.sessions.Rank;
import java.util.Optional;

/**
 * The command that a line names.
 *
 * @param givesWay whether the line matches only by a later name (see {@link Commands}), so that the
 *     game's own meanings for it come first
 */
record CommandMatch(Commands.Entry entry, Invocation call, boolean givesWay) {
  /** Before a built-in command's name, this reaches it whatever else has that name. */
  static final String BUILT_IN = "builtin:";

  /** Before a line, this keeps it from every command but one that takes a secret. */
  static final String NO_COMMAND = "game:";

  static Optional<CommandMatch> find(Commands among, String line, Optional<Rank> rank) {
    if (startsWith(line, NO_COMMAND)) {
      return first(among.established(), withoutPrefix(line), rank, false)
          .filter(match -> match.spec().isSecret());
    }
    if (startsWith(line, BUILT_IN)) {
      String rest = line.substring(BUILT_IN.length()).strip();
      return first(among.later(), rest, rank, false)
          .or(() -> first(among, rest, rank, false).filter(match -> among.isBuiltIn(match.entry)));
    }
    Optional<CommandMatch> established = first(among.established(), line, rank, false);
    // A plugin's "roll" keeps "roll call", even if that is a later command's name.
    return established
        .filter(match -> !among.hasLaterNames() || !among.isBuiltIn(match.entry))
        .or(() -> first(among, line, rank, established.isEmpty()));
  }

  /** The line as the game's own interpreters get it. */
  static String withoutPrefix(String line) {
    return startsWith(line, NO_COMMAND) ? line.substring(NO_COMMAND.length()).strip() : line;
  }

  Spec spec() {
    return entry.spec();
  }

  /** The line, as a log or a snooper may have it. */
  String shown(String line) {
    return spec().isSecret() ? spec().name() + " (the rest is hidden)" : line;
  }

  private static Optional<CommandMatch> first(
      Commands among, String line, Optional<Rank> rank, boolean givesWay) {
    for (Invocation call : Invocation.of(line)) {
      Optional<Commands.Entry> entry = among.meant(call, line.startsWith("@"), rank);
      if (entry.isPresent()) {
        return Optional.of(new CommandMatch(entry.get(), call, givesWay));
      }
    }
    return Optional.empty();
  }

  private static boolean startsWith(String line, String prefix) {
    return line.length() > prefix.length()
        && line.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
