package io.wispmud.bridges.networks;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The settings of the portal's networks. The portal connects to these addresses, so only the Owner
 * may change them.
 */
public final class NetworkSettings {
  public static final String OFF = "off";

  private static final String HOST = "([A-Za-z0-9][A-Za-z0-9.-]{0,252}|\\[[0-9A-Fa-f:]{2,39}])";
  private static final String PORT =
      ":(6553[0-5]|655[0-2]\\d|65[0-4]\\d\\d|6[0-4]\\d{3}|[1-5]\\d{4}|[1-9]\\d{0,3})";
  private static final String MUD = "[\\p{L}\\p{N}][^@|:,\"\\p{C}]{0,39}";
  private static final String PEER = MUD + "@" + HOST + PORT;

  public static final Setting<String> IRC_SERVER =
      text(
          "irc.server",
          OFF,
          "ircs?://" + HOST + "(" + PORT + ")?",
          "ircs://HOST:PORT, irc://HOST:PORT for no TLS, or off",
          "The IRC server.");
  public static final Setting<String> IRC_NICK =
      text(
          "irc.nick",
          "WispMUD",
          "[A-Za-z][\\w-]{0,15}",
          "a letter and up to 15 letters, digits, _ or -",
          "The game's nick on IRC, and its account for SASL.");
  public static final Setting<String> GRAPEVINE_URL =
      text(
          "grapevine.url",
          OFF,
          "wss?://" + HOST + "(" + PORT + ")?(/[\\w./-]*)?",
          "a wss:// address, or off",
          "Grapevine's socket.");
  public static final Setting<String> I3_ROUTER =
      text(
          "i3.router",
          OFF,
          "\\*\\w{1,20}@" + HOST + PORT,
          "*NAME@HOST:PORT, or off",
          "The Intermud-3 router.");
  public static final Setting<String> I2_PEERS =
      text(
          "i2.peers",
          OFF,
          PEER + "( *, *" + PEER + "){0,99}",
          "NAME@HOST:PORT, several with commas between them, or off",
          "The Intermud-2 games that are heard and answered.");
  public static final Setting<Integer> I2_PORT =
      Setting.whole("i2.port", 4004, 1, 65_535, "The UDP port for Intermud-2.")
          .changedBy(Rank.OWNER);
  public static final Setting<String> NAME =
      text(
          "intermud.name",
          OFF,
          MUD,
          "a name of up to 40 characters without @ | : or a comma, or off",
          "The game's name on I2 and I3, if that is not its world's name.");
  public static final Setting<String> EMAIL =
      text(
          "intermud.email",
          OFF,
          "[^@\\s]+@[^@\\s]+",
          "an address, or off",
          "The contact address that I2 and I3 show to everyone.");

  public static final List<Setting<?>> ALL =
      List.of(IRC_SERVER, IRC_NICK, GRAPEVINE_URL, I3_ROUTER, I2_PEERS, I2_PORT, NAME, EMAIL);

  private NetworkSettings() {}

  public static String worldName(Turn turn) {
    return turn.definitions().find(Setup.TYPE, Setup.ID).map(Setup::name).orElse("WispMUD");
  }

  public static String mudName(Turn turn) {
    String chosen = turn.settings().get(NAME);
    return chosen.equals(OFF) ? worldName(turn).replaceAll("[@|:*]", "").strip() : chosen;
  }

  public static String email(Turn turn) {
    return Optional.of(turn.settings().get(EMAIL)).filter(set -> !set.equals(OFF)).orElse("");
  }

  private static Setting<String> text(
      String key, String fallback, String shape, String accepts, String description) {
    Pattern pattern = Pattern.compile(shape);
    return new Setting<>(
        key,
        fallback,
        description,
        accepts,
        typed ->
            typed.equalsIgnoreCase(fallback)
                ? Optional.of(fallback)
                : Optional.of(typed).filter(pattern.asMatchPredicate()),
        Rank.OWNER);
  }
}
