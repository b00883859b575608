import { SeenMessages } from "./seenMessages";
import { Outbox } from "./outbox";
import type { ClientFrame, ServerEvent, ServerFrame } from "./protocol";

/** What a Connection reports to the page: the server's events, and changes in its own state. */
export type ConnectionEvent =
  | ServerEvent
  | { type: "connected" }
  | { type: "connecting" }
  | { type: "expired" }
  | { type: "overtaken" }
  /**
   * The server has acknowledged a line, and the reply's events come next. `idle` is true if no
   * other line is waiting for a reply.
   */
  | { type: "answered"; idle: boolean };

export interface Socket {
  send(text: string): void;
  close(): void;
}

export interface SocketListener {
  opened(): void;
  received(text: string): void;
  closed(): void;
}

export interface ConnectionOptions {
  openSocket(listener: SocketListener): Socket;
  token: { get(): string | undefined; set(token: string | undefined): void };
  onEvent(event: ConnectionEvent): void;
}

const RESEND_MS = 5_000;
const SILENT_RESENDS = 3;
const PING_MS = 60_000;
/** API Gateway closes every socket after two hours. */
const SOCKET_LIFE_MS = 100 * 60_000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 10_000;

/** Keeps one game session going. It reconnects when a socket is lost, and replaces an old one. */
export class Connection {
  private readonly outbox = new Outbox();
  private seenMessages = new SeenMessages();
  private socket: Socket | undefined;
  private stage: "stopped" | "dialling" | "greeting" | "open" = "stopped";
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private socketOpenedAt = 0;
  /**
   * The socket that is being replaced. Output still arrives on it until the server has moved the
   * session to the new one.
   */
  private oldSocket: Socket | undefined;

  constructor(private readonly options: ConnectionOptions) {}

  /** Connects, and resumes the session if there is one. */
  start(): void {
    this.closeSockets();
    this.options.onEvent({ type: "connecting" });
    this.openSocket();
  }

  /** Opens the next socket while this one still works, so that nothing is missed between them. */
  private replaceSocket(): void {
    this.oldSocket?.close();
    this.oldSocket = this.socket;
    this.openSocket();
  }

  private openSocket(): void {
    this.stage = "dialling";
    this.socketOpenedAt = Date.now();
    const socket = this.options.openSocket({
      opened: () => {
        if (socket === this.socket) this.sendHello();
      },
      received: (text) => {
        if (socket === this.socket) this.receive(text);
        else if (socket === this.oldSocket) this.receiveOnOldSocket(text);
      },
      closed: () => {
        if (socket === this.oldSocket) this.oldSocket = undefined;
        else if (socket === this.socket) this.retry();
      },
    });
    this.socket = socket;
    this.setTimer(RESEND_MS * SILENT_RESENDS, () => this.retry());
  }

  send(line: string): void {
    this.outbox.add(line);
    this.flush();
  }

  /**
   * Sends a line and returns its reply to the caller, so that the reply's text stays out of the
   * log. Data events are also reported as usual, so the panels still update. The result is
   * undefined if the line was abandoned.
   */
  request(line: string): Promise<ServerEvent[] | undefined> {
    return new Promise((onReply) => {
      if (this.stage === "stopped") onReply(undefined);
      else this.outbox.add(line, onReply);
      this.flush();
    });
  }

  isIdle(): boolean {
    return this.outbox.isIdle();
  }

  /**
   * Call this when the network or the tab comes back. It reconnects at once if a retry is pending,
   * or pings an open socket to learn whether it still works.
   */
  checkNow(): void {
    if (this.stage === "dialling" && !this.socket) this.start();
    else if (this.stage === "open" && !this.outbox.unanswered())
      this.sendUntilAnswered({ type: "ping" });
  }

  private sendHello(): void {
    this.stage = "greeting";
    this.sendUntilAnswered({
      type: "hello",
      protocol: 1,
      resume: this.options.token.get(),
      handover: this.oldSocket && true,
      seen: this.seenMessages.seen(),
    });
  }

