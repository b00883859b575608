import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { plainText } from "../state/transcript";

export interface Query {
  of?: string;
  search?: string;
  after?: string;
}

export interface Folio<Row> {
  rows: Row[];
  next?: string;
}

/** A definition in a list. */
export interface Listed {
  address: string;
  kind: string;
  id: string;
  name: string;
  note?: string;
  tags?: string[];
  room?: string;
  exits?: Record<string, string>;
}

export interface Outcome {
  done: boolean;
  text: string;
  page?: unknown;
}

/** The server takes ten lines a second. */
const PACE_MS = 110;
const BURST_MS = 2500;

/** The admin's way to the game: it types commands, one at a time, with the rights of whoever is logged in. */
export class Desk {
  private queue: Promise<unknown> = Promise.resolve();
  private paidUntil = 0;

  /** `report` shows what became of a change, after which every list is read again. */
  constructor(
    readonly game: Game,
    private readonly report: (outcome: Outcome) => void,
  ) {}

  async read<Row>(report: string, query: Query = {}): Promise<Folio<Row>> {
    const { done, text, page } = await this.ask(`desk ${report} = ${JSON.stringify(query)}`);
    if (!done) throw new Error(text);
    return page as Folio<Row>;
  }

  async run(line: string): Promise<Outcome> {
    return this.tell(await this.ask(line));
  }

  /** Answers the question that a command has asked. */
  async answer(line: string): Promise<void> {
    this.tell(await this.send(line));
  }

  tell(outcome: Outcome): Outcome {
    this.report(outcome);
    return outcome;
  }

  /** The backslash keeps the account's own nicks from changing the line. */
  ask(line: string): Promise<Outcome> {
    const outcome = this.queue.then(async () => {
      const now = Date.now();
      this.paidUntil = Math.max(now, this.paidUntil) + PACE_MS;
      if (this.paidUntil > now + BURST_MS)
        await new Promise((paused) => setTimeout(paused, PACE_MS));
      return this.game.state.prompt
        ? { done: false, text: "The game is waiting for your answer." }
        : this.send(`\\${line}`);
    });
    this.queue = outcome;
    return outcome;
  }

  private async send(line: string): Promise<Outcome> {
    const reply = await this.game.connection.request(line);
    if (!reply) return { done: false, text: "The session has ended." };
    const texts = reply
      .filter((event) => event.type === "text")
      .filter((event) => event.kind !== "room");
    return {
      done: texts.every((event) => event.kind !== "error"),
      text: texts.map((event) => plainText(event.spans)).join("\n"),
      page: reply.filter((event) => event.type === "data").find((event) => event.name === "desk")
        ?.value,
    };
  }
}

/** `version` goes up with each change. */
export const DeskContext = createContext<{ desk: Desk; version: number } | undefined>(undefined);

export function useDesk(): { desk: Desk; version: number } {
  const context = useContext(DeskContext);
  if (!context) throw new Error("this belongs inside the admin");
  return context;
}

/** Up to so many pages of a report as one, read again after each change. */
export function useReport<Row>(
  report: string,
  query: Query = {},
  pages = 1,
): { folio?: Folio<Row>; problem?: string } {
  const { desk, version } = useDesk();
  const key = JSON.stringify([report, query]);
  const [state, setState] = useState<{ key: string; folio?: Folio<Row>; problem?: string }>();

  useEffect(() => {
    let wanted = true;
    async function read() {
      let folio = await desk.read<Row>(report, query);
      for (let page = 1; page < pages && folio.next !== undefined && wanted; page++) {
        const more = await desk.read<Row>(report, { ...query, after: folio.next });
        folio = { rows: [...folio.rows, ...more.rows], next: more.next };
      }
      return folio;
    }
    read().then(
      (folio) => wanted && setState({ key, folio }),
      (error: unknown) => wanted && setState({ key, problem: (error as Error).message }),
    );
    return () => {
      wanted = false;
    };
  }, [desk, version, key]);

  return state?.key === key ? state : {};
}

export const moment = (iso: string) =>
  new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
