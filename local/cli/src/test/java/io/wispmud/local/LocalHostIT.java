package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocalHostIT extends HostContract {
  @Override
  protected List<String> command(Path scratch) {
    return List.of("run", "--data", scratch.resolve("data").toString());
  }

  /** The emulator takes a request to close a socket, and closes it only when its client does. */
  @Test
  void theSocketIsClosedAfterBye() {
    SocketSeat dee = game.join("Dee");
    dee.types("quit");

    assertThat(dee.closed()).succeedsWithin(MudProcess.PATIENCE);
  }

  @Test
  void aFrameTooLargeToReadEndsTheConnectionButNotTheSession() {
    SocketSeat cy = game.join("Cy");
    cy.send("x".repeat(3_000_000));
    assertThat(cy.closed()).succeedsWithin(MudProcess.PATIENCE);

    cy.connect(game.page());
    cy.hello();
    cy.types("look").saw("The First Room");
  }
}
