import { plainText, type TranscriptEntry } from "./transcript";

const MAX_TAB_ENTRIES = 200;
export const PRIVATE_TAB_ID = "page";

/** A tab of the Talk panel: one channel's messages, or all the private messages. */
export interface TalkTab {
  id: string;
  name: string;
  entries: TranscriptEntry[];
  unread: number;
}

/** Sorts channel messages and private messages into the tabs of the Talk panel. */
export class TalkTabs {
  constructor(
    readonly tabs: TalkTab[] = [{ id: PRIVATE_TAB_ID, name: "Private", entries: [], unread: 0 }],
  ) {}

  /**
   * `log` is the server's log that the message is in, from its `mark`, and identifies a channel's
   * tab. `own` is true for the player's own messages, which do not count as unread.
   */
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

  /** The number of unread messages in one tab, or in all of them if no id is given. */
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
