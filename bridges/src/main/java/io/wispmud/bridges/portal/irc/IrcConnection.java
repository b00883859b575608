package io.wispmud.bridges.portal.irc;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import net.engio.mbassy.listener.Handler;
import org.jspecify.annotations.Nullable;
import org.kitteh.irc.client.library.Client;
import org.kitteh.irc.client.library.element.User;
import org.kitteh.irc.client.library.event.channel.ChannelCtcpEvent;
import org.kitteh.irc.client.library.event.channel.ChannelJoinEvent;
import org.kitteh.irc.client.library.event.channel.ChannelKickEvent;
import org.kitteh.irc.client.library.event.channel.ChannelMessageEvent;
import org.kitteh.irc.client.library.event.client.ClientNegotiationCompleteEvent;
import org.kitteh.irc.client.library.event.client.ClientReceiveCommandEvent;
import org.kitteh.irc.client.library.event.client.ClientReceiveNumericEvent;
import org.kitteh.irc.client.library.event.client.NickRejectedEvent;
import org.kitteh.irc.client.library.event.connection.ClientConnectionEndedEvent;
import org.kitteh.irc.client.library.feature.auth.SaslPlain;

/** One connection to an IRC server. Kitteh calls the handlers on a thread of its own. */
final class IrcConnection implements NetworkConnection {
  private static final Duration JOIN_AGAIN = Duration.ofMinutes(1);
  private static final int CONFIRMATION_SECONDS = 15;
  private static final int MOST_NICKS = 20;
  private static final Set<Integer> SASL_FAILED = Set.of(902, 904, 905, 906);
  private static final Set<Integer> JOIN_REFUSED =
      Set.of(403, 405, 471, 473, 474, 475, 476, 477, 479);
  private static final int CANNOT_SEND = 404;
  private static final int SASL_SUCCEEDED = 903;
  private static final int BANNED = 465;

  /**
   * A sent line, which is confirmed by the answer to a PING sent after it. The server answers in
   * order, so any error for the line arrives before the PONG.
   */
  private record Unconfirmed(String token, CompletableFuture<Optional<Setback>> outcome) {}

  private final IrcConfig plan;
  private final GameAccess game;
  private final Client client;
  private final Map<String, Instant> joining = new HashMap<>();
  private final Map<String, Setback> shut = new ConcurrentHashMap<>();
  private final AtomicInteger nicks = new AtomicInteger(1);
  private volatile @Nullable Unconfirmed unconfirmed;
  private volatile boolean authenticated;
  private volatile boolean live;
  private long sent;

  IrcConnection(IrcConfig plan, GameAccess game) {
    this.plan = plan;
    this.game = game;
    client =
        Client.builder()
            .name("wispmud")
            .nick(plan.nick())
            .user("wispmud")
            .realName(Literals.crop(Literals.oneLine(plan.game()), 40))
            .server()
            .host(plan.server().getHost())
            .port(
                plan.port(),
                plan.isSecure()
                    ? Client.Builder.Server.SecurityType.SECURE
                    : Client.Builder.Server.SecurityType.INSECURE)
            .then()
            .listeners()
            .exception(this::broke)
            .then()
            .build();
    client.getEventManager().registerEventListener(this);
    if (!plan.password().isEmpty()) {
      client.getAuthManager().addProtocol(new SaslPlain(client, plan.nick(), plan.password()));
    }
    plan.connector().connect(plan.server().getHost(), client::connect);
  }

  @Override
  public boolean isLive() {
    return live;
  }

  @Override
  public void attend(List<Link> enabled) {
    Set<String> wanted = enabled.stream().map(Link::remote).collect(Collectors.toSet());
    for (String channel : Set.copyOf(joining.keySet())) {
      if (!wanted.contains(channel)) {
        joining.remove(channel);
        shut.remove(channel);
        client.sendRawLineImmediately("PART " + channel);
      }
    }
    for (String channel : wanted) {
      if (!joining.containsKey(channel)
          || (!isIn(channel) && joining.get(channel).isBefore(Instant.now()))) {
        joining.put(channel, Instant.now().plus(JOIN_AGAIN));
        client.sendRawLine("JOIN " + channel);
      }
    }
  }

  @Override
  public void send(String channel, Line line) {
    if (!isIn(channel)) {
      throw shut.getOrDefault(channel, Setback.rateLimit(Duration.ofMillis(200)));
    }
    Unconfirmed now = new Unconfirmed("line" + ++sent, new CompletableFuture<>());
    unconfirmed = now;
    client.sendRawLineImmediately("PRIVMSG " + channel + " :" + text(line));
    client.sendRawLineImmediately("PING :" + now.token());
    Optional<Setback> outcome =
        now.outcome()
            .completeOnTimeout(
                Optional.of(GameAccess.outage("The server has stopped answering.")),
                CONFIRMATION_SECONDS,
                TimeUnit.SECONDS)
            .join();
    outcome.filter(Setback::isPassing).ifPresent(game::fail);
    if (outcome.isPresent()) {
      throw outcome.get();
    }
  }

  @Override
  public void ask(InterMudRequest request) {
    game.questions().refuse(request::equals, "IRC has no games.");
  }

