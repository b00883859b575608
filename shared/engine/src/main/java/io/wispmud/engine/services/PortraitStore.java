package io.wispmud.engine.services;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Stores generated portraits, for the web client to fetch from {@link #PATH}. */
public interface PortraitStore {
  String PATH = "portraits/";

  /** The only file names that are stored or served. None of these image types can hold a script. */
  Pattern NAME = Pattern.compile("[0-9a-f-]{1,64}\\.(png|jpeg|webp)");

  void put(String name, byte[] picture);

  Optional<byte[]> get(String name);

  static String mediaType(String name) {
    return "image/" + name.substring(name.lastIndexOf('.') + 1);
  }

  /**
   * A painter that stores here what a model draws, if its first bytes show a PNG, JPEG or WebP
   * image.
   */
  default OutsideServices.Painter filledBy(ImageModel model) {
    return (stem, prompt, patience) -> {
      byte[] picture = model.draw(prompt, patience);
      String start = HexFormat.of().formatHex(picture, 0, Math.min(12, picture.length));
      String type =
          start.startsWith("89504e470d0a1a0a")
              ? "png"
              : start.startsWith("ffd8ff")
                  ? "jpeg"
                  : start.matches("52494646.{8}57454250") ? "webp" : "";
      if (type.isEmpty()) {
        throw new ServiceFailure(ServiceFailure.Reason.MALFORMED);
      }
      put(stem + "." + type, picture);
      return stem + "." + type;
    };
  }
}
