import { hsl, type SeededRandom } from "./drawing";

const SKINS = ["#f3d3b8", "#e8b992", "#d49a6e", "#b57a50", "#8d5a3a", "#66412b"] as const;
const HAIRS = ["#2a1f1c", "#4a3022", "#7a4a26", "#a8532b", "#c9a15a", "#b9b6b0"] as const;
const INK = "#2a1d1a";

const FRINGES = [
  "M31 44C28 24 40 19 50 19s22 5 19 25c-2-8-5-12-8-14-7 4-17 4-23 3-4 3-6 6-7 11Z",
  "M31 46C27 25 39 19 50 19s23 6 19 27c-3-9-11-13-19-18-8 5-16 9-19 18Z",
  "M31 42c-4-6-1-12 3-14 0-6 7-9 12-7 4-4 12-3 15 2 8 1 12 10 8 19-2-6-5-9-9-10-8 2-17 1-22 0-4 2-6 6-7 10Z",
] as const;
const LENGTHS = [
  "M29 42C27 14 73 14 71 42c1 14 5 22 3 32H26c-2-10 2-18 3-32Z",
  "M29 42C27 15 73 15 71 42c1 8 2 14-2 20H31c-4-6-3-12-2-20Z",
  "M41 17a9 8 0 1 1 18 0c0 9-18 9-18 0Z",
] as const;
const MOUTHS = ["M44 57q6 4 12 0", "M45 58h10", "M44 58q7 2 12-2"] as const;

/** A head and shoulders. */
export function PersonDrawing({
  random,
  pronoun,
}: {
  random: SeededRandom;
  pronoun: string | undefined;
}) {
  const skin = random.pick(SKINS);
  const hair = random.pick(HAIRS);
  const hue = random.below(360);
  const cloth = hsl(hue, 34, 36);
  const long = random.below(10) < (pronoun === "she" ? 9 : pronoun === "he" ? 1 : 5);
  const bearded = pronoun === "he" && random.below(2) === 0;
  const headwear = random.pick(["none", "none", "none", "hood", "hat"]);
  const brow = random.below(3) - 1;
  return (
    <>
      {headwear === "hood" ? (
        <path d="M50 10C26 14 20 44 23 78h54c3-34-3-64-27-68Z" fill={hsl(hue, 34, 27)} />
      ) : (
        long && <path d={random.pick(LENGTHS)} fill={hair} />
      )}
      <path d="M10 100c2-20 18-26 32-28h16c14 2 30 8 32 28Z" fill={cloth} />
      <path d="M42 60h16v14l-8 10-8-10Z" fill={skin} />
      <path d="M42 60h16v8q-8 5-16 0Z" fill={INK} opacity=".18" />
      <path d="M41 71l9 13-8 6-9-16Zm18 0-9 13 8 6 9-16Z" fill={hsl(hue + 30, 38, 58)} />
      <circle cx="50" cy="87" r="2.6" fill="#e6c36a" />
      <path d="M32 42a4 5 0 1 0 1 9m35-9a4 5 0 1 1-1 9" fill={skin} />
      <path d="M32 40c0-24 36-24 36 0 0 16-7 26-18 26S32 56 32 40Z" fill={skin} />
      <path d="M68 40c0 16-7 26-18 26 9-5 14-18 12-38 4 2 6 7 6 12Z" fill={INK} opacity=".1" />
      {bearded && (
        <path d="M32 46c1 17 8 26 18 26s17-9 18-26c-4 9-9 9-18 7-9 2-14 2-18-7Z" fill={hair} />
      )}
      <path d={random.pick(FRINGES)} fill={hair} />
      <g fill="none" stroke={INK} stroke-width="1.4" stroke-linecap="round">
        <path d={`M38 39.5l8 ${String(brow)}m16 ${String(-brow)}l-8 ${String(brow)}`} />
        <path d="M50 46l-2 5.5h3" opacity=".4" />
        <path d={random.pick(MOUTHS)} stroke={bearded ? skin : "#8a3f38"} />
      </g>
      {[42, 58].map((x) => (
        <>
          <ellipse cx={x} cy="44.5" rx="1.9" ry="2.3" fill={INK} />
          <circle cx={x + 0.6} cy="43.7" r=".6" fill="#fff" />
        </>
      ))}
      {headwear === "hat" && (
        <>
          <path d="M33 29c0-21 34-21 34 0Z" fill={hsl(hue + 20, 28, 26)} />
          <path d="M19 31c8-8 54-8 62 0-8 5-54 5-62 0Z" fill={hsl(hue + 20, 28, 33)} />
        </>
      )}
    </>
  );
}
