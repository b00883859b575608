package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The author of a message, in the game or on a bridged network.
 *
 * @param account the id of their account, if they have one or have linked one to their name on the
 *     other network
 * @param remote where they spoke from, or null in the game
 */
@PluginApi
public record Speaker(String name, @Nullable String account, @Nullable Remote remote) {
  /** Someone on another network, and their id there. */
  public record Remote(String network, String id) {}

  public Speaker {
    name = Literals.crop(Literals.oneLine(name), Limits.NAME_CHARACTERS);
  }

  public static Speaker of(Account account) {
    return new Speaker(account.name(), account.id(), null);
  }

  /** Whether two are one person, whatever they called themselves. */
  public boolean isSameAs(Speaker other) {
    return account != null ? account.equals(other.account) : Objects.equals(remote, other.remote);
  }

  /**
   * The name to show. A network's name goes before the speaker's, so that no name that they choose
   * can forge it.
   */
  public Text mention() {
    return remote == null
        ? Text.of(name).in(Colour.CYAN)
        : Text.of("(" + remote.network() + ") ")
            .in(Colour.GREY)
            .and(Text.of(name).in(Colour.MAGENTA));
  }
}
