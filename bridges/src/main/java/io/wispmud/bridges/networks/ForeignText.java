package io.wispmud.bridges.networks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.text.Literals;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Decodes text from other networks and strips its styles, and escapes players' text so that those
 * networks do not read it as markup.
 */
public final class ForeignText {
  /** ANSI sequences, IRC's colours, and the colour names of LPC games. */
  private static final Pattern STYLES =
      Pattern.compile(
          "\\e\\[[0-9;?]{0,40}[@-~]|\\x03(\\d\\d?(,\\d\\d?)?)?|\\x04(\\p{XDigit}{6}(,\\p{XDigit}{6})?)?"
              + "|%\\^[A-Z][A-Z0-9_]{0,15}%\\^");

  private ForeignText() {}

  public static String plain(String text) {
    return row(text).strip();
  }

  /** Escapes text for an LPC game, which would read {@code %^RED%^} as a colour. */
  public static String forLpc(String text) {
    return text.replace("%^", "% ^");
  }

  /**
   * Decodes bytes as UTF-8, or as Latin-1 if they are not valid UTF-8. The older networks specify
   * no encoding.
   */
  public static String decode(byte[] bytes) {
    return asUtf8(bytes).orElseGet(() -> new String(bytes, ISO_8859_1));
  }

  public static Optional<String> asUtf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Like {@link #plain}, for a row of a table: it keeps the spaces at its start. */
  public static String row(String text) {
    return Literals.clean(STYLES.matcher(text).replaceAll("")).stripTrailing();
  }
}
