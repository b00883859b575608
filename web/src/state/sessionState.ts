import type { ConnectionEvent } from "../connection/connection";

export interface Room {
  id: string;
  name: string;
  exits: string[];
  entrances?: string[];
  ambience?: string;
  leads?: Record<string, string>;
}

/** A row of the room's contents or the inventory: one being, or all the items of one name. */
export interface ThingEntry {
  name: string;
  label: string;
  sort: string;
  worn?: boolean;
  slot?: string;
}

/**
 * Health or energy. `course` forecasts its change, as pairs of the milliseconds since the gauge
 * arrived and its value at that time.
 */
export interface Gauge {
  now: number;
  whole: number;
  course: [number, number][];
}

/** An effect and the time that it has left, or a skill and the time until it is ready. */
export interface EffectOrSkill {
  name: string;
  millis?: number;
  harmful?: boolean;
  cost?: number;
}

/** `received` is when the data event arrived, by this device's clock. */
interface Timestamped {
  received: number;
}

export interface Vitals extends Timestamped {
  level: number;
  health: Gauge;
  energy: Gauge;
  effects: EffectOrSkill[];
  skills: EffectOrSkill[];
}

export interface Party extends Timestamped {
  members: { name: string; health?: Gauge }[];
}

/** `millis` is the time left, if it has a deadline. */
export interface Quest {
  name: string;
  stage: string;
  parts: { text: string; have: number; need: number; depth: number }[];
  millis?: number;
}

export interface Quests extends Timestamped {
  entries: Quest[];
}

/** The player's opponent. `name` is unset when there is no fight. */
export interface CombatTarget {
  name?: string;
  percent?: number;
  effects?: string[];
}

export interface GameTime {
  hour: number;
  minute: number;
  daytime: string;
  weekday: string;
  day: number;
  month: string;
  season: string;
  moon: string;
  moonShare: number;
  weather?: string;
  millisInMinute: number;
  minutesInHour: number;
  hoursInDay: number;
  /** When the data event arrived, by this device's clock. */
  received: number;
}

/** The session's status, and the latest value of each data event that a panel shows. */
export interface SessionState {
  status: "connecting" | "connected" | "ended" | "superseded";
  game: string;
  character?: string;
  room?: Room;
  here?: { entries: ThingEntry[]; more: number; dark: boolean };
  inventory?: { entries: ThingEntry[]; kilograms: number };
  time?: GameTime;
  vitals?: Vitals;
  target?: CombatTarget;
  party?: Party;
  quests?: Quests;
  words?: { rank: string; first: string[] };
  /** The question that the next line will answer. If `open` is true, a click may answer it. */
  prompt?: { text: string; secret: boolean; open?: boolean; editor?: boolean };
  /** Whether a line that was typed has no reply yet. */
  waiting?: boolean;
}

/** Whether the session has ended or moved to another window, so that no line can be sent. */
export const isStopped = ({ status }: SessionState) =>
  status === "ended" || status === "superseded";

const NOT_PLAYING = {
  room: undefined,
  here: undefined,
  inventory: undefined,
  time: undefined,
  vitals: undefined,
  target: undefined,
  party: undefined,
  quests: undefined,
};
const LOGGED_OUT = {
  ...NOT_PLAYING,
  character: undefined,
  words: undefined,
  prompt: undefined,
  waiting: false,
};

export function applyEvent(state: SessionState, event: ConnectionEvent): SessionState {
  switch (event.type) {
    case "answered":
      return { ...state, prompt: undefined, waiting: !event.idle };
    case "overtaken":
      return { ...state, prompt: undefined, waiting: false };
    case "prompt":
      return { ...state, prompt: event };
    case "data":
      return withData(state, event.name, event.value);
    case "connecting":
      return { ...state, status: event.type, target: undefined };
    case "connected":
      return { ...state, status: event.type };
    case "expired":
      return { ...state, ...LOGGED_OUT };
    case "bye":
      return { ...state, ...LOGGED_OUT, status: "ended" };
    case "superseded":
      return { ...state, status: "superseded", prompt: undefined, waiting: false };
    default:
      return state;
  }
}

function withData(state: SessionState, name: string, value: unknown): SessionState {
  switch (name) {
    case "game":
      return { ...state, game: (value as { name: string }).name };
    case "character": {
      const character = value as { name: string; playing?: boolean };
      return {
        ...state,
        ...(character.playing === false && NOT_PLAYING),
        ...(character.name !== state.character && { target: undefined, party: undefined }),
        character: character.name,
      };
    }
    case "time":
    case "vitals":
    case "party":
    case "quests":
      return { ...state, [name]: { ...(value as object), received: Date.now() } };
    case "target":
    case "room":
    case "here":
    case "inventory":
    case "words":
      return { ...state, [name]: value };
    default:
      return state;
  }
}
