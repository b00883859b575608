package io.wispmud.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The environment of a process under test, in which a broken guard cannot reach a real service. No
 * JVM in it can look up any name but localhost, and it has none of the developer's keys. It does
 * not stop a numeric address, so a test must not give it an outside one.
 */
final class LoopbackEnvironment {
  private static final String WITHHELD =
      "(AWS|DISCORD|GIPHY|GRAPEVINE|IRC)_.*|WISPMUD_(MODEL|IMAGE_MODEL).*";

  /** Unlike arguments, these options reach the JVMs that the process itself starts. */
  private static final String OPTIONS = "JAVA_TOOL_OPTIONS";

  private LoopbackEnvironment() {}

  /** Gives a process this environment, with the test's own variables added. */
  static ProcessBuilder apply(ProcessBuilder builder, Path scratch, Map<String, String> own)
      throws IOException {
    Path hosts =
        Files.writeString(Files.createTempFile(scratch, "hosts", ""), "127.0.0.1 localhost\n");
    String missing = scratch.resolve("no-aws-profile").toString();
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(WITHHELD));
    environment.put("AWS_EC2_METADATA_DISABLED", "true");
    environment.put("AWS_CONFIG_FILE", missing);
    environment.put("AWS_SHARED_CREDENTIALS_FILE", missing);
    environment.putAll(own);
    environment.put(
        OPTIONS, own.getOrDefault(OPTIONS, "") + " -Djdk.net.hosts.file=\"" + hosts + "\"");
    return builder;
  }

  /** A process's output without the line in which each JVM reports its options. */
  static String withoutJvmNotices(String output) {
    return output.replaceAll("Picked up " + OPTIONS + ": .*\\R", "");
  }
}
