package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.functions.SocketHandler;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Times a new JVM's first reply, with and without SnapStart priming. It runs only when selected by
 * name; see the docs.
 */
class ColdStartBenchmark extends LambdaFixture {
  private static final int RUNS = 7;

  @Test
  void firstReply() throws IOException, InterruptedException {
    Map<String, List<Long>> millis = new TreeMap<>();
    for (int run = 0; run < 2 * RUNS; run++) {
      String label = run % 2 == 0 ? "primed" : "not primed";
      posted.clear();
      try (LambdaRuntime function =
          new LambdaRuntime(scratch, SocketHandler.class.getName(), deployment, run % 2 == 0)) {
        long launched = System.nanoTime();
        function.started();
        long ready = System.nanoTime();
        String answer = function.invoke(frame("c" + run, "{\"type\":\"hello\",\"protocol\":1}"));
        long replied = System.nanoTime();
        assertThat(answer).contains("200");
        assertThat(posted).singleElement().asString().contains("\"session\"");
        millis
            .computeIfAbsent(label + ", JVM start to reply", first -> new ArrayList<>())
            .add((replied - launched) / 1_000_000);
        millis
            .computeIfAbsent(label + ", event to reply", first -> new ArrayList<>())
            .add((replied - ready) / 1_000_000);
      }
    }
    millis.forEach(
        (what, times) ->
            System.out.println(
                what + ": median " + times.stream().sorted().toList().get(RUNS / 2) + " ms"));
    System.out.println("artifact: " + Files.size(InstallFolder.find().lambdaJar()) + " bytes");
  }
}
