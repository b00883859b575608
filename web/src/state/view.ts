import type { ConnectionEvent } from "../connection/connection";

export interface Room {
  id: string;
  name: string;
  exits: string[];
  entrances?: string[];
  ambience?: string;
  leads?: Record<string, string>;
}

/** Someone, or some things of one name. */
export interface Thing {
  name: string;
  label: string;
  sort: string;
  worn?: boolean;
  slot?: string;
}

/** Health or energy. `course` has pairs of milliseconds since it came and the value then. */
export interface Gauge {
  now: number;
  whole: number;
  course: [number, number][];
}

/** An effect and the time that it has left, or a skill and the time until it is ready. */
export interface Timed {
  name: string;
  millis?: number;
  harmful?: boolean;
  cost?: number;
}

/** When a data event came, by this device's clock. */
interface Stamped {
  received: number;
}

export interface Vitals extends Stamped {
  level: number;
  health: Gauge;
  energy: Gauge;
  effects: Timed[];
  skills: Timed[];
}

export interface Party extends Stamped {
  members: { name: string; health?: Gauge }[];
}

/** `millis` is the time left, if it has a deadline. */
export interface Quest {
  name: string;
  stage: string;
  parts: { text: string; have: number; need: number; depth: number }[];
  millis?: number;
}

export interface Quests extends Stamped {
  entries: Quest[];
}

/** Out of a fight it has no name. */
export interface Target {
  name?: string;
  percent?: number;
  effects?: string[];
}

export interface Time {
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
  /** When it came, by this device's clock. */
  received: number;
}

/** The state of the session, and of the panels that show one data event each. */
export interface View {
  status: "connecting" | "connected" | "ended" | "superseded";
  game: string;
  character?: string;
  room?: Room;
  here?: { entries: Thing[]; more: number; dark: boolean };
  inventory?: { entries: Thing[]; kilograms: number };
  time?: Time;
  vitals?: Vitals;
  target?: Target;
  party?: Party;
  quests?: Quests;
  words?: { rank: string; first: string[] };
  /** With `open`, a click may answer it. */
  prompt?: { text: string; secret: boolean; open?: boolean; editor?: boolean };
  /** Whether a line that was typed has no reply yet. */
  waiting?: boolean;
}

const UNPLAYED = {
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
  ...UNPLAYED,
  character: undefined,
  words: undefined,
  prompt: undefined,
  waiting: false,
};

export function update(view: View, event: ConnectionEvent): View {
  switch (event.type) {
    case "answered":
      return { ...view, prompt: undefined, waiting: !event.idle };
    case "overtaken":
      return { ...view, prompt: undefined, waiting: false };
    case "prompt":
      return { ...view, prompt: event };
    case "data":
      return withData(view, event.name, event.value);
    case "connecting":
      return { ...view, status: event.type, target: undefined };
    case "connected":
      return { ...view, status: event.type };
    case "expired":
      return { ...view, ...LOGGED_OUT };
    case "bye":
      return { ...view, ...LOGGED_OUT, status: "ended" };
    case "superseded":
      return { ...view, status: "superseded", prompt: undefined, waiting: false };
    default:
      return view;
  }
}

function withData(view: View, name: string, value: unknown): View {
  switch (name) {
    case "game":
      return { ...view, game: (value as { name: string }).name };
    case "character": {
      const character = value as { name: string; playing?: boolean };
      return {
        ...view,
        ...(character.playing === false && UNPLAYED),
        ...(character.name !== view.character && { target: undefined, party: undefined }),
        character: character.name,
      };
    }
    case "time":
    case "vitals":
    case "party":
    case "quests":
      return { ...view, [name]: { ...(value as object), received: Date.now() } };
    case "target":
    case "room":
    case "here":
    case "inventory":
    case "words":
      return { ...view, [name]: value };
    default:
      return view;
  }
}