  private receive(text: string): void {
    const frame = JSON.parse(text) as ServerFrame;
    const repeated = frame.re !== undefined && this.outbox.isAnswered(frame.re);
    if (frame.ack !== undefined && !repeated) {
      this.outbox.acknowledge(frame.ack);
      this.options.onEvent({ type: "answered", idle: this.outbox.isIdle() });
    }
    for (const event of frame.events ?? []) {
      if (event.type === "session") this.onSession(event);
      else if (!repeated && !this.captureReply(frame.re, event)) this.emit(event);
    }
    this.outbox.deliverReplies();
    if (this.stage !== "open" || this.outbox.unanswered()) return;
    if (Date.now() - this.socketOpenedAt > SOCKET_LIFE_MS) {
      this.replaceSocket();
    } else {
      this.setTimer(PING_MS, () => this.sendUntilAnswered({ type: "ping" }));
      this.flush();
    }
  }

  private captureReply(line: number | undefined, event: ServerEvent): boolean {
    if (event.type === "data") this.outbox.captureReply(line, event);
    return event.type === "text" && !event.mark && this.outbox.captureReply(line, event);
  }

  /**
   * A socket is replaced only when no line awaits a reply, so any reply that arrives on the old one
   * is a repeat and is dropped.
   */
  private receiveOnOldSocket(text: string): void {
    const frame = JSON.parse(text) as ServerFrame;
    if (frame.re !== undefined) return;
    for (const event of frame.events ?? []) {
      this.emit(event);
    }
  }

  private onSession(session: Extract<ServerEvent, { type: "session" }>): void {
    const expired = this.options.token.get() !== undefined && !session.resumed;
    this.options.token.set(session.token);
    if (!session.resumed && this.stage === "greeting") this.seenMessages = new SeenMessages();
    if (this.stage !== "greeting") return;
    if (expired) {
      // What was typed for the old session, perhaps a password, must not run in the new one.
      this.outbox.clear();
      this.options.onEvent({ type: "expired" });
    }
    this.stage = "open";
    this.failures = 0;
    // The old socket stays open a little longer, because a server turn that began before the
    // session moved may still send output to it.
    const retired = this.oldSocket;
    if (retired) setTimeout(() => retired.close(), RESEND_MS);
    if (!this.outbox.resume(session.ack)) this.options.onEvent({ type: "overtaken" });
    this.options.onEvent({ type: "connected" });
    const unanswered = this.outbox.unanswered();
    if (unanswered) this.sendUntilAnswered(unanswered);
  }

  private emit(event: ServerEvent): void {
    if (!this.seenMessages.recordIfNew(event)) return;
    if (event.type === "bye" || event.type === "superseded") {
      if (event.type === "bye") this.options.token.set(undefined);
      this.outbox.clear();
      this.closeSockets();
      this.stage = "stopped";
    }
    this.options.onEvent(event);
  }

  private flush(): void {
    const frame = this.stage === "open" ? this.outbox.nextFrame() : undefined;
    if (frame) this.sendUntilAnswered(frame);
  }

  /**
   * Sends a frame again and again until an answer arrives, whose handler replaces the timer. After
   * SILENT_RESENDS tries with no answer, the socket is taken for dead and another is opened.
   */
  private sendUntilAnswered(frame: ClientFrame, tries = 1): void {
    this.socket?.send(JSON.stringify(frame));
    this.setTimer(RESEND_MS, () =>
      tries < SILENT_RESENDS ? this.sendUntilAnswered(frame, tries + 1) : this.retry(),
    );
  }

  private retry(): void {
    const failed = this.socket;
    this.socket = undefined;
    failed?.close();
    this.stage = "dialling";
    // While the old socket still works, the player is not told that the new one failed to open.
    if (!this.oldSocket) this.options.onEvent({ type: "connecting" });
    const longest = Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.failures++);
    this.setTimer(longest * (0.5 + Math.random() / 2), () => this.openSocket());
  }

  private closeSockets(): void {
    const socket = this.socket;
    this.socket = undefined;
    clearTimeout(this.timer);
    socket?.close();
    this.oldSocket?.close();
    this.oldSocket = undefined;
  }

  private setTimer(delay: number, work: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(work, delay);
  }
}