  @Override
  public void close() {
    live = false;
    client.shutdown("The game is leaving.");
  }

  @Handler
  void registered(ClientNegotiationCompleteEvent event) {
    if (plan.password().isEmpty() || authenticated) {
      live = true;
    } else {
      game.fail(
          GameAccess.setup(
              "The server does not offer SASL PLAIN. Unset "
                  + IrcConfig.PASSWORD
                  + ", or choose another server."));
    }
  }

  @Handler
  void ended(ClientConnectionEndedEvent event) {
    event.setAttemptReconnect(false);
    live = false;
    event.getCause().ifPresent(this::broke);
    Setback lost = GameAccess.outage("The server cannot be reached, or has closed the connection.");
    game.fail(lost);
    Optional.ofNullable(unconfirmed).ifPresent(line -> line.outcome().complete(Optional.of(lost)));
  }

  /** Tries a numbered nick. It is kept to nine characters, which is all that some servers allow. */
  @Handler
  void nickTaken(NickRejectedEvent event) {
    int number = nicks.incrementAndGet();
    event.setNewNick(Literals.crop(plan.nick(), 7) + number);
    if (number > MOST_NICKS) {
      game.fail(GameAccess.setup("The server refuses every nick. Change irc.nick."));
    }
  }

  @Handler
  void said(ChannelMessageEvent event) {
    hear(event.getChannel().getName(), event.getActor(), event.getMessage(), false);
  }

  @Handler
  void acted(ChannelCtcpEvent event) {
    if (event.getMessage().startsWith("ACTION ")) {
      hear(
          event.getChannel().getName(),
          event.getActor(),
          event.getMessage().substring("ACTION ".length()),
          true);
    }
  }

  @Handler
  void joined(ChannelJoinEvent event) {
    if (client.isUser(event.getActor())) {
      note(event.getChannel().getName(), Optional.empty());
    }
  }

  @Handler
  void kicked(ChannelKickEvent event) {
    if (client.isUser(event.getTarget())) {
      note(
          event.getChannel().getName(),
          Optional.of(GameAccess.setup("The game was kicked. It tries to join once a minute.")));
    }
  }

  @Handler
  void command(ClientReceiveCommandEvent event) {
    Optional.ofNullable(unconfirmed)
        .filter(
            line ->
                event.getCommand().equals("PONG") && event.getParameters().contains(line.token()))
        .ifPresent(line -> line.outcome().complete(Optional.empty()));
  }

  @Handler
  void numeric(ClientReceiveNumericEvent event) {
    int code = event.getNumeric();
    List<String> words = event.getParameters();
    String reason =
        words.isEmpty() ? "" : Literals.quote(ForeignText.plain(words.get(words.size() - 1)));
    if (code == SASL_SUCCEEDED) {
      authenticated = true;
    } else if (SASL_FAILED.contains(code)) {
      game.fail(
          GameAccess.setup(
              "The server refuses the password. Check irc.nick and " + IrcConfig.PASSWORD + "."));
    } else if (code == BANNED) {
      game.fail(GameAccess.setup("The server has banned the game: " + reason));
    } else if (words.size() > 1 && (code == CANNOT_SEND || JOIN_REFUSED.contains(code))) {
      if (code == CANNOT_SEND || isIn(words.get(1))) {
        Optional.ofNullable(unconfirmed)
            .ifPresent(
                line ->
                    line.outcome()
                        .complete(
                            Optional.of(
                                GameAccess.setup("The game may not speak there: " + reason))));
      } else {
        note(words.get(1), Optional.of(GameAccess.setup("The game may not join: " + reason)));
      }
    }
  }

  private void broke(Throwable failure) {
    if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(10)
        .anyMatch(SSLException.class::isInstance)) {
      game.fail(
          GameAccess.outage(
              "TLS has failed. Check the port, and that the server's certificate is trusted and has"
                  + " its name."));
    }
  }

  private void note(String channel, Optional<Setback> setback) {
    game.later(
        0,
        () -> {
          String name = channel.toLowerCase(Locale.ROOT);
          if (joining.containsKey(name)) {
            setback.ifPresentOrElse(found -> shut.put(name, found), () -> shut.remove(name));
            game.report(name, setback);
          }
        });
  }

  private void hear(String channel, User user, String text, boolean pose) {
    if (!client.isUser(user)) {
      game.later(
          text.length(),
          () ->
              game.say(
                  channel,
                  PortalNetwork.IRC.speaker(user.getNick(), user.getNick(), ""),
                  text,
                  pose));
    }
  }

  private boolean isIn(String channel) {
    return client
        .getChannel(channel)
        .flatMap(found -> found.getUserModes(client.getNick()))
        .isPresent();
  }

  /**
   * Formats a line for IRC. It never begins with a player's own words, so a bot cannot take it for
   * a command.
   */
  private static String text(Line line) {
    if (line.speaker().isEmpty()) {
      return "* " + line.words().text();
    }
    return line.words().pose()
        ? "\u0001ACTION " + line.speaker() + line.words().afterName() + "\u0001"
        : "<" + line.speaker() + "> " + line.words().text();
  }
}
