package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;

/** Shows a page of a channel's log. */
final class ShowChannelHistory implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();
  private static final Arg<Integer> BACK = Arg.number("lines back");
  private static final int PAGE = 20;

  @Override
  public Spec spec() {
    return Spec.named("channel/history")
        .forAccounts()
        .form(CHANNEL, "=", BACK)
        .form(CHANNEL)
        .help("Read a channel's last 20 lines, or the 20 that end so many lines back.")
        .example("channel/history public")
        .example("channel/history public = 30");
  }

  @Override
  public void run(Turn turn, Args args) {
    show(ChannelUser.calling(turn), args.get(CHANNEL), args.find(BACK).orElse(0));
  }

  static void show(ChannelUser caller, Channel channel, int back) {
    Turn turn = caller.turn();
    caller.mustBeAdmitted(channel);
    long to = ChannelLog.last(turn, channel.id()) - back;
    List<Post> posts = ChannelLog.between(turn, channel, to - PAGE, to);
    List<Text> lines = new ArrayList<>();
    if (posts.size() == PAGE && to > PAGE) {
      lines.add(
          Text.of("For earlier lines, type ")
              .and(Text.link("channel/history " + channel.name() + " = " + (back + PAGE)))
              .and("."));
    }
    posts.forEach(
        post ->
            Audience.readBy(turn, caller.account(), channel, post)
                .ifPresent(
                    line ->
                        lines.add(
                            Text.of("(" + turn.durations().ago(post.at(), turn.now()) + ") ")
                                .in(Colour.GREY)
                                .and(line))));
    turn.reply(
        lines.isEmpty()
            ? Text.of(
                "There is nothing to read on "
                    + channel.name()
                    + (back == 0 ? "." : " so far back."))
            : Text.join("\n", lines));
  }
}
