package io.wispmud.engine;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.List;

/** Works out which features run, once plugins have named those that they replace. */
final class FeatureSelection {
  private FeatureSelection() {}

  /**
   * Returns the features that are not replaced, in their order. Refuses if a replaced name is no
   * feature's.
   */
  static List<Feature> active(List<Feature> features) {
    List<String> replaced =
        features.stream().flatMap(feature -> feature.replaces().stream()).toList();
    for (String name : replaced) {
      if (features.stream()
          .noneMatch(feature -> feature.name().equals(name) && !takesOverItsName(feature))) {
        throw new Refusal(
            "A plugin replaces the feature "
                + Literals.quote(name)
                + ", and there is none of that name.");
      }
    }
    return features.stream()
        .filter(feature -> !replaced.contains(feature.name()) || takesOverItsName(feature))
        .toList();
  }

  private static boolean takesOverItsName(Feature feature) {
    return feature.replaces().contains(feature.name());
  }
}
