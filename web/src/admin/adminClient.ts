import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { plainText } from "../state/transcript";
import { findRefusal } from "../connection/protocol";

export interface ReportQuery {
  of?: string;
  search?: string;
  after?: string;
}

export interface ReportResult<Row> {
  rows: Row[];
  next?: string;
}

/** A row in a report of definitions, such as rooms, prototypes, channels or help topics. */
export interface DefinitionRow {
  address: string;
  kind: string;
  id: string;
  name: string;
  note?: string;
  tags?: string[];
  room?: string;
  exits?: Record<string, string>;
}

export interface CommandOutcome {
  done: boolean;
  text: string;
  page?: unknown;
}

/**
 * The server accepts ten lines a second, so requests after a first burst are spaced by this much.
 */
const PACE_MS = 110;
const BURST_MS = 2500;

/**
 * Sends the admin's requests to the game as typed commands, one at a time. They run with the rights
 * of whoever is logged in.
 */
export class AdminClient {
  private queue: Promise<unknown> = Promise.resolve();
  private busyUntil = 0;

  /** `onOutcome` is called with the result of each change, to show it and reload every list. */
  constructor(
    readonly game: Game,
    private readonly onOutcome: (outcome: CommandOutcome) => void,
  ) {}

  async read<Row>(report: string, query: ReportQuery = {}): Promise<ReportResult<Row>> {
    const { done, text, page } = await this.request(`desk ${report} = ${JSON.stringify(query)}`);
    if (!done) throw new Error(text);
    return page as ReportResult<Row>;
  }

  async run(line: string): Promise<CommandOutcome> {
    return this.showOutcome(await this.request(line));
  }

  /** Answers the question that a command has asked. */
  async answer(line: string): Promise<void> {
    this.showOutcome(await this.send(line));
  }

  showOutcome(outcome: CommandOutcome): CommandOutcome {
    this.onOutcome(outcome);
    return outcome;
  }

  /**
   * Queues a command. It is sent after a backslash, so that the account's nicks (aliases) cannot
   * change it.
   */
  request(line: string): Promise<CommandOutcome> {
    const outcome = this.queue.then(async () => {
      const now = Date.now();
      this.busyUntil = Math.max(now, this.busyUntil) + PACE_MS;
      if (this.busyUntil > now + BURST_MS)
        await new Promise((paused) => setTimeout(paused, PACE_MS));
      return this.game.state.prompt
        ? { done: false, text: "The game is waiting for your answer." }
        : this.send(`\\${line}`);
    });
    this.queue = outcome;
    return outcome;
  }

  private async send(line: string): Promise<CommandOutcome> {
    const reply = await this.game.connection.request(line);
    if (!reply) return { done: false, text: "The session has ended." };
    const texts = reply
      .filter((event) => event.type === "text")
      .filter((event) => event.kind !== "room");
    return {
      done: !findRefusal(reply),
      text: texts.map((event) => plainText(event.spans)).join("\n"),
      page: reply.filter((event) => event.type === "data").find((event) => event.name === "desk")
        ?.value,
    };
  }
}

/** `version` goes up after each change, which makes every `useReport` read its report again. */
export const AdminContext = createContext<{ client: AdminClient; version: number } | undefined>(
  undefined,
);

export function useAdmin(): { client: AdminClient; version: number } {
  const context = useContext(AdminContext);
  if (!context) throw new Error("this belongs inside the admin");
  return context;
}

/** Reads up to `pages` pages of a report and joins their rows. It reads again after each change. */
export function useReport<Row>(
  report: string,
  query: ReportQuery = {},
  pages = 1,
): { result?: ReportResult<Row>; problem?: string } {
  const { client, version } = useAdmin();
  const key = JSON.stringify([report, query]);
  const [state, setState] = useState<{
    key: string;
    result?: ReportResult<Row>;
    problem?: string;
  }>();

  useEffect(() => {
    let wanted = true;
    async function read() {
      let result = await client.read<Row>(report, query);
      for (let page = 1; page < pages && result.next !== undefined && wanted; page++) {
        const more = await client.read<Row>(report, { ...query, after: result.next });
        result = { rows: [...result.rows, ...more.rows], next: more.next };
      }
      return result;
    }
    read().then(
      (result) => wanted && setState({ key, result }),
      (error: unknown) => wanted && setState({ key, problem: (error as Error).message }),
    );
    return () => {
      wanted = false;
    };
  }, [client, version, key]);

  return state?.key === key ? state : {};
}

export const formatDateTime = (iso: string) =>
  new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
