import { useEffect, useState } from "preact/hooks";

const REDRAW_MS = 500;

/**
 * The milliseconds since `received`. The component is redrawn until the longest of the durations in
 * `lasts` has passed, so that its countdowns and gauges keep moving.
 */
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
