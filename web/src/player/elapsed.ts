import { useEffect, useState } from "preact/hooks";

const REDRAW_MS = 500;

/** The milliseconds since some data came. It redraws until nothing in that changes any more. */
export function useElapsed(received: number, lasts: number[]): number {
  const [, redraw] = useState(0);
  const elapsed = Math.max(0, Date.now() - received);
  const moving = elapsed < Math.max(0, ...lasts);
  useEffect(() => {
    if (!moving) return;
    const timer = setInterval(() => redraw(Date.now()), REDRAW_MS);
    return () => clearInterval(timer);
  }, [moving]);
  return elapsed;
}

export const formatDuration = (millis: number) =>
  millis < 60_000
    ? `${String(Math.ceil(millis / 1000))}s`
    : `${String(Math.round(millis / 60_000))}m`;
