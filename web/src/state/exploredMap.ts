/** The [x, y] step for each direction. x grows to the east, and y to the north. */
export const COMPASS: Record<string, [number, number] | undefined> = {
  north: [0, 1],
  northeast: [1, 1],
  east: [1, 0],
  southeast: [1, -1],
  south: [0, -1],
  southwest: [-1, -1],
  west: [-1, 0],
  northwest: [-1, 1],
};

/** A room. `leads` maps each exit's name to the id of the room behind it, or to "" if unknown. */
export interface MapRoom {
  id: string;
  name: string;
  leads: Record<string, string>;
}

export interface PlacedRoom {
  room: MapRoom;
  x: number;
  y: number;
}

/** The value of the data event "map". */
export interface MapData {
  rooms: { id: string; name: string; exits: { name: string; to?: string }[] }[];
}

const MAX_ROOMS = 3000;

/**
 * Places rooms on a grid by following compass exits from `start`. A room whose cell is already
 * taken is left out.
 */
export function layOutFrom(
  start: MapRoom,
  find: (id: string) => MapRoom | undefined,
  radius: number,
): PlacedRoom[] {
  const spots = [{ room: start, x: 0, y: 0 }];
  const taken = new Set(["0,0", start.id]);
  for (const spot of spots) {
    for (const [way, to] of Object.entries(spot.room.leads)) {
      const step = Object.hasOwn(COMPASS, way) ? COMPASS[way] : undefined;
      const room = find(to);
      if (!step || !room || taken.has(to)) continue;
      const [x, y] = [spot.x + step[0], spot.y + step[1]];
      if (Math.max(Math.abs(x), Math.abs(y)) > radius || taken.has([x, y].join())) continue;
      taken.add(to).add([x, y].join());
      spots.push({ room, x, y });
    }
  }
  return spots;
}

/** The rooms that a character has visited, kept here so that drawing the map needs no request. */
export class ExploredMap {
  private readonly rooms: Map<string, MapRoom>;

  constructor(rooms: MapRoom[] = []) {
    this.rooms = new Map(rooms.map((room) => [room.id, room]));
  }

  all(): MapRoom[] {
    return [...this.rooms.values()];
  }

  addRoom(room: MapRoom): void {
    this.rooms.delete(room.id);
    this.rooms.set(room.id, room);
    if (this.rooms.size > MAX_ROOMS) this.rooms.delete(this.rooms.keys().next().value ?? "");
  }

  addMapData({ rooms }: MapData): void {
    for (const { id, name, exits } of rooms) {
      const known = this.rooms.get(id)?.leads;
      this.addRoom({
        id,
        name,
        leads: Object.fromEntries(
          exits.map((exit) => [exit.name, exit.to ?? known?.[exit.name] ?? ""]),
        ),
      });
    }
  }

  around(id: string, radius: number): PlacedRoom[] {
    const start = this.rooms.get(id);
    return start ? layOutFrom(start, (other) => this.rooms.get(other), radius) : [];
  }

  /** The shortest known route, as pairs of an exit and the id of the room that it leads to. */
  shortestPath(from: string, to: string): [string, string][] {
    const ways = new Map<string, [string, string][]>([[from, []]]);
    for (const [id, sofar] of ways) {
      if (id === to) return sofar;
      for (const step of Object.entries(this.rooms.get(id)?.leads ?? {})) {
        if (!ways.has(step[1])) ways.set(step[1], [...sofar, step]);
      }
    }
    return [];
  }
}
