import { Connection, type ConnectionEvent, type ConnectionOptions } from "../connection/connection";
import { LINE_CHARACTERS, type ServerEvent } from "../connection/protocol";
import type { PortraitData } from "../portraits/drawing";
import { ExploredMap, type MapData, type MapRoom } from "./exploredMap";
import { CommandHistory } from "./commandHistory";
import { StoredValue } from "./storedValue";
import { DEFAULT_PREFERENCES, type Preferences } from "./preferences";
import { maskedEcho } from "./passwords";
import { TalkTabs, type TalkTab } from "./talkTabs";
import { plainText, Transcript, type TranscriptEntry } from "./transcript";
import { applyEvent, isStopped, type SessionState } from "./sessionState";

const ENTRIES_OVER_A_RELOAD = 300;
/**
 * The server accepts a burst of 40 lines and then ten a second. BURST and PACE_MS stay under that.
 */
const BURST = 20;
const PACE_MS = 125;

/** The state that is saved in sessionStorage so that it survives a reload. */
interface SavedPage {
  log: TranscriptEntry[];
  tabs: TalkTab[];
  typed: string[];
  rooms: MapRoom[];
  character?: string;
  greeted: number;
}

/** All that the page knows of one session, and the ways to act in it. */
export class Game {
  state: SessionState;
  preferences: Preferences;
  talk: TalkTabs;
  exploredMap: ExploredMap;
  history: CommandHistory;
  /**
   * The id of the first message since the last session ended. The sign-in page starts its log here.
   */
  greeted: number;
  readonly transcript: Transcript;
  readonly connection: Connection;
  /**
   * Called with each data event, and each message that is not the player's own, for sounds and
   * notifications.
   */
  onEvent: (event: ConnectionEvent) => void = () => undefined;

  private readonly savedPage = new StoredValue<SavedPage>("wispmud.page");
  private readonly savedPreferences = new StoredValue<Partial<Preferences>>(
    "wispmud.preferences",
    "localStorage",
  );
  private readonly watchers = new Set<() => void>();
  private mappedCharacter: string | undefined;
  private walkId = 0;

  constructor(openSocket: ConnectionOptions["openSocket"]) {
    const savedPage = this.savedPage.get();
    this.state = { status: "connecting", game: document.title, character: savedPage?.character };
    this.preferences = { ...DEFAULT_PREFERENCES, ...this.savedPreferences.get() };
    this.transcript = new Transcript(savedPage?.log);
    this.talk = new TalkTabs(savedPage?.tabs);
    this.exploredMap = new ExploredMap(savedPage?.rooms);
    this.history = new CommandHistory(savedPage?.typed);
    this.greeted = savedPage?.greeted ?? 1;
    this.mappedCharacter = savedPage?.character;
    this.connection = new Connection({
      openSocket,
      token: new StoredValue<string>("wispmud.token"),
      onEvent: (event) => this.handleEvent(event),
    });
  }

  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  changed(): void {
    for (const watcher of this.watchers) watcher();
  }

  saveForReload(): void {
    const { last } = this.transcript;
    this.savedPage.set({
      log: this.transcript.between(last - ENTRIES_OVER_A_RELOAD, last),
      tabs: this.talk.tabs,
      typed: this.history.lines,
      rooms: this.exploredMap.all(),
      character: this.state.character,
      greeted: this.greeted,
    });
  }

