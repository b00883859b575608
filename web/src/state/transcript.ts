import type { Span } from "../connection/protocol";
import type { PortraitData } from "../portraits/drawing";

const MAX_ENTRIES = 50_000;
const RECENT = 200;

export interface TranscriptEntry {
  id: number;
  kind: string;
  spans: Span[];
  portrait?: PortraitData;
}

export const plainText = (spans: Span[]) => spans.map((span) => span.text).join("");

/** The latest 50,000 messages, numbered without gaps. Adding one costs the same however many there are. */
export class Transcript {
  constructor(private entries: TranscriptEntry[] = []) {}

  get first(): number {
    return this.entries[0]?.id ?? 1;
  }

  get last(): number {
    return this.entries.at(-1)?.id ?? 0;
  }

  add(kind: string, spans: Span[]): TranscriptEntry {
    const entry = { id: this.last + 1, kind, spans };
    this.entries.push(entry);
    if (this.entries.length > MAX_ENTRIES * 1.1) this.entries = this.entries.slice(-MAX_ENTRIES);
    return entry;
  }

  /**
   * Attaches a portrait to the latest message, because the server sends a portrait just after the
   * description of what was looked at.
   */
  attachPortrait(portrait: PortraitData): void {
    const last = this.entries.pop();
    if (last) this.entries.push({ ...last, portrait });
  }

  /** Sets a newly painted picture on each recent message whose portrait has this key. */
  setPortraitPicture(key: string, picture: string): void {
    for (let at = Math.max(0, this.entries.length - RECENT); at < this.entries.length; at++) {
      const entry = this.entries[at];
      if (entry?.portrait?.key === key)
        this.entries[at] = { ...entry, portrait: { ...entry.portrait, picture } };
    }
  }

  /** The entries with ids from `from` to `to`, both included. */
  between(from: number, to: number): TranscriptEntry[] {
    return this.entries.slice(Math.max(0, from - this.first), Math.max(0, to - this.first + 1));
  }

  /**
   * The latest `most` entries that contain `text`, ignoring case. They are returned oldest first.
   */
  find(text: string, most: number): TranscriptEntry[] {
    const wanted = text.toLowerCase();
    const found: TranscriptEntry[] = [];
    for (let at = this.entries.length - 1; at >= 0 && found.length < most; at--) {
      const entry = this.entries[at];
      if (entry && plainText(entry.spans).toLowerCase().includes(wanted)) found.unshift(entry);
    }
    return found;
  }

  text(): string {
    return this.entries
      .map(({ kind, spans }) => `${kind === "typed" ? "> " : ""}${plainText(spans)}\n`)
      .join("");
  }
}
