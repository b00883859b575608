import { Connection, type ConnectionEvent, type ConnectionOptions } from "../connection/connection";
import { LINE_CHARACTERS, type ServerEvent } from "../connection/protocol";
import type { Likeness } from "../portraits/likeness";
import { Atlas, type Chart, type Known } from "./atlas";
import { History } from "./history";
import { Memory } from "./memory";
import { USUAL, type Preferences } from "./preferences";
import { echo } from "./secrets";
import { Talk, type Tab } from "./talk";
import { plain, Transcript, type Entry } from "./transcript";
import { update, type View } from "./view";

const ENTRIES_OVER_A_RELOAD = 300;
/** The server takes a burst of 40 lines, and then ten a second. */
const BURST = 20;
const PACE_MS = 125;

/** What a reload carries over. */
interface Kept {
  log: Entry[];
  tabs: Tab[];
  typed: string[];
  rooms: Known[];
  character?: string;
  greeted: number;
}

/** All that the page knows of one session, and the ways to act in it. */
export class Game {
  view: View;
  preferences: Preferences;
  talk: Talk;
  atlas: Atlas;
  history: History;
  /** The id of the first message since the last session ended. */
  greeted: number;
  readonly transcript: Transcript;
  readonly connection: Connection;
  /** Hears each event that is not one's own doing, for sounds and notifications. */
  onEvent: (event: ConnectionEvent) => void = () => undefined;

  private readonly kept = new Memory<Kept>("wispmud.page");
  private readonly chosen = new Memory<Partial<Preferences>>("wispmud.preferences", "localStorage");
  private readonly watchers = new Set<() => void>();
  private charted: string | undefined;
  private errand = 0;

  constructor(openSocket: ConnectionOptions["openSocket"]) {
    const kept = this.kept.get();
    this.view = { status: "connecting", game: document.title, character: kept?.character };
    this.preferences = { ...USUAL, ...this.chosen.get() };
    this.transcript = new Transcript(kept?.log);
    this.talk = new Talk(kept?.tabs);
    this.atlas = new Atlas(kept?.rooms);
    this.history = new History(kept?.typed);
    this.greeted = kept?.greeted ?? 1;
    this.charted = kept?.character;
    this.connection = new Connection({
      openSocket,
      token: new Memory<string>("wispmud.token"),
      onEvent: (event) => this.take(event),
    });
  }

  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  changed(): void {
    for (const watcher of this.watchers) watcher();
  }

  keep(): void {
    const { last } = this.transcript;
    this.kept.set({
      log: this.transcript.between(last - ENTRIES_OVER_A_RELOAD, last),
      tabs: this.talk.tabs,
      typed: this.history.lines,
      rooms: this.atlas.all(),
      character: this.view.character,
      greeted: this.greeted,
    });
  }

  prefer(change: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...change };
    this.chosen.set(this.preferences);
    this.changed();
  }

  complain(text: string): void {
    this.transcript.add("error", [{ text }]);
    this.changed();
  }

  /** Types lines, and returns false if one is too long, in which case none is sent. */
  type(lines: string[]): boolean {
    if (lines.some((line) => Array.from(line).length > LINE_CHARACTERS)) {
      this.complain("That line is too long: the limit is 4,000 characters.");
      return false;
    }
    this.errand++;
    lines.forEach((line, index) => {
      if (index < BURST) this.send(line);
      else setTimeout(() => this.send(line), (index - BURST + 1) * PACE_MS);
    });
    return true;
  }

  /** While a question waits, a click would be taken for its answer. */
  readonly click = (line: string): void => {
    const { status, prompt } = this.view;
    if (status !== "ended" && status !== "superseded" && (!prompt || prompt.open))
      this.type([line]);
  };

  /** Walks to a room of the map, and stops if a step goes astray or something else is typed. */
  async walk(to: string): Promise<void> {
    const errand = ++this.errand;
    for (const [exit, next] of this.atlas.way(this.view.room?.id ?? "", to)) {
      if (this.view.prompt || errand !== this.errand) return;
      const line = `${this.view.room?.entrances?.includes(exit) ? "enter" : "go"} ${exit}`;
      this.transcript.add("typed", [{ text: line }]);
      this.show(await this.connection.request(`\\${line}`));
      if (this.view.room?.id !== next) return;
      await new Promise((paused) => setTimeout(paused, PACE_MS));
    }
  }

  /** Puts the text of a reply that was asked for into the log after all. */
  show(reply: ServerEvent[] | undefined): void {
    for (const event of reply ?? []) if (event.type === "text") this.take(event);
  }

  private send(line: string): void {
    if (this.view.status === "ended" || this.view.status === "superseded") return;
    this.transcript.add("typed", [{ text: echo(this.view, line) }]);
    this.view = { ...this.view, waiting: true };
    this.connection.send(line);
    this.changed();
  }

  private take(event: ConnectionEvent): void {
    const before = this.view.character;
    this.view = update(this.view, event);
    if (event.type === "text") {
      const own = isOwn(plain(event.spans), this.view.character);
      this.talk.add(this.transcript.add(event.kind, event.spans), event.mark?.log, own);
      if (!own) this.onEvent(event);
    } else if (event.type === "data") {
      this.takeData(event.name, event.value);
      this.onEvent(event);
    } else {
      if (before !== undefined && this.view.character === undefined) this.forgetSession();
      const news = newsOf(event);
      if (news) this.transcript.add("system", [{ text: news }]);
    }
    this.changed();
  }

  private takeData(name: string, value: unknown): void {
    if (name === "map") {
      this.atlas.noteChart(value as Chart);
    } else if (name === "portrait") {
      this.transcript.portray(value as Likeness);
    } else if (name === "painted") {
      const { key, picture } = value as { key: string; picture: string };
      this.transcript.hang(key, picture);
    } else if ((name === "room" || name === "character") && this.view.room) {
      const { id, name, leads = {} } = this.view.room;
      if (this.charted !== this.view.character) this.beginAtlas();
      this.atlas.note({ id, name, leads });
    }
  }

  /** The server knows what was explored on other days. It is asked only when no question waits. */
  private beginAtlas(): void {
    this.charted = this.view.character;
    this.atlas = new Atlas();
    setTimeout(() => {
      if (!this.view.prompt && this.connection.isIdle()) void this.connection.request("\\map");
    });
  }

  private forgetSession(): void {
    this.greeted = this.transcript.last + 1;
    this.talk = new Talk();
    this.charted = undefined;
  }
}

function isOwn(text: string, name: string | undefined): boolean {
  return /^(You |To )/.test(text) || text.replace(/^\[[^\]]+\] /, "").split(/[ :']/, 1)[0] === name;
}

function newsOf(event: ConnectionEvent): string | undefined {
  if (event.type === "bye" || event.type === "superseded") return event.reason;
  if (event.type === "overtaken")
    return "Another window played on, so your last lines may not have run.";
  return event.type === "expired" ? "Your session has ended." : undefined;
}
