import { useEffect } from "preact/hooks";
import type { Game } from "../state/game";
import { plainText } from "../state/transcript";

/**
 * Plays rooms' sounds and shows notifications of private messages, if the player turned those on.
 */
export function useSoundsAndNotifications(game: Game): void {
  const { sounds, notifications } = game.preferences;
  const ambience = sounds ? game.state.room?.ambience : undefined;

  useEffect(() => {
    if (!ambience) return;
    const audio = play(ambience, true);
    return () => audio.pause();
  }, [ambience]);

  useEffect(() => {
    game.onEvent = (event) => {
      if (event.type === "data" && event.name === "sound" && sounds) {
        play((event.value as { file: string }).file, false);
      } else if (
        event.type === "text" &&
        event.kind === "private" &&
        notifications &&
        !document.hasFocus()
      ) {
        notify(game.state.game, plainText(event.spans));
      }
    };
  }, [game, sounds, notifications]);
}

/** Errors are ignored, because the file may be missing or the browser may not allow sound yet. */
function play(file: string, loop: boolean): HTMLAudioElement {
  const audio = new Audio(file.startsWith("https://") ? file : `/sounds/${file}`);
  audio.loop = loop;
  audio.volume = loop ? 0.4 : 0.8;
  audio.play().catch(() => undefined);
  return audio;
}

function notify(title: string, body: string): void {
  try {
    new Notification(title, { body, tag: "page", icon: "/icon-192.png" }).onclick = () => focus();
  } catch {
    // Phones allow notifications only from a service worker. The tab's title still shows the number
    // of unread private messages.
  }
}
