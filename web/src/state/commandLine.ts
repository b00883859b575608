import type { SessionState } from "./sessionState";

/** Commands that take no free text, so a semicolon after one can only start another command. */
const CHAINABLE_COMMANDS =
  /^([nsew]|[ns][ew]|[ud]|(north|south)(east|west)?|east|west|up|down|go|enter|l|look|x|examine|search|read|get|take|drop|put|give|open|close|lock|unlock|wear|wield|remove|light|i|inventory|map|kill|loot|buy|sell|eat|drink|board|disembark)$/i;

/**
 * Splits `n;n;get lamp` into commands. Splitting stops at the first command that may be speech or
 * building, because its text may have semicolons of its own.
 */
export function splitCommands(state: SessionState, line: string): string[] {
  const cut = line.indexOf(";");
  const head = line.slice(0, Math.max(0, cut)).trim();
  const chainable =
    state.room &&
    !state.prompt &&
    !head.includes("=") &&
    (CHAINABLE_COMMANDS.test(head.split(" ")[0] ?? "") ||
      state.room.exits.includes(head.toLowerCase()));
  if (!chainable) return [line];
  const rest = line.slice(cut + 1).trim();
  return rest === "" ? [head] : [head, ...splitCommands(state, rest)];
}

const fold = (word: string) => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/**
 * The possible tab completions, each as a whole line. The first word completes to a command, and a
 * later word to the name of something in reach.
 */
export function completions(state: SessionState, line: string): string[] {
  const start = line.search(/[^\s;=,]*$/);
  const [before, word] = [line.slice(0, start), fold(line.slice(start))];
  const ways = [...(state.room?.exits ?? []), ...(state.room?.entrances ?? [])];
  const names = [...(state.here?.entries ?? []), ...(state.inventory?.entries ?? [])].flatMap(
    (thing) => thing.name.split(" "),
  );
  const first = /(^|;)\s*$/.test(before);
  const options =
    first || /^help $/i.test(before)
      ? [
          ...ways,
          ...(state.words?.first ?? []),
          ...(state.vitals?.skills ?? []).map((skill) => skill.name),
        ]
      : [...names, ...ways];
  const fitting = [...new Set(options)].filter(
    (option) => word !== "" && fold(option).startsWith(word),
  );
  return (first ? fitting.sort((one, other) => one.length - other.length) : fitting).map(
    (option) => before + option,
  );
}
