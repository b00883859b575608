import type { ServerEvent } from "./protocol";

const MAX_REMEMBERED = 2000;

/** Keeps track of the messages that have come from the game's logs, so that each is shown once. */
export class SeenMessages {
  private readonly latest = new Map<string, number>();
  private readonly shown = new Set<string>();

  /** Notes an event, and returns false if it has been shown already. */
  recordIfNew(event: ServerEvent): boolean {
    if (event.type === "data" && event.name === "marks") {
      for (const [log, number] of Object.entries(event.value as Record<string, number>)) {
        this.recordLatest(log, number);
      }
    }
    if (event.type !== "text" || !event.mark) return true;
    const key = JSON.stringify([event.mark.log, event.mark.number]);
    if (this.shown.has(key)) return false;
    this.shown.add(key);
    if (this.shown.size > MAX_REMEMBERED) this.shown.delete(this.shown.values().next().value ?? "");
    this.recordLatest(event.mark.log, event.mark.number);
    return true;
  }

  /**
   * The highest message number seen in each log. It is sent when resuming, and the server replays
   * the messages after it.
   */
  seen(): Record<string, number> | undefined {
    return this.latest.size > 0 ? Object.fromEntries(this.latest) : undefined;
  }

  private recordLatest(log: string, number: number): void {
    this.latest.set(log, Math.max(number, this.latest.get(log) ?? 0));
  }
}