  setPreferences(change: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...change };
    this.savedPreferences.set(this.preferences);
    this.changed();
  }

  showError(text: string): void {
    this.transcript.add("error", [{ text }]);
    this.changed();
  }

  /** Sends lines as if they were typed. If one is too long, none is sent and this returns false. */
  type(lines: string[]): boolean {
    if (lines.some((line) => Array.from(line).length > LINE_CHARACTERS)) {
      this.showError("That line is too long: the limit is 4,000 characters.");
      return false;
    }
    this.walkId++;
    lines.forEach((line, index) => {
      if (index < BURST) this.send(line);
      else setTimeout(() => this.send(line), (index - BURST + 1) * PACE_MS);
    });
    return true;
  }

  /**
   * Sends the command of a clicked link or button. The click is ignored while a prompt is waiting,
   * because the server would take it for the answer, unless the prompt accepts clicks.
   */
  readonly click = (line: string): void => {
    const { prompt } = this.state;
    if (!isStopped(this.state) && (!prompt || prompt.open)) this.type([line]);
  };

  /**
   * Walks to a room on the map. It stops if a step ends in an unexpected room, or if the player
   * types something else.
   */
  async walk(to: string): Promise<void> {
    const walkId = ++this.walkId;
    for (const [exit, next] of this.exploredMap.shortestPath(this.state.room?.id ?? "", to)) {
      if (this.state.prompt || walkId !== this.walkId) return;
      const line = `${this.state.room?.entrances?.includes(exit) ? "enter" : "go"} ${exit}`;
      this.transcript.add("typed", [{ text: line }]);
      this.show(await this.connection.request(`\\${line}`));
      if (this.state.room?.id !== next) return;
      await new Promise((paused) => setTimeout(paused, PACE_MS));
    }
  }

  /**
   * Adds the text of a reply to the log. `Connection.request` keeps it out, so a caller that wants
   * it seen passes it here.
   */
  show(reply: ServerEvent[] | undefined): void {
    for (const event of reply ?? []) if (event.type === "text") this.handleEvent(event);
  }

  private send(line: string): void {
    if (isStopped(this.state)) return;
    this.transcript.add("typed", [{ text: maskedEcho(this.state, line) }]);
    this.state = { ...this.state, waiting: true };
    this.connection.send(line);
    this.changed();
  }

  private handleEvent(event: ConnectionEvent): void {
    const before = this.state.character;
    this.state = applyEvent(this.state, event);
    if (event.type === "text") {
      const own = isOwn(plainText(event.spans), this.state.character);
      this.talk.add(this.transcript.add(event.kind, event.spans), event.mark?.log, own);
      if (!own) this.onEvent(event);
    } else if (event.type === "data") {
      this.handleData(event.name, event.value);
      this.onEvent(event);
    } else {
      if (before !== undefined && this.state.character === undefined) this.forgetSession();
      const news = noticeFor(event);
      if (news) this.transcript.add("system", [{ text: news }]);
    }
    this.changed();
  }

  private handleData(name: string, value: unknown): void {
    if (name === "map") {
      this.exploredMap.addMapData(value as MapData);
    } else if (name === "portrait") {
      this.transcript.attachPortrait(value as PortraitData);
    } else if (name === "painted") {
      const { key, picture } = value as { key: string; picture: string };
      this.transcript.setPortraitPicture(key, picture);
    } else if ((name === "room" || name === "character") && this.state.room) {
      const { id, name, leads = {} } = this.state.room;
      if (this.mappedCharacter !== this.state.character) this.resetExploredMap();
      this.exploredMap.addRoom({ id, name, leads });
    }
  }

  /**
   * Starts a new map, and asks the server for the rooms explored in earlier sessions. The request
   * is skipped if a prompt is waiting, because it would be taken for the answer.
   */
  private resetExploredMap(): void {
    this.mappedCharacter = this.state.character;
    this.exploredMap = new ExploredMap();
    setTimeout(() => {
      if (!this.state.prompt && this.connection.isIdle()) void this.connection.request("\\map");
    });
  }

  private forgetSession(): void {
    this.greeted = this.transcript.last + 1;
    this.talk = new TalkTabs();
    this.mappedCharacter = undefined;
  }
}

function isOwn(text: string, name: string | undefined): boolean {
  return /^(You |To )/.test(text) || text.replace(/^\[[^\]]+\] /, "").split(/[ :']/, 1)[0] === name;
}

function noticeFor(event: ConnectionEvent): string | undefined {
  if (event.type === "bye" || event.type === "superseded") return event.reason;
  if (event.type === "overtaken")
    return "Another window played on, so your last lines may not have run.";
  return event.type === "expired" ? "Your session has ended." : undefined;
}
