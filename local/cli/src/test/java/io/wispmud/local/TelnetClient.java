package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A real telnet client, as a process. */
final class TelnetClient implements AutoCloseable {
  private final Process process;
  private final Path output;

  private TelnetClient(Path folder, Path output, String... command) throws IOException {
    this.output = output;
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("screen").toFile());
    builder
        .environment()
        .putAll(Map.of("HOME", folder.toString(), "TERM", "xterm-256color", "LANG", "C.UTF-8"));
    builder.environment().merge("PATH", ":/usr/games", String::concat);
    process = builder.start();
  }

  static TelnetClient telnet(Path scratch, int port) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "telnet");
    return new TelnetClient(
        folder, folder.resolve("screen"), "telnet", "127.0.0.1", String.valueOf(port));
  }

  /**
   * Starts TinTin++ in a pseudo-terminal from Python, since it needs a terminal. It logs the lines
   * and the GMCP room names that it receives.
   */
  static TelnetClient tinTin(Path scratch, int port) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "tintin");
    Files.writeString(
        folder.resolve("script"),
        """
        #config {charset} {UTF-8}
        #event {IAC WILL GMCP} {#send {\\xFF\\xFD\\xC9\\}}
        #event {IAC SB GMCP Room.Info IAC SE} {#var room {%%0}; #line log {log} {Mapped $room[name]}}
        #event {RECEIVED LINE} {#line log {log}}
        #session wisp 127.0.0.1 %d
        """
            .formatted(port));
    return new TelnetClient(
        folder,
        Files.createFile(folder.resolve("log")),
        "python3",
        "-c",
        "import pty; pty.spawn(['sh', '-c', 'stty rows 40 cols 100; exec tt++ -G script'])");
  }

  void types(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  String text() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8).replaceAll("\\e\\[[0-9;]*m", "");
  }

  void awaits(String words) {
    await().atMost(MudProcess.PATIENCE).untilAsserted(() -> assertThat(text()).contains(words));
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
