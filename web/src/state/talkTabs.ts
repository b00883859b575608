import { plainText, type TranscriptEntry } from "./transcript";

const MAX_TAB_ENTRIES = 200;
export const PRIVATE_TAB_ID = "page";

/** One channel's lines, or the private ones. */
export interface TalkTab {
  id: string;
  name: string;
  entries: TranscriptEntry[];
  unread: number;
}

/** Files channel lines and private messages by where they were said. */
export class TalkTabs {
  constructor(
    readonly tabs: TalkTab[] = [{ id: PRIVATE_TAB_ID, name: "Private", entries: [], unread: 0 }],
  ) {}

  /** `log` is that of the message's mark. One's own words are not unread. */
  add(entry: TranscriptEntry, log: string | undefined, own: boolean): void {
    const name = /^\[([^\]]+)\] /.exec(plainText(entry.spans))?.[1];
    const tab =
      entry.kind === "private"
        ? this.open(PRIVATE_TAB_ID, "Private")
        : entry.kind === "channel" && log && name
          ? this.open(log, name)
          : undefined;
    if (!tab) return;
    const tagged = entry.spans[0]?.text === `[${tab.name}] `;
    tab.entries = [
      ...tab.entries.slice(1 - MAX_TAB_ENTRIES),
      tagged ? { ...entry, spans: entry.spans.slice(1) } : entry,
    ];
    if (!own) tab.unread++;
  }

  /** Of one tab, or of all. */
  unread(id?: string): number {
    return this.tabs.reduce((sum, tab) => sum + ((id ?? tab.id) === tab.id ? tab.unread : 0), 0);
  }

  private open(id: string, name: string): TalkTab {
    const found = this.tabs.find((tab) => tab.id === id);
    if (found) return found;
    const tab = { id, name, entries: [], unread: 0 };
    this.tabs.splice(-1, 0, tab);
    return tab;
  }
}
