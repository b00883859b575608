import { useEffect, useMemo, useRef } from "preact/hooks";
import { COMPASS, type MapRoom, type PlacedRoom } from "../state/exploredMap";
import { layOutArea } from "./areaLayout";

const [WIDTH, HEIGHT] = [136, 84];
const ARROWS: Record<string, string | undefined> = {
  ArrowUp: "north",
  ArrowDown: "south",
  ArrowLeft: "west",
  ArrowRight: "east",
};
const WAYS = Object.entries(COMPASS).flatMap(([way, step]) =>
  step ? [{ way, dx: step[0], dy: -step[1] }] : [],
);

interface Props {
  rooms: MapRoom[];
  chosen: string | undefined;
  choose: (id: string) => void;
  /**
   * Called to add a room in a direction from the chosen room. If `to` is given, that room is there
   * already, and the two are to be joined by a pair of exits.
   */
  extend: (way: string, to?: MapRoom) => void;
}

/**
 * An area's rooms on a grid. Buttons around the chosen room add or connect a room in each
 * direction, as does Shift with an arrow key.
 */
export function RoomGrid({ rooms, chosen, choose, extend }: Props) {
  const spots = useMemo(() => layOutArea(rooms), [rooms]);
  const board = useRef<HTMLDivElement>(null);
  const current = spots.find((spot) => spot.room.id === chosen);
  const at = (x: number, y: number) => spots.find((spot) => spot.x === x && spot.y === y);
  const centre = (x: number, y: number) => ({ left: (x + 0.5) * WIDTH, top: (y + 0.5) * HEIGHT });
  const size = {
    width: (Math.max(0, ...spots.map((spot) => spot.x)) + 2) * WIDTH,
    height: (Math.max(0, ...spots.map((spot) => spot.y)) + 2) * HEIGHT,
  };

  useEffect(
    () =>
      board.current
        ?.querySelector("[aria-pressed=true]")
        ?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    [chosen],
  );

  function pressed(key: KeyboardEvent, from: PlacedRoom) {
    const step = WAYS.find(({ way }) => way === ARROWS[key.key]);
    if (!step) return;
    key.preventDefault();
    if (key.shiftKey) {
      if (from === current && !(step.way in from.room.leads))
        extend(step.way, at(from.x + step.dx, from.y + step.dy)?.room);
      return;
    }
    const distance = (spot: PlacedRoom) =>
      Math.abs(spot.x - from.x) * (step.dx ? 1 : 3) + Math.abs(spot.y - from.y) * (step.dy ? 1 : 3);
    const [next] = spots
      .filter((spot) => (spot.x - from.x) * step.dx + (spot.y - from.y) * step.dy > 0)
      .sort((one, other) => distance(one) - distance(other));
    if (next) board.current?.querySelectorAll<HTMLElement>(".room")[spots.indexOf(next)]?.focus();
  }

  return (
    <div class="grid" role="group" aria-label="Rooms">
      <div ref={board} style={size}>
        <svg {...size} aria-hidden="true">
          {spots.flatMap((from) =>
            Object.entries(from.room.leads).map(([way, id]) => {
              const to = spots.find((spot) => spot.room.id === id);
              const [start, end] = [centre(from.x, from.y), to && centre(to.x, to.y)];
              return (
                end &&
                (Object.hasOwn(COMPASS, way) || from === current) && (
                  <line
                    class={Object.hasOwn(COMPASS, way) ? "" : "other"}
                    x1={start.left}
                    y1={start.top}
                    x2={end.left}
                    y2={end.top}
                  />
                )
              );
            }),
          )}
        </svg>
        {spots.map((spot) => (
          <button
            key={spot.room.id}
            type="button"
            class="room"
            style={centre(spot.x, spot.y)}
            aria-pressed={spot === current}
            tabIndex={spot === (current ?? spots[0]) ? 0 : -1}
            onClick={() => choose(spot.room.id)}
            onKeyDown={(key) => pressed(key, spot)}
          >
            <span>{spot.room.name}</span>
          </button>
        ))}
        {current &&
          WAYS.filter(({ way }) => !(way in current.room.leads)).map(({ way, dx, dy }) => {
            const neighbour = at(current.x + dx, current.y + dy)?.room;
            const label = neighbour
              ? `Connect ${way} to ${neighbour.name}`
              : `Add a room to the ${way}`;
            const reach = neighbour ? 0.5 : 0.72;
            return (
              <button
                key={way}
                type="button"
                class="extend"
                style={centre(current.x + dx * reach, current.y + dy * reach)}
                aria-label={label}
                title={label}
                onClick={() => extend(way, neighbour)}
              >
                {neighbour ? "⇄" : "+"}
              </button>
            );
          })}
      </div>
    </div>
  );
}
