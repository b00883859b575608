package io.wispmud.local.process;

import io.wispmud.engine.Registry;
import io.wispmud.engine.worldfile.BrokenWorld;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldReader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Locates the worlds and build artifacts in a source checkout or an unpacked package. */
public record InstallFolder(Path root) {
  public static InstallFolder find() {
    return new InstallFolder(
        Path.of(System.getProperty("wispmud.home", ".")).toAbsolutePath().normalize());
  }

  /** Reads a world folder, or throws {@link BrokenWorld}. */
  public WorldContent readWorld(Path world, Registry registry) {
    return WorldReader.read(world, common(), registry.lexicon());
  }

  /** Reads worlds/common, the content that every world includes. */
  public WorldContent readCommon(Registry registry) {
    return WorldReader.readCommon(common(), registry.lexicon());
  }

  public Path common() {
    return root.resolve("worlds/common");
  }

  public Path starterWorld() {
    return root.resolve("worlds/starter");
  }

  public Path emptyWorld() {
    return root.resolve("worlds/empty");
  }

  public Path data() {
    return root.resolve("data");
  }

  public Path lambdaJar() {
    return root.resolve(isPackage() ? "aws/lambda.jar" : "functions/target/lambda.jar");
  }

  public Path program() {
    return root.resolve(isPackage() ? "app/mud.jar" : "local/cli/target/mud.jar");
  }

  /** The folder that holds bench.jar, and in {@code lib} the libraries that only it needs. */
  public Path benchmark() {
    return root.resolve(isPackage() ? "bench" : "local/bench/target");
  }

  public Path webClient() {
    return root.resolve(isPackage() ? "aws/web" : "web/target/classes/public");
  }

  public Path cdkApp() {
    return root.resolve(
        isPackage() ? "aws/cdk/infrastructure.jar" : "infrastructure/target/infrastructure.jar");
  }

  /** Returns the path of this JVM's {@code java} executable, for starting another process. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  private boolean isPackage() {
    return Files.exists(root.resolve("app/mud.jar"));
  }
}
