package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaFile;
import io.wispmud.local.diku.AreaRecord;

/**
 * A parsed area file, and the source world that it came from.
 *
 * @param family a number shared by the files that came from one world's folder
 * @param stem the file's name without its extension
 */
record SourceFile(AreaFile file, int family, String stem) {
  SourceFile(AreaFile file, int family) {
    this(
        file,
        family,
        String.valueOf(file.path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  TextConverter wording(AreaRecord entry) {
    return new TextConverter(new ColourConverter(entry.origin().dialect(), file.coloured()));
  }
}
