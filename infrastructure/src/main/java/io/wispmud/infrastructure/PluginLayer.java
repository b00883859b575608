package io.wispmud.infrastructure;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import software.amazon.awscdk.FileSystem;
import software.amazon.awscdk.Stage;
import software.amazon.awscdk.services.lambda.Code;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.LayerVersion;
import software.constructs.Construct;

/** The operator's plugins, as a layer. Lambda unpacks it under /opt. */
final class PluginLayer extends Construct {
  private final LayerVersion layer;
  private final String fingerprint;

  PluginLayer(Construct scope, String id, List<Path> jars) {
    super(scope, id);
    Path folder =
        Path.of(requireNonNull(Stage.of(this)).getOutdir(), "plugin-layer").toAbsolutePath();
    AssetJars.copy(jars, folder.resolve("plugins"));
    fingerprint = FileSystem.fingerprint(folder.toString());
    layer =
        LayerVersion.Builder.create(this, "Layer").code(Code.fromAsset(folder.toString())).build();
  }

  /**
   * Adds the layer, and makes the function get a new version even when only a plugin has changed.
   */
  void addTo(Function function) {
    function.addLayers(layer);
    function.addEnvironment("WISPMUD_PLUGINS", "/opt/plugins");
    function.invalidateVersionBasedOn(fingerprint);
  }
}
