import { FRAME_BYTES, LINES_IN_A_FRAME, type InputFrame, type ServerEvent } from "./protocol";

/** Receives the text and data events that answer one line, or undefined if it was abandoned. */
export type ReplyCallback = (reply: ServerEvent[] | undefined) => void;

/** Numbers what the player types, and keeps each line until the server has answered it. */
export class Outbox {
  private waiting: { line: string; onReply?: ReplyCallback }[] = [];
  /** The replies that are being gathered, by the number of their line. */
  private readonly pendingReplies = new Map<
    number,
    { onReply: ReplyCallback; reply: ServerEvent[] }
  >();
  private inFlight: InputFrame | undefined;
  private answered = 0;

  add(line: string, onReply?: ReplyCallback): void {
    this.waiting.push({ line, onReply });
  }

  /** Keeps an event for whoever asked for a line's reply. Returns false if nobody did. */
  captureReply(line: number | undefined, event: ServerEvent): boolean {
    return this.pendingReplies.get(line ?? 0)?.reply.push(event) !== undefined;
  }

  /** Hands over the replies that are complete. */
  deliverReplies(): void {
    for (const [line, { onReply, reply }] of this.pendingReplies) {
      if (line <= this.answered) {
        this.pendingReplies.delete(line);
        onReply(reply);
      }
    }
  }

  /** The frame that awaits its acknowledgement. */
  unanswered(): InputFrame | undefined {
    return this.inFlight;
  }

  /** Puts the next frame in flight, if there is one and the last has been answered. */
  nextFrame(): InputFrame | undefined {
    if (this.inFlight || this.waiting.length === 0) return undefined;
    let count = Math.min(this.waiting.length, LINES_IN_A_FRAME);
    const lines = this.waiting.slice(0, count).map(({ line }) => line);
    while (count > 1 && bytes(lines.slice(0, count)) > FRAME_BYTES - 100) count--;
    const seq = this.answered + 1;
    this.waiting.splice(0, count).forEach(({ onReply }, index) => {
      if (onReply) this.pendingReplies.set(seq + index, { onReply, reply: [] });
    });
    this.inFlight = { type: "input", seq, lines: lines.slice(0, count) };
    return this.inFlight;
  }

  acknowledge(line: number): void {
    this.answered = Math.max(this.answered, line);
    if (this.inFlight && this.answered >= this.inFlight.seq + this.inFlight.lines.length - 1) {
      this.inFlight = undefined;
    }
  }

  isAnswered(line: number): boolean {
    return line <= this.answered;
  }

  /**
   * Continues the numbering after a reconnection. `committed` is the last line that the server has
   * run. The frame in flight is kept even if it was committed, because sending it again fetches its
   * reply. If another window has since sent later lines, there is no way to tell whether the frame
   * ran, so every unanswered line is dropped and this returns false.
   */
  resume(committed: number): boolean {
    const overtaken =
      this.inFlight !== undefined && committed >= this.inFlight.seq + this.inFlight.lines.length;
    if (overtaken) this.clear();
    if (!this.inFlight) this.answered = committed;
    return !overtaken;
  }

  isIdle(): boolean {
    return !this.inFlight && this.waiting.length === 0;
  }

  /** Drops every unanswered line, for when the session that they were typed for has gone. */
  clear(): void {
    for (const { onReply } of [...this.waiting, ...this.pendingReplies.values()])
      onReply?.(undefined);
    this.pendingReplies.clear();
    this.waiting = [];
    this.inFlight = undefined;
    this.answered = 0;
  }
}

function bytes(lines: string[]): number {
  return new TextEncoder().encode(JSON.stringify(lines)).length;
}
