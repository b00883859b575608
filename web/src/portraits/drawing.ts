/** The data event "portrait". */
export interface PortraitData {
  key: string;
  sort: string;
  name: string;
  pronoun?: string;
  slot?: string;
  picture?: string;
}

/** Random choices that are the same for the same key, so that a portrait is always drawn alike. */
export interface SeededRandom {
  below(limit: number): number;
  pick<T>(choices: readonly [T, ...T[]]): T;
}

export function seededRandom(key: string): SeededRandom {
  let state = Array.from(key).reduce(
    (sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16_777_619),
    2_166_136_261,
  );
  function below(limit: number): number {
    state = Math.imul(state, 1_664_525) + 1_013_904_223;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  }
  return { below, pick: (choices) => choices[below(choices.length)] ?? choices[0] };
}

export const hsl = (hue: number, saturation: number, light: number) =>
  `hsl(${String(hue % 360)} ${String(saturation)}% ${String(light)}%)`;

/**
 * Looks up the words of a name in a table, last word first, and returns the first match. So "iron
 * key ring" is a ring and not a key.
 */
export function matchByName<T>(name: string, table: [RegExp, T][]): T | undefined {
  const head = name.toLowerCase().split(/[^\p{L}]+/u);
  for (const word of head.reverse()) {
    const found = table.find(([words]) => words.test(word) || words.test(word.slice(0, -1)));
    if (found) return found[1];
  }
  return undefined;
}

export const wordPattern = (words: string) => new RegExp(`^(${words.replaceAll(" ", "|")})$`);
