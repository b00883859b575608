package io.wispmud.game.channels.gifs;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.rows.Quota;
import io.wispmud.engine.services.GifSearch;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Posting;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lets players share GIFs on channels. A line that asks for one is not posted; the GIF is posted
 * instead, once the search has answered.
 */
public record GifsFeature(Optional<GifSearch> search) implements BuiltInFeature {
  private static final Setting<GifSearch.Rating> RATING =
      Setting.choice(
          "gifs.rating", GifSearch.Rating.PG, "The strongest rating that a shared GIF may have.");
  private static final Setting<Integer> MOST =
      Setting.whole(
          "gifs.perHour", 20, 0, 1000, "Searches for a GIF that one account may make in an hour.");
  private static final TimerType<Wish> TIMER = new TimerType<>("gif", Wish.class);
  private static final Quota SEARCHES = new Quota("gifs", Duration.ofHours(1));
  private static final Duration PATIENCE = Duration.ofSeconds(8);

  /** Giphy's limit on the length of a query. */
  private static final int LONGEST_SEARCH = 50;

  /** Matches a request for a GIF, but not an emoticon such as ;) or ;D. */
  private static final Pattern ASKED = Pattern.compile("(?i); *(?:search +)?([\\p{L}\\p{N}]{2}.*)");

  record Wish(
      String channel, Speaker speaker, String account, String words, GifSearch.Rating rating) {}

  @Override
  public String name() {
    return "gifs";
  }

  @Override
  public String title() {
    return "Channels";
  }

  @Override
  public List<String> switches() {
    return List.of("gifs");
  }

  @Override
  public void register(Registry registry) {
    Stream.of(RATING, MOST).forEach(registry::setting);
    registry.on(Posting.class, this::hold);
    registry.errand(TIMER, (turns, wish) -> find(wish));
  }

  private void hold(Turn turn, Posting posting) {
    Matcher asked = ASKED.matcher(posting.words().text());
    String account = posting.speaker().account();
    if (account == null
        || posting.speaker().remote() != null
        || posting.words().pose()
        || !asked.matches()) {
      return;
    }
    String words = asked.group(1);
    turn.require(
        search.isPresent(),
        "A semicolon asks for a GIF, and this game has no key for Giphy. Its operator can set"
            + " GIPHY_KEY. See the manual's page on models.");
    turn.require(
        Literals.length(words) <= LONGEST_SEARCH,
        "A search for a GIF has at most " + LONGEST_SEARCH + " characters.");
    int most = turn.settings().get(MOST);
    turn.require(
        SEARCHES.take(turn.rows(), account, 1, most),
        "You have had your " + most + " GIFs for this hour.");
    posting.defer();
    turn.timers()
        .set(
            TIMER,
            turn.newId(),
            turn.now(),
            new Wish(
                posting.channel().id(),
                posting.speaker(),
                account,
                words,
                turn.settings().get(RATING)));
    turn.reply("You look for a GIF.");
  }

  private Consumer<Turn> find(Wish wish) {
    try {
      List<String> found =
          search
              .orElseThrow(() -> new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE))
              .find(wish.words(), wish.rating(), PATIENCE);
      return found.isEmpty()
          ? turn -> tell(turn, wish, "Giphy has no GIF for " + Literals.quote(wish.words()) + ".")
          : turn -> share(turn, wish, found.get(turn.random().nextInt(found.size())));
    } catch (ServiceFailure failure) {
      return turn -> tell(turn, wish, "No GIF is shared. " + failure.reason().of("Giphy"));
    }
  }

  private static void share(Turn turn, Wish wish, String address) {
    Words words =
        new Words(
            "shares a GIF of \"" + wish.words() + "\" (via GIPHY): " + address, true, address);
    Channel.withId(turn, wish.channel())
        .ifPresent(channel -> ChannelLog.relay(turn, channel, wish.speaker(), words, ""));
  }

  private static void tell(Turn turn, Wish wish, String news) {
    turn.accounts()
        .find(wish.account())
        .ifPresent(account -> turn.tell(account, Kind.INFO, Text.of(news)));
  }
}
