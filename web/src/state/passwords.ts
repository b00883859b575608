import type { SessionState } from "./sessionState";

const HIDDEN = "••••••••";

/**
 * Whether a line may hold a password. Before login, any line of several words but `help` counts,
 * because it may be a mistyped `connect`.
 */
export function mayHoldPassword(state: SessionState, line: string): boolean {
  if (mayAnswerPrompt(state)) return true;
  const words = line.trim().split(/\s+/);
  return state.character === undefined
    ? words.length > 1 && words[0] !== "help"
    : /^\\?@?(connect|password|userpassword)$/i.test(words[0] ?? "") && words.length > 1;
}

/** The text to echo in the log for a typed line, with any password replaced by dots. */
export function maskedEcho(state: SessionState, line: string): string {
  if (state.prompt) return `${state.prompt.text} ${state.prompt.secret && line ? HIDDEN : line}`;
  if (mayAnswerPrompt(state)) return HIDDEN;
  // The command of a link in a builder's text starts with a backslash, so that the player's nicks
  // (aliases) cannot change it. The echo leaves the backslash out.
  if (!mayHoldPassword(state, line)) return line.replace(/^\\(?=\w)/, "");
  const words = line.trim().split(/\s+/);
  const shown = /^@?(connect|create)$/i.test(words[0] ?? "") ? 2 : 1;
  return [...words.slice(0, shown), ...(words.length > shown ? [HIDDEN] : [])].join(" ");
}

/**
 * Whether the next line may answer a password prompt. Before login, that includes a line typed
 * while a reply is awaited, because a quick typist sends the password before its prompt arrives.
 */
function mayAnswerPrompt(state: SessionState): boolean {
  return state.prompt?.secret ?? (state.character === undefined && state.waiting === true);
}
