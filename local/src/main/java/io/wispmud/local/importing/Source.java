package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaFile;
import io.wispmud.local.diku.Entry;

/**
 * A parsed area file, and the source world that it came from.
 *
 * @param family a number shared by the files that came from one world's folder
 * @param stem the file's name without its extension
 */
record Source(AreaFile file, int family, String stem) {
  Source(AreaFile file, int family) {
    this(
        file,
        family,
        String.valueOf(file.path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  Wording wording(Entry entry) {
    return new Wording(new Colours(entry.origin().dialect(), file.coloured()));
  }
}
