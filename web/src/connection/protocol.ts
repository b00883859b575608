/** The socket protocol, version 1. See docs/protocol.md. */

export const LINE_CHARACTERS = 4000;
export const LINES_IN_A_FRAME = 20;
export const FRAME_BYTES = 32 * 1024;

export interface Span {
  text: string;
  fg?: string;
  bg?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  inverse?: boolean;
  mono?: boolean;
  command?: string;
}

/**
 * A message's position in one of the server's logs, such as a channel's. It lets the client catch
 * up after a reconnection and drop repeats.
 */
export interface Mark {
  log: string;
  number: number;
}

export type ServerEvent =
  | { type: "session"; token: string; ack: number; resumed?: boolean }
  | { type: "text"; kind: string; spans: Span[]; mark?: Mark }
  | { type: "prompt"; text: string; secret: boolean; open?: boolean; editor?: boolean }
  | { type: "data"; name: string; value: unknown }
  | { type: "superseded"; reason: string }
  | { type: "bye"; reason: string };

/** The message in a reply that says that the line was refused, if there is one. */
export const findRefusal = (reply: ServerEvent[] | undefined) =>
  reply?.filter((event) => event.type === "text").find((event) => event.kind === "error");

export interface ServerFrame {
  events?: ServerEvent[];
  ack?: number;
  re?: number;
}

export interface InputFrame {
  type: "input";
  seq: number;
  lines: string[];
}

export type ClientFrame =
  | { type: "hello"; protocol: 1; resume?: string; handover?: true; seen?: Record<string, number> }
  | InputFrame
  | { type: "ping" };
