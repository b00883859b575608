import type { Gauge } from "./sessionState";

/** A gauge's value `elapsed` milliseconds after it arrived, interpolated along its `course`. */
export function gaugeValueAt({ now, course }: Gauge, elapsed: number): number {
  let [since, value] = [0, now];
  for (const [at, next] of course) {
    if (elapsed < at)
      return Math.floor(value + ((next - value) * (elapsed - since)) / (at - since));
    [since, value] = [at, next];
  }
  return value;
}

/** How many milliseconds after its arrival a gauge stops changing. */
export const millisUntilSteady = (gauge: Gauge | undefined) => gauge?.course.at(-1)?.[0] ?? 0;
