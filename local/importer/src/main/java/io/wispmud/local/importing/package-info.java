/**
 * Turns the records of Diku-family area files into a world's YAML, and keeps a folder of such
 * imports up to date.
 */
@NullMarked
package io.wispmud.local.importing;

import org.jspecify.annotations.NullMarked;
