import { expect, test } from "vitest";
import { layOutArea } from "../admin/areaLayout";
import { contrastRatio, readableColour } from "../player/spanStyle";
import { gaugeValueAt } from "./gauge";
import { ExploredMap } from "./exploredMap";
import { maskedEcho, mayHoldPassword } from "./passwords";
import { Transcript } from "./transcript";
import { splitCommands, completions } from "./commandLine";
import { applyEvent, type SessionState } from "./sessionState";

const visitor: SessionState = { status: "connected", game: "Test" };
const player: SessionState = {
  ...visitor,
  character: "Ann",
  room: { id: "a:hall", name: "Hall", exits: ["north", "hatch"] },
  here: {
    entries: [
      { name: "Zoë", label: "Zoë", sort: "character" },
      { name: "brass lantern", label: "", sort: "item" },
    ],
    more: 0,
    dark: false,
  },
  words: { rank: "Player", first: ["lock", "look", "listen", "north star"] },
};

test.each([
  [visitor, "connect Ann four quiet herons", "connect Ann ••••••••"],
  [visitor, "CREATE Ann herons", "CREATE Ann ••••••••"],
  [visitor, "conect Ann herons", "conect ••••••••"],
  [visitor, "help create", "help create"],
  [{ ...visitor, waiting: true }, "herons", "••••••••"],
  [{ ...visitor, prompt: { text: "Password:", secret: true } }, "herons", "Password: ••••••••"],
  [player, "connect Ann herons", "connect Ann ••••••••"],
  [player, "password old one = new one", "password ••••••••"],
  [player, "@userpassword Ann = new one", "@userpassword ••••••••"],
  [player, "create brass lantern", "create brass lantern"],
])("the echo and the history hide what may be a password (%#)", (state, line, shown) => {
  expect(maskedEcho(state, line)).toBe(shown);
  expect(mayHoldPassword(state, line)).toBe(shown !== line);
});

test("a prompt lasts until its reply", () => {
  const asked = applyEvent(visitor, { type: "prompt", text: "Password:", secret: true });

  expect(applyEvent(asked, { type: "text", kind: "system", spans: [] }).prompt?.secret).toBe(true);
  expect(applyEvent(asked, { type: "answered", idle: true }).prompt).toBeUndefined();
});

test("events and data that it does not know are ignored", () => {
  expect(applyEvent(player, { type: "weather" })).toBe(player);
  expect(applyEvent(player, { type: "data", name: "status", value: 1 })).toBe(player);
});

test("the transcript keeps its latest 50,000 entries", () => {
  const transcript = new Transcript();
  for (let i = 1; i <= 60_000; i++) transcript.add("say", [{ text: `Line ${i}.` }]);

  expect(transcript.between(10_001, 10_002).map((entry) => entry.spans[0].text)).toEqual([
    "Line 10001.",
    "Line 10002.",
  ]);
  expect([transcript.find("line 1.", 9).length, transcript.find("LINE 5999", 3).at(-1).id]).toEqual(
    [0, 59_999],
  );
});

test.each([
  ["n; hatch ;get lamp;", ["n", "hatch", "get lamp"]],
  ["n;say Well; I never", ["n", "say Well; I never"]],
  ["create sword;blade", ["create sword;blade"]],
  ["lock box = get:all();drop:all()", ["lock box = get:all();drop:all()"]],
])("a semicolon parts only plain acts: %s", (line, commands) => {
  expect(splitCommands(player, line)).toEqual(commands);
});

test.each([
  ["lo", ["lock", "look"]],
  ["n;ha", ["n;hatch"]],
  ["give lan", ["give lantern"]],
  ["smile zoe", ["smile Zoë"]],
  ["get ", []],
])("completion of %s", (line, lines) => {
  expect(completions(player, line)).toEqual(lines);
});

const rooms = [
  { id: "a", name: "A", leads: { north: "b", constructor: "d", east: "unseen" } },
  { id: "b", name: "B", leads: { south: "a", east: "c" } },
  { id: "c", name: "C", leads: { southwest: "e" } },
  { id: "d", name: "D", leads: {} },
  { id: "e", name: "E", leads: {} },
];

test("the map lays out known rooms by the compass, and finds ways by any exit", () => {
  const exploredMap = new ExploredMap(rooms);

  expect(exploredMap.around("a", 3).map(({ room, x, y }) => `${room.id}${x}${y}`)).toEqual([
    "a00",
    "b01",
    "c11",
  ]);
  expect(exploredMap.shortestPath("b", "d")).toEqual([
    ["south", "a"],
    ["constructor", "d"],
  ]);
  expect(exploredMap.shortestPath("d", "a")).toEqual([]);
});

test("the builder's grid gives every room a cell of its own", () => {
  expect(new Set(layOutArea(rooms).map(({ x, y }) => `${x},${y}`)).size).toBe(rooms.length);
});

test("any colour is made readable on any background, and one that is readable is left alone", () => {
  const shades = ["00", "44", "77", "bb", "ff"];
  const colours = shades.flatMap((r) => shades.flatMap((g) => shades.map((b) => `#${r}${g}${b}`)));

  expect(contrastRatio("#000000", "#ffffff")).toBeCloseTo(21);
  expect(
    Math.min(
      ...colours.flatMap((back) =>
        colours.map((front) => contrastRatio(readableColour(front, back), back)),
      ),
    ),
  ).toBeGreaterThan(4.5);
  expect(readableColour("#ff8800", "#000000")).toBe("#ff8800");
});

test.each([
  [0, 10],
  [12_000, 10],
  [22_000, 20],
  [99_000, 30],
])("after %i ms a gauge reads %i", (elapsed, value) => {
  expect(
    gaugeValueAt(
      {
        now: 10,
        whole: 30,
        course: [
          [12_000, 10],
          [32_000, 30],
        ],
      },
      elapsed,
    ),
  ).toBe(value);
});
