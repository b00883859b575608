package io.wispmud.bridges.networks;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Network;
import io.wispmud.bridges.links.Wording;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A network whose socket the portal keeps open. Each is off until its address setting has a value.
 */
public enum PortalNetwork implements Network {
  IRC("IRC", NetworkSettings.IRC_SERVER, "#wispmud", "[#&][^\\s,:]{1,49}", 350),
  GRAPEVINE("Grapevine", NetworkSettings.GRAPEVINE_URL, "gossip", "[A-Za-z_-]{3,15}", 4000),
  I3("I3", NetworkSettings.I3_ROUTER, "imud_gossip", "\\S{1,40}", 4000),
  I2("I2", NetworkSettings.I2_PEERS, "intermud", "[^\\s|:$]{1,40}", 4000);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // A setting is a record of immutable parts.
  private final Setting<String> address;

  private final String example;
  private final String channels;
  private final int bytes;

  PortalNetwork(String title, Setting<String> address, String example, String channels, int bytes) {
    this.title = title;
    this.address = address;
    this.example = example;
    this.channels = channels;
    this.bytes = bytes;
  }

  /** The networks that connect games to each other, which is all but IRC. */
  static List<PortalNetwork> ofGames() {
    return List.of(GRAPEVINE, I3, I2);
  }

  @Override
  public String title() {
    return title;
  }

  public Setting<String> address() {
    return address;
  }

  @Override
  public boolean isActive(Turn turn) {
    return !turn.settings().get(address).equals(NetworkSettings.OFF);
  }

  /**
   * Lines older than an hour are dropped, so that a long outage does not end in a flood of old
   * chat.
   */
  @Override
  public Optional<Duration> patience() {
    return Optional.of(Duration.ofHours(1));
  }

  /**
   * Gives each line its own messages, split to leave room for the speaker's name and the network's
   * framing.
   */
  @Override
  public List<List<Line>> pack(List<Line> lines) {
    return lines.stream()
        .flatMap(line -> Utf8Splitter.cut(line, bytes).stream())
        .map(List::of)
        .toList();
  }

  /** Someone on this network. {@code mud} is empty on IRC. */
  public Speaker speaker(String shown, String user, String mud) {
    String at = mud.isEmpty() ? "" : "@" + Literals.crop(ForeignText.plain(mud), 40);
    return new Speaker(
        Literals.crop(ForeignText.plain(shown), 39) + at,
        null,
        new Speaker.Remote(title, Literals.crop(Literals.fold(ForeignText.plain(user)), 39) + at));
  }

  Wording wording() {
    return new Wording(
        Setting.show(this) + "admin",
        Arg.word(title + " channel")
            .then(
                (turn, typed) -> {
                  turn.require(
                      typed.matches(channels),
                      Literals.quote(typed)
                          + " cannot be a channel on "
                          + title
                          + ". One that can is "
                          + example
                          + ".");
                  return this == IRC ? typed.toLowerCase(Locale.ROOT) : typed;
                }),
        example);
  }
}
