import { FRAME_BYTES, LINES_IN_A_FRAME, type InputFrame } from "./protocol";

/** Numbers what the player types, and keeps each line until the server has answered it. */
export class Outbox {
  private waiting: string[] = [];
  private inFlight: InputFrame | undefined;
  private answered = 0;

  add(line: string): void {
    this.waiting.push(line);
  }

  /** The frame that awaits its acknowledgement. */
  unanswered(): InputFrame | undefined {
    return this.inFlight;
  }

  /** Puts the next frame in flight, if there is one and the last has been answered. */
  launch(): InputFrame | undefined {
    if (this.inFlight || this.waiting.length === 0) return undefined;
    let count = Math.min(this.waiting.length, LINES_IN_A_FRAME);
    while (count > 1 && bytes(this.waiting.slice(0, count)) > FRAME_BYTES - 100) count--;
    this.inFlight = { type: "input", seq: this.answered + 1, lines: this.waiting.splice(0, count) };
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
   * A frame in flight stays so even if it was committed: sending it again fetches its reply. If
   * another window has played past it, nobody can tell what became of it, and this returns false.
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

  /** Forgets what was meant for a session that has gone. */
  clear(): void {
    this.waiting = [];
    this.inFlight = undefined;
    this.answered = 0;
  }
}

function bytes(lines: string[]): number {
  return new TextEncoder().encode(JSON.stringify(lines)).length;
}
