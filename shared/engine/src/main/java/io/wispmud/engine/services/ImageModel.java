package io.wispmud.engine.services;

import java.time.Duration;
import java.util.Base64;

/** A model that generates an image file from a prompt. It throws {@link ServiceFailure}. */
@FunctionalInterface
public interface ImageModel {
  byte[] draw(String prompt, Duration patience);

  static byte[] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      throw new ServiceFailure(ServiceFailure.Reason.MALFORMED);
    }
  }
}
