import { useEffect, useState } from "preact/hooks";
import type { GameTime } from "../state/sessionState";

const STARS = [
  [22, 14],
  [58, 34],
  [84, 10],
  [128, 28],
  [166, 12],
  [197, 36],
  [231, 16],
  [262, 31],
];
const FAIR = /^(clear|heat|frost|wind)$/;

/**
 * The game's clock, with a drawing of the sun or the moon. The page advances the clock itself
 * between the server's updates.
 */
export function SkyPanel({ time }: { time: GameTime }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), Math.max(1000, time.millisInMinute));
    return () => clearInterval(timer);
  }, [time]);

  const inDay = time.minutesInHour * time.hoursInDay;
  const minutes =
    (time.hour * time.minutesInHour +
      time.minute +
      Math.floor(Math.max(0, now - time.received) / time.millisInMinute)) %
    inDay;
  const clock = `${String(Math.floor(minutes / time.minutesInHour))}:${String(minutes % time.minutesInHour).padStart(2, "0")}`;
  const night = time.daytime === "night";
  // With the day scaled to 24 hours, the sun crosses the sky from 5:00 to 21:00, and the moon in
  // the remaining hours.
  const hours = ((minutes / inDay) * 24 + 19) % 24;
  const across = Math.max(
    0,
    Math.min(1, night ? (((hours + 12) % 24) - 4) / 8 : (hours > 20 ? 0 : hours) / 16),
  );
  const body = `translate(${String(24 + 232 * across)} ${String(58 - 36 * Math.sin(Math.PI * across))})`;

  return (
    <div class="sky" data-daytime={time.daytime}>
      <svg viewBox="0 0 280 72" aria-hidden="true">
        {night && STARS.map(([x, y]) => <circle class="star" cx={x} cy={y} r="0.9" />)}
        <g transform={body}>
          <circle class={night ? "shadow" : "sun"} r="10" />
          {night && <path class="moon" d={moon(time.moonShare)} />}
        </g>
        {time.weather && !FAIR.test(time.weather) && (
          <path
            class="cloud"
            d="M52 40a9 9 0 012-18 13 13 0 0125-2 10 10 0 016 20zM178 32a7 7 0 012-14 11 11 0 0120-2 8 8 0 016 16z"
          />
        )}
        <path class="land" d="M0 72V62q40-8 80-2t90-2 110 3v11z" />
      </svg>
      <p>
        <strong>{clock}</strong> {time.weekday}, {time.day} {time.month}
      </p>
      <p class="note">
        {[time.season, time.weather, `${time.moon} moon`].filter(Boolean).join(" · ")}
      </p>
    </div>
  );
}

/**
 * The SVG path of the moon's lit part. `share` runs from 0, at full moon, towards 1. The moon
 * darkens from the right as it wanes, and lights up from the right as it waxes.
 */
function moon(share: number): string {
  const width = Math.cos(2 * Math.PI * share) * 10;
  const waning = share < 0.5;
  return `M0-10A10 10 0 0 ${waning ? "0" : "1"} 0 10A${String(Math.abs(width))} 10 0 0 ${waning === width > 0 ? "0" : "1"} 0-10`;
}
