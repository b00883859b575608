package io.wispmud.functions.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Starts and stops the child processes of a rehearsal (a local run of the AWS setup), without any
 * access to a real AWS account.
 */
public final class ChildProcesses {
  private static final Pattern WITHHELD = Pattern.compile("(?i)AWS_.*|.*_PROXY");

  private ChildProcesses() {}

  /**
   * Prepares a process that inherits no AWS or proxy variables. Each child must exit when its input
   * closes, so that it cannot outlive a parent that is killed.
   */
  public static ProcessBuilder prepare(List<String> command, Map<String, String> environment) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> WITHHELD.matcher(name).matches());
    builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
    builder.environment().putAll(environment);
    return builder;
  }

  public static void stop(Process child) {
    List<ProcessHandle> descendants = child.descendants().toList();
    child.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** The text of one of this package's Python files. */
  public static String script(String name) {
    try (InputStream source = requireNonNull(ChildProcesses.class.getResourceAsStream(name))) {
      return new String(source.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
