import { useEffect, useReducer, useState } from "preact/hooks";
import { dial } from "./dial";
import { Link } from "./link";
import { Memory } from "./memory";
import { update, type Change, type Entry, type View } from "./view";

const ENTRIES_OVER_A_RELOAD = 200;

/** Connects the page to the game, and carries the session and the log over a reload. */
export function useGame(): { view: View; change: (change: Change) => void; link: Link } {
  const [log] = useState(() => new Memory<Entry[]>("wispmud.log"));
  const [view, change] = useReducer<View, Change>(update, {
    status: "connecting",
    log: log.get() ?? [],
    game: document.title,
  });
  const [link] = useState(
    () => new Link({ dial, token: new Memory<string>("wispmud.token"), tell: change }),
  );

  useEffect(() => {
    link.start();
    addEventListener("online", () => link.nudge());
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) link.nudge();
    });
  }, [link]);

  useEffect(() => {
    const save = () => log.set(view.log.slice(-ENTRIES_OVER_A_RELOAD));
    addEventListener("pagehide", save);
    return () => removeEventListener("pagehide", save);
  }, [log, view.log]);

  return { view, change, link };
}
