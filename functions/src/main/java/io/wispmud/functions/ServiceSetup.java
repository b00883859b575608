package io.wispmud.functions;

import io.wispmud.bridges.services.Giphy;
import io.wispmud.bridges.services.OpenAi;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.services.PortraitStore;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Refusal;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.functions.aws.Bedrock;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Makes the language model, image model and GIF clients that the operator's environment configures.
 * No in-game setting can configure one.
 */
public final class ServiceSetup {
  private ServiceSetup() {}

  /**
   * Returns the environment, overridden by the NAME=VALUE lines of a stack's services parameter.
   */
  static Map<String, String> over(Map<String, String> environment, String lines) {
    Map<String, String> all = new HashMap<>(environment);
    lines
        .lines()
        .map(line -> line.split("=", 2))
        .filter(halves -> halves.length == 2)
        .forEach(halves -> all.put(halves[0].strip(), halves[1].strip()));
    return all;
  }

  /**
   * Makes the clients, or refuses if a URL is invalid. {@code gallery} is called only if there is
   * an image model.
   */
  public static OutsideServices from(
      Map<String, String> environment, AwsClients aws, Supplier<PortraitStore> gallery) {
    Function<String, Optional<String>> given =
        name ->
            Optional.ofNullable(environment.get(name))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    Function<String, Optional<URI>> address =
        name -> given.apply(name).map(text -> address(name, text));
    Optional<OpenAi> compatible =
        address
            .apply("WISPMUD_MODEL_URL")
            .map(url -> new OpenAi(url, given.apply("WISPMUD_MODEL_KEY").orElse("")));
    return new OutsideServices(
        given
            .apply("WISPMUD_MODEL")
            .map(
                model ->
                    compatible
                        .map(server -> server.language(model))
                        .orElseGet(() -> new Bedrock(aws).language(model))),
        given
            .apply("WISPMUD_IMAGE_MODEL")
            .map(
                model ->
                    compatible
                        .map(server -> server.images(model))
                        .orElseGet(() -> new Bedrock(aws).images(model)))
            .map(model -> gallery.get().filledBy(model)),
        given
            .apply("GIPHY_KEY")
            .map(key -> new Giphy(address.apply("GIPHY_URL").orElse(Giphy.API), key)));
  }

  /** Parses a URL. The refusal does not quote it, since it may hold a secret. */
  private static URI address(String name, String text) {
    return Setting.url(name, "", "")
        .reader()
        .apply(text)
        .orElseThrow(
            () ->
                new Refusal(
                    name + " takes an http or https address, such as http://127.0.0.1:11434/v1."));
  }
}
