import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Transcript } from "../state/transcript";
import { Messages } from "./Message";

const NEAR_THE_END_PX = 48;
/**
 * How many messages are rendered while the log follows new output. The rest stay in the transcript.
 */
const WINDOW = 150;
/**
 * While the reader is scrolled back, at most this many new messages are rendered. Later ones wait
 * until the reader scrolls down to the end.
 */
const MOST_BEHIND = 500;

interface Props {
  transcript: Transcript;
  /** Nothing before this id is shown. */
  from: number;
  highlight: RegExp | undefined;
  onCommand: (line: string) => void;
}

/** The game's output. It scrolls to each new message, unless the reader has scrolled back. */
export function MessageLog({ transcript, from, highlight, onCommand }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  /**
   * Set while the reader is scrolled back. `first` is the id of the first message rendered, and
   * `seen` the id of the latest message at the time of scrolling back.
   */
  const [held, hold] = useState<{ first: number; seen: number }>();
  const heightBefore = useRef<number | undefined>(undefined);
  const { last } = transcript;
  const earliest = Math.max(from, transcript.first);
  const first = Math.max(earliest, held?.first ?? last - WINDOW + 1);
  const entries = transcript.between(first, held ? held.seen + MOST_BEHIND : last);
  const following =
    !held ||
    transcript
      .between(Math.max(held.seen + 1, last - MOST_BEHIND), last)
      .some((entry) => entry.kind === "typed");

  function toEnd() {
    scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }

  useLayoutEffect(() => {
    if (!following) return;
    hold(undefined);
    toEnd();
  }, [following, held, last]);

  useLayoutEffect(() => {
    const log = scroller.current;
    if (log && heightBefore.current !== undefined)
      log.scrollTop = log.scrollHeight - heightBefore.current;
    heightBefore.current = undefined;
  }, [first]);

  // Stay at the end when the log changes size: a phone's keyboard shrinks it, and a font that loads
  // late rewraps its lines.
  useEffect(() => {
    if (held || !scroller.current) return;
    const observer = new ResizeObserver(toEnd);
    for (const box of [scroller.current, ...Array.from(scroller.current.children)])
      observer.observe(box);
    return () => observer.disconnect();
  }, [held]);

  function scrolled(log: HTMLDivElement) {
    if (log.scrollHeight - log.scrollTop - log.clientHeight < NEAR_THE_END_PX) {
      hold(
        held && held.seen + MOST_BEHIND < last
          ? { ...held, seen: held.seen + MOST_BEHIND }
          : undefined,
      );
    } else if (!held) {
      hold({ first, seen: last });
    }
  }

  function earlier() {
    const log = scroller.current;
    heightBefore.current = log ? log.scrollHeight - log.scrollTop : undefined;
    hold({ first: first - 2 * WINDOW, seen: held?.seen ?? last });
  }

  return (
    <div class="reading">
      <div
        class="log prose"
        role="log"
        aria-live="polite"
        aria-label="Game"
        tabIndex={0}
        ref={scroller}
        onScroll={(event) => scrolled(event.currentTarget)}
      >
        <div>
          {first > earliest && (
            <button key="earlier" type="button" class="earlier" onClick={earlier}>
              Earlier messages
            </button>
          )}
          <Messages entries={entries} highlight={highlight} onCommand={onCommand} />
        </div>
      </div>
      {held && last > held.seen && (
        <button type="button" class="behind" onClick={() => hold(undefined)}>
          New messages ↓
        </button>
      )}
    </div>
  );
}
