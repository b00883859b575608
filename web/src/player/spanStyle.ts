import type { Span } from "../connection/protocol";

const NAMED = /^(dark-)?(red|green|yellow|blue|magenta|cyan|grey|white|black)$/;
const HEX = /^#[0-9a-f]{6}$/;
/**
 * The backgrounds of the light and dark themes on which text is hardest to read. Text on the dark
 * one must reach a higher contrast ratio.
 */
const LIGHT_PAGE = "#f0ebde";
const DARK_PAGE = "#1a2125";

const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

function luminance(hex: string): number {
  const [r = 0, g = 0, b = 0] = channels(hex).map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The contrast ratio of two colours, as WCAG defines it. */
export function contrastRatio(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Moves a colour towards black or white, only until it has the `wanted` contrast with `back`. */
export function readableColour(colour: string, back: string, wanted = 4.6): string {
  const end = contrastRatio("#000000", back) > contrastRatio("#ffffff", back) ? 0 : 255;
  let moved = colour;
  for (let step = 1; step <= 20 && contrastRatio(moved, back) < wanted; step++) {
    moved = `#${channels(colour)
      .map((value) =>
        Math.round(value + ((end - value) * step) / 20)
          .toString(16)
          .padStart(2, "0"),
      )
      .join("")}`;
  }
  return moved;
}

/**
 * Converts a span's colour, a name or #rrggbb, to a CSS colour that is readable on the page. Any
 * other value gives undefined.
 */
function themeColour(colour = ""): string | undefined {
  if (HEX.test(colour))
    return `light-dark(${readableColour(colour, LIGHT_PAGE)}, ${readableColour(colour, DARK_PAGE, 6)})`;
  const [, dark, name] = NAMED.exec(colour) ?? [];
  if (name === undefined) return undefined;
  return dark ? `color-mix(in srgb, var(--${name}) 70%, var(--grey))` : `var(--${name})`;
}

function colours({ fg = "", bg = "", inverse }: Span): {
  color?: string;
  backgroundColor?: string;
} {
  if (inverse) return { color: "var(--page)", backgroundColor: themeColour(fg) ?? "var(--ink)" };
  if (HEX.test(bg))
    return { color: readableColour(HEX.test(fg) ? fg : "#ffffff", bg), backgroundColor: bg };
  const tint = themeColour(bg);
  if (!tint) return { color: themeColour(fg) };
  // The named colours are chosen for text on the page's background. At full strength behind text
  // they would hide it, so only a tint is used.
  return {
    color: `color-mix(in srgb, ${themeColour(fg) ?? "var(--ink)"} 55%, var(--strong))`,
    backgroundColor: `color-mix(in srgb, ${tint} 20%, var(--page))`,
  };
}

/** The attributes that give a span its look. */
export function spanAttributes(span: Span) {
  return {
    "data-bold": span.bold,
    "data-mono": span.mono,
    style: {
      ...colours(span),
      fontStyle: span.italic ? "italic" : undefined,
      textDecoration: span.underline ? "underline" : undefined,
    },
  };
}
