// What a builder's script can use. docs/scripting.md explains it, with its limits.
// For an editor, begin a .js file with: /// <reference path="../scripts.d.ts" />

/** What can be stored, sent or passed. A thing stays usable for as long as it is in the script's room. */
type Value =
  string | number | boolean | null | undefined | Thing | Value[] | { [key: string]: Value };

/** A string is shown exactly as it is. */
type Words = string | Markup;

/** Made by the `markup` template. */
interface Markup {
  readonly $markup: readonly string[];
}

/** A room, an exit, a detail, an item, an NPC or a player. Compare two with `===`. */
interface Thing {
  readonly id: string;
  readonly kind: "room" | "exit" | "detail" | "item" | "npc" | "player";
  readonly name: string;
  /** False once it is destroyed, or has gone out of sight. */
  readonly exists: boolean;
  /** The id of the prototype that an item or an NPC was made from. */
  readonly prototype: string | undefined;
  /** How many are in its pile. In an event, how many were moved. */
  readonly count: number;
  /** Of a door or a lid. */
  readonly state: "open" | "closed" | "locked" | undefined;

  /** The room that it is in, however deep. A room gives itself. */
  readonly room: Thing;
  /** The container, being or room that it is directly in. */
  readonly holder: Thing | undefined;
  /** Its holder, that one's holder, and so on to the room. */
  readonly holders: Thing[];
  /** Who and what is directly in it, seen or not. */
  readonly contents: Thing[];
  readonly players: Thing[];
  readonly npcs: Thing[];
  readonly items: Thing[];
  readonly exits: Thing[];
  /** Where an exit leads. */
  readonly to: Thing | undefined;

  /** The first thing in it with this whole name, alias or prototype, however deep. */
  find(name: string): Thing | undefined;
  /** All that is in it and was made from a prototype, however deep and whoever has it. */
  copies(prototype: string): Thing[];
  /** Whether another is in it, however deep. */
  contains(other: Thing): boolean;
  /** Whether it was made from a prototype, or from one that inherits from it. */
  isA(prototype: string): boolean;
  hasTag(tag: string): boolean;
  /** Tries a condition on a being. */
  passes(condition: string): boolean;
  /** So many of a pile, to move or destroy; nothing if it has fewer. */
  some(count: number): Thing | undefined;
  /** Nothing, if the script's author may not read it. */
  attr(name: string): Value;

  /** Shows a player a text, or everyone in a room but one. */
  tell(text: Words, except?: Thing): void;
  /** Sets an attribute, or with no value removes it. */
  set(name: string, value?: Value): void;
  /** Makes a pile, or up to 10 things, in a room, a container or someone's hands. Gives the last. */
  spawn(prototype: string, count?: number): Thing;
  /** An item goes to a room, a being or a container; a being goes to a room. */
  moveTo(target: Thing): void;
  destroy(): void;
  open(): void;
  close(): void;
  lock(): void;
  unlock(): void;
  reveal(): void;
  /** Has an NPC type a command. If that is refused it gives false, and the log says why. */
  do(line: string): boolean;
  /** Runs an action with a being as its actor, or with anything else as `this`. */
  act(action: string): void;

  /** Calls a function that its script defines, and throws if there is none. */
  call(name: string, ...values: Value[]): Value;
  /** The same, and gives nothing if there is none. */
  tryCall(name: string, ...values: Value[]): Value;
  /** Its script's `on("message:NAME")` runs after this handler, in the same turn. */
  send(name: string, value?: Value): void;
}

interface Acted {
  actor: Thing;
}

/** What each handler is told. */
interface Events {
  say: Acted & { text: string; language: string; target?: Thing };
  /** `text` is the social's name. */
  social: Acted & { text: string; target?: Thing };
  arrive: Acted & { from?: Thing };
  leave: Acted & { to: Thing; exit?: Thing };
  take: Acted & { thing: Thing };
  drop: Acted & { thing: Thing };
  give: Acted & { thing: Thing; target: Thing };
  put: Acted & { thing: Thing; target: Thing };
  wear: Acted & { thing: Thing };
  consume: Acted & { thing: Thing };
  /** `thing` is the victim. */
  attack: Acted & { thing: Thing };
  death: Acted & { thing: Thing };
  create: { thing: Thing };
  destroy: { thing: Thing };
  reset: object;
  heartbeat: object;
  [timer: `timer:${string}`]: { value?: Value };
  [message: `message:${string}`]: { from: Thing; actor?: Thing; value?: Value };
}

type Vetoable =
  | "say"
  | "social"
  | "arrive"
  | "leave"
  | "take"
  | "drop"
  | "give"
  | "put"
  | "wear"
  | "consume"
  | "attack";

/** Runs once the command that set it off is done. */
declare function on<Name extends keyof Events>(
  name: Name,
  handler: (e: Events[Name]) => void,
): void;
/** Stops something by calling `refuse`. It can change nothing. */
declare function veto<Name extends Vetoable>(name: Name, handler: (e: Events[Name]) => void): void;
/** `text` is what was typed after the words. Return false to leave the line to others. */
declare function command(words: string, handler: (e: Acted & { text: string }) => unknown): void;
/** A function for other scripts, and for actions, conditions and texts. */
declare function define(
  name: string,
  handler: (e: { from: Thing; actor?: Thing }, ...values: Value[]) => unknown,
): void;
/** `text` is the usual description, which stands if nothing is returned. It can change nothing. */
declare function describe(handler: (e: Acted & { text: string }) => Words | undefined): void;

/** What the script is on. For an area's script, the room in which it is running. */
declare const self: Thing;
/** Where that is. */
declare const room: Thing;
/** Kept between runs, as JSON. */
declare const data: Record<string, Value>;
/** The game's calendar, in words. `Date` has the real time. */
declare const time: Readonly<
  Record<
    "clock" | "hour" | "day" | "weekday" | "month" | "year" | "season" | "moon" | "daytime",
    string
  >
>;

/** Reads the template as a builder's text. What is put into it stays as it is. */
declare function markup(parts: TemplateStringsArray, ...values: Value[]): Markup;
/** Ends the handler, and undoes it. In a veto, a command or an action, the actor reads why. */
declare function refuse(reason?: Words): never;
/** Runs one of the builders' actions, such as `heal 10`. */
declare function act(action: string): void;
/** Tries a condition of the lock language on the actor. */
declare function test(condition: string): boolean;
declare function findRoom(id: string): Thing | undefined;
/** The one thing that a prototype was written for, wherever it is. */
declare function findOriginal(prototype: string): Thing | undefined;
/** Up to 50 copies of a prototype that is `listed`, wherever they are. It throws for any other. */
declare function findCopies(prototype: string): Thing[];
/** Sets the timer of that name, in place of any that is pending. */
declare function after(seconds: number, name: string, value?: Value): void;
declare function cancel(name: string): void;
/** Adds a line to `script/log`. */
declare function log(...values: unknown[]): void;

interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

declare const xml: {
  /** Throws if the text is not well formed, or has a DOCTYPE. */
  parse(text: string): XmlElement;
  write(element: Pick<XmlElement, "name"> & Partial<XmlElement>): string;
};

/** The functions that plugins add. Each takes one object. */
declare const plugins: Record<string, (argument?: Record<string, Value>) => Value>;
