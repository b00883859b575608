import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Connection, type ConnectionEvent, type SocketListener } from "./connection";

let sockets: { listener: SocketListener; sent: object[] }[];
let told: ConnectionEvent[];
let token: string | undefined;
let connection: Connection;

const socket = () => sockets.at(-1);
const receive = (frame: object) => socket().listener.received(JSON.stringify(frame));
const text = (words: string) => ({ type: "text", kind: "say", spans: [{ text: words }] });
const shown = () => told.flatMap((event) => (event.type === "text" ? [event.spans[0].text] : []));
const inputs = () => socket().sent.filter((frame) => frame.type === "input");

function openSession(session: object) {
  socket().listener.opened();
  receive({ events: [{ type: "session", token: "t", ack: 0, ...session }] });
}

function loseTheSocket() {
  socket().listener.closed();
  vi.advanceTimersToNextTimer();
}

beforeEach(() => {
  vi.useFakeTimers();
  sockets = [];
  told = [];
  token = undefined;
  connection = new Connection({
    openSocket: (listener) => {
      const sent = [];
      sockets.push({ listener, sent });
      return { send: (frame) => sent.push(JSON.parse(frame)), close: () => listener.closed() };
    },
    token: { get: () => token, set: (value) => (token = value) },
    onEvent: (event) => told.push(event),
  });
  connection.start();
  openSession({});
});

afterEach(() => vi.useRealTimers());

test("one frame is in flight, and what is typed meanwhile follows it", () => {
  ["a", "b", "c"].forEach((line) => connection.send(line));
  receive({ events: [text("from someone else")] });
  expect(inputs()).toEqual([{ type: "input", seq: 1, lines: ["a"] }]);

  receive({ events: [], ack: 1, re: 1 });
  expect(inputs()[1]).toEqual({ type: "input", seq: 2, lines: ["b", "c"] });
});

test("a frame keeps to 20 lines and to 32 KB", () => {
  for (let i = 0; i < 22; i++) connection.send("x");
  for (let i = 0; i < 3; i++) connection.send("語".repeat(4000));
  [1, 21, 24].forEach((ack) => receive({ ack }));

  expect(inputs().map((frame) => frame.lines.length)).toEqual([1, 20, 3, 1]);
});

test("a frame is sent again until it is answered, and its reply is shown once", () => {
  connection.send("look");
  vi.advanceTimersByTime(5000);
  expect(inputs()).toEqual([inputs()[0], inputs()[0]]);

  receive({ events: [text("A room.")], ack: 1, re: 1 });
  receive({ events: [text("A room.")], ack: 1, re: 1 });
  expect(shown()).toEqual(["A room."]);
});

test("a reply that was lost with the socket is fetched after resuming", () => {
  connection.send("get lamp");
  loseTheSocket();
  connection.send("north");
  openSession({ ack: 1, resumed: true });
  receive({ events: [text("Taken.")], ack: 1, re: 1 });

  expect(socket().sent).toEqual([
    { type: "hello", protocol: 1, resume: "t" },
    { type: "input", seq: 1, lines: ["get lamp"] },
    { type: "input", seq: 2, lines: ["north"] },
  ]);
  expect(shown()).toEqual(["Taken."]);
});

test("numbering goes on from where another window left it", () => {
  connection.send("look");
  loseTheSocket();
  openSession({ ack: 30, resumed: true });
  connection.send("north");

  expect(inputs()).toEqual([{ type: "input", seq: 31, lines: ["north"] }]);
  expect(told).toContainEqual({ type: "overtaken" });
});

test("what was meant for a session that has gone is not sent to its successor", () => {
  connection.send("a password");
  loseTheSocket();
  openSession({ token: "other" });

  expect(inputs()).toEqual([]);
  expect(told).toContainEqual({ type: "expired" });
});

test("a socket that stays silent is replaced, with growing waits", () => {
  vi.advanceTimersByTime(76_000);
  expect(sockets[0].sent).toContainEqual({ type: "ping" });
  expect(sockets).toHaveLength(2);

  const start = Date.now();
  for (let i = 0; i < 10; i++) loseTheSocket();
  expect(Date.now() - start).toBeGreaterThan(20_000);
});

test("an old socket is replaced before it closes, and nothing is missed or shown of it", () => {
  const old = socket();
  told = [];
  for (let minute = 0; minute < 119 && sockets.length === 1; minute++) {
    vi.advanceTimersByTime(60_000);
    receive({ events: [] });
  }
  connection.send("look");
  old.listener.received(JSON.stringify({ events: [text("Meanwhile.")] }));
  loseTheSocket();
  openSession({ resumed: true });
  old.listener.received(JSON.stringify({ events: [text("Late.")] }));

  expect(socket().sent[0]).toEqual({ type: "hello", protocol: 1, resume: "t", handover: true });
  expect(told.map((event) => event.type)).toEqual(["text", "connected", "text"]);
  expect(inputs()).toEqual([{ type: "input", seq: 1, lines: ["look"] }]);
});

test.each([
  ["bye", undefined],
  ["superseded", "t"],
])("after %s it does not reconnect", (type, keptToken) => {
  receive({ events: [{ type, reason: "Done." }] });
  connection.checkNow();
  vi.advanceTimersByTime(600_000);

  expect(sockets).toHaveLength(1);
  expect(token).toBe(keptToken);
});

test("resuming says what has been seen, and a line that comes twice is shown once", () => {
  const line = (number: number) => ({
    ...text(`line ${number}`),
    mark: { log: "channel/public", number },
  });
  receive({ events: [{ type: "data", name: "marks", value: { "channel/public": 4, page: 2 } }] });
  receive({ events: [line(6)] });
  loseTheSocket();
  openSession({ resumed: true });
  receive({ events: [line(5), line(6), line(7)] });

  expect(socket().sent[0].seen).toEqual({ "channel/public": 6, page: 2 });
  expect(shown()).toEqual(["line 6", "line 5", "line 7"]);
});
