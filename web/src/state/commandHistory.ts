const KEPT_LINES = 200;

/**
 * The lines typed before, for the arrow keys to step through. The unfinished line in the input box
 * is kept, and comes back on stepping past the newest.
 */
export class CommandHistory {
  private place: number;
  private draft = "";

  constructor(readonly lines: string[] = []) {
    this.place = lines.length;
  }

  add(line: string): void {
    if (line.trim() !== "" && line !== this.lines.at(-1)) this.lines.push(line);
    if (this.lines.length > KEPT_LINES) this.lines.shift();
    this.rewind();
  }

  rewind(): void {
    this.place = this.lines.length;
    this.draft = "";
  }

  /** Moves back (-1) or on (1) from the text now in the box, and gives the text to put there. */
  step(by: -1 | 1, current: string): string {
    if (this.place === this.lines.length) this.draft = current;
    this.place = Math.max(0, Math.min(this.lines.length, this.place + by));
    return this.lines[this.place] ?? this.draft;
  }
}
