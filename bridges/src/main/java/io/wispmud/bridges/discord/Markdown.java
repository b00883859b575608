package io.wispmud.bridges.discord;

import io.wispmud.engine.text.Literals;
import io.wispmud.game.channels.Post;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a post for Discord, so that the player's words show as they were typed. */
final class Markdown {
  /** Discord takes 2,000 characters; the rest is for the speaker's name. */
  private static final int PART = 1800;

  /** A backslash would break a link, and Discord reads no Markdown inside one. */
  private static final Pattern LINK_OR_MARK =
      Pattern.compile("(https?://[A-Za-z0-9][\\w.~:/?#&=%+-]+)|[\\\\*_~`|\\[\\]<]");

  private Markdown() {}

  /** One message, or several for a long line. Each starts with the name, so none starts a list. */
  static List<String> messages(Post post) {
    String speaker = "**" + escape(Literals.crop(post.speaker(), 40)) + "**: ";
    String words = escape(post.words());
    List<String> messages = new ArrayList<>();
    int from = 0;
    while (from < words.length()) {
      int to = from;
      while (to < words.length() && to - from < PART) {
        to += words.charAt(to) == '\\' ? 2 : Character.charCount(words.codePointAt(to));
      }
      messages.add(speaker + words.substring(from, to));
      from = to;
    }
    return messages;
  }

  private static String escape(String text) {
    return LINK_OR_MARK.matcher(text).replaceAll(found -> found.group(1) == null ? "\\\\$0" : "$0");
  }
}
