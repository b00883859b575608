import { layOutFrom, type MapRoom, type PlacedRoom } from "../state/exploredMap";

const WIDEST_ROW = 5;

/**
 * Puts every room on one grid, with y growing downwards. Rooms joined by compass exits are placed
 * in those directions from each other. Groups that no compass exit joins, such as other floors, are
 * placed apart, with empty cells around each.
 */
export function layOutArea(rooms: MapRoom[]): PlacedRoom[] {
  const left = new Map(rooms.map((room) => [room.id, room]));
  const groups: PlacedRoom[][] = [];
  for (const room of left.values()) {
    const group = layOutFrom(room, (id) => left.get(id), Infinity);
    for (const spot of group) left.delete(spot.room.id);
    groups.push(group);
  }
  const spots: PlacedRoom[] = [];
  let [x, y, bottom] = [1, 1, 1];
  for (const group of groups.sort((one, other) => other.length - one.length)) {
    const west = Math.min(...group.map((spot) => spot.x));
    const north = Math.max(...group.map((spot) => spot.y));
    if (x > WIDEST_ROW) [x, y] = [1, bottom + 2];
    const placed = group.map((spot) => ({
      room: spot.room,
      x: x + spot.x - west,
      y: y + north - spot.y,
    }));
    spots.push(...placed);
    x = Math.max(...placed.map((spot) => spot.x)) + 2;
    bottom = Math.max(bottom, ...placed.map((spot) => spot.y));
  }
  return spots;
}
