import type { SessionState } from "./sessionState";

const HIDDEN = "••••••••";

/** Whether a line holds a password, or may: before login, even a mistyped command can. */
export function mayHoldPassword(state: SessionState, line: string): boolean {
  if (mayAnswerPrompt(state)) return true;
  const words = line.trim().split(/\s+/);
  return state.character === undefined
    ? words.length > 1 && words[0] !== "help"
    : /^\\?@?(connect|password|userpassword)$/i.test(words[0] ?? "") && words.length > 1;
}

/** A line as the log may show it. */
export function maskedEcho(state: SessionState, line: string): string {
  if (state.prompt) return `${state.prompt.text} ${state.prompt.secret && line ? HIDDEN : line}`;
  if (mayAnswerPrompt(state)) return HIDDEN;
  // A link in a builder's text has a backslash, which keeps the reader's nicks from it.
  if (!mayHoldPassword(state, line)) return line.replace(/^\\(?=\w)/, "");
  const words = line.trim().split(/\s+/);
  const shown = /^@?(connect|create)$/i.test(words[0] ?? "") ? 2 : 1;
  return [...words.slice(0, shown), ...(words.length > shown ? [HIDDEN] : [])].join(" ");
}

/** A quick typist sends the password before its prompt has arrived. */
function mayAnswerPrompt(state: SessionState): boolean {
  return state.prompt?.secret ?? (state.character === undefined && state.waiting === true);
}
