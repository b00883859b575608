package io.wispmud.local.host;

import io.wispmud.engine.services.PortraitStore;
import io.wispmud.engine.services.ServiceFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Keeps pictures in the game's data folder. */
public record FolderPortraitStore(Path data) implements PortraitStore {
  @Override
  public void put(String name, byte[] picture) {
    try {
      Path folder = Files.createDirectories(data.resolve(PATH));
      Files.move(
          Files.write(folder.resolve(name + ".part"), picture),
          folder.resolve(name),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE);
    }
  }

  @Override
  public Optional<byte[]> get(String name) {
    try {
      return Optional.of(Files.readAllBytes(data.resolve(PATH).resolve(name)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
