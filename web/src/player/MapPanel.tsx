import { useState } from "preact/hooks";
import { COMPASS } from "../state/exploredMap";
import type { Game } from "../state/game";
import type { Room } from "../state/sessionState";

const RADIUS = 3;
const CELLS = 2 * RADIUS + 1;

/** The explored rooms round the character. A click on one walks there. */
export function MapPanel({ game, room }: { game: Game; room: Room }) {
  const [pointed, point] = useState<string>();
  const spots = game.exploredMap.around(room.id, RADIUS);
  const percent = (cell: number) => `${String(((cell + RADIUS + 0.5) / CELLS) * 100)}%`;

  return (
    <>
      <div class="map" role="group" aria-label="Explored rooms">
        <svg viewBox={[-CELLS / 2, -CELLS / 2, CELLS, CELLS].join(" ")} aria-hidden="true">
          {spots.flatMap(({ room: { leads }, x, y }) =>
            Object.entries(COMPASS).map(([way, step]) => {
              if (!step || !(way in leads)) return undefined;
              const known = spots.some((other) => other.room.id === leads[way]);
              const reach = known ? 0.5 : 0.62;
              return (
                <line
                  class={known ? "" : "unexplored"}
                  x1={x}
                  y1={-y}
                  x2={x + step[0] * reach}
                  y2={-y - step[1] * reach}
                />
              );
            }),
          )}
        </svg>
        {spots.map(({ room: { id, name, leads }, x, y }) => (
          <button
            key={id}
            type="button"
            style={{ left: percent(x), top: percent(-y) }}
            aria-current={id === room.id && "location"}
            aria-label={id === room.id ? `${name}, where you are` : `Walk to ${name}`}
            onClick={() => void game.walk(id)}
            onPointerEnter={() => point(id)}
            onPointerLeave={() => point(undefined)}
            onFocus={() => point(id)}
            onBlur={() => point(undefined)}
          >
            <span aria-hidden="true">
              {"up" in leads && "▴"}
              {"down" in leads && "▾"}
            </span>
          </button>
        ))}
      </div>
      <p class="note caption" aria-hidden="true">
        {spots.find((spot) => spot.room.id === pointed)?.room.name ?? room.name}
      </p>
    </>
  );
}
