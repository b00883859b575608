package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One account's display options. Each default is zero, false or null, which keeps it out of the
 * store.
 *
 * @param plain without colour
 * @param width the columns to wrap at; 0 leaves that to the client
 * @param pageLength the lines after which a long answer waits; 0 for never
 * @param zone a time zone's id; null for UTC
 * @param brief whether walking leaves out rooms' descriptions
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
@PluginApi
public record Preferences(
    boolean plain,
    int width,
    int pageLength,
    @Nullable String zone,
    boolean brief,
    boolean screenReader) {
  public static final Preferences USUAL = new Preferences(false, 0, 0, null, false, false);

  private static final int USUAL_COLUMNS = 78;
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm zzz", Locale.ENGLISH);

  public Preferences withPlain(boolean other) {
    return new Preferences(other, width, pageLength, zone, brief, screenReader);
  }

  public Preferences withWidth(int other) {
    return new Preferences(plain, other, pageLength, zone, brief, screenReader);
  }

  public Preferences withPageLength(int other) {
    return new Preferences(plain, width, other, zone, brief, screenReader);
  }

  public Preferences withZone(String other) {
    return new Preferences(plain, width, pageLength, other, brief, screenReader);
  }

  public Preferences withBrief(boolean other) {
    return new Preferences(plain, width, pageLength, zone, other, screenReader);
  }

  public Preferences withScreenReader(boolean other) {
    return new Preferences(plain, width, pageLength, zone, brief, other);
  }

  /** The columns that a table may fill. */
  public int columns() {
    return width == 0 ? USUAL_COLUMNS : width;
  }

  public String moment(Instant time) {
    return MOMENT.format(time.atZone(ZoneId.of(Objects.requireNonNullElse(zone, "UTC"))));
  }

  /**
   * Removes colour and wraps lines as the reader has chosen. Except in room and ambient text, a
   * wrapped line is indented, so that a player cannot pad their words to forge a line.
   */
  public Text apply(Kind kind, Text text) {
    Text coloured = plain ? text.colourless() : text;
    return width == 0 || screenReader
        ? coloured
        : Text.join(
            "\n", Layout.wrap(coloured, width, kind == Kind.ROOM || kind == Kind.AMBIENT ? 0 : 2));
  }
}
