import { wordPattern, matchByName, hsl, type SeededRandom } from "./drawing";

type BodyType = "beast" | "rodent" | "bird" | "fish" | "spirit";

const BODY_TYPES: [RegExp, BodyType][] = [
  [wordPattern("rat mouse vole otter bear beaver ferret stoat weasel mole rabbit hare"), "rodent"],
  [
    wordPattern("dog hound cat wolf wolves fox boar sow pig horse mule goat sheep ewe cow fido"),
    "beast",
  ],
  [wordPattern("bird gull crow rook raven heron hen goose duck owl hawk swan cormorant"), "bird"],
  [wordPattern("fish eel pike shark carp snake adder serpent leech worm toad frog crab"), "fish"],
  [wordPattern("ghost wisp spirit shade wraith spectre phantom"), "spirit"],
];
const EYE = "#1d1715";

/** The kind of creature to draw for an NPC, or undefined if it should be drawn as a person. */
export function bodyTypeOf(name: string, pronoun: string | undefined): BodyType | undefined {
  return (
    matchByName(name.split(/ (?:of|with|in) /)[0] ?? name, BODY_TYPES) ??
    (pronoun === "it" ? "spirit" : undefined)
  );
}

export function CreatureDrawing({
  random,
  bodyType,
}: {
  random: SeededRandom;
  bodyType: BodyType;
}) {
  const hue = bodyType === "fish" ? 90 + random.below(110) : 15 + random.below(30);
  const strength = 8 + random.below(35);
  const coat = hsl(hue, strength, 46);
  const dark = hsl(hue, strength, 32);
  const pale = hsl(hue, strength, 76);
  if (bodyType === "bird")
    return (
      <>
        <path d="M18 100c0-22 12-28 14-48 2-30 36-32 38-8 1 16-8 24-2 56Z" fill={pale} />
        <path d="M18 100c0-18 8-25 12-36 14 6 20 22 18 36Z" fill={coat} />
        <path d="M33 44c4-22 32-23 36-5-12-5-24-3-36 5Z" fill={dark} />
        <path d="M67 42l25 8-24 5Z" fill="#e3a63c" />
        <circle cx="57" cy="44" r="3" fill={EYE} />
      </>
    );
  if (bodyType === "fish")
    return (
      <>
        <path d="M28 50 8 34c4 10 4 22 0 32ZM40 36c4-14 18-14 24-2Z" fill={dark} />
        <path d="M22 50c14-24 52-24 68 0-16 24-54 24-68 0Z" fill={coat} />
        <path d="M26 55c18 4 44 3 62-3-16 21-48 20-62 3Z" fill={pale} />
        <path d="M66 39q-6 11 0 22M46 44q-3 5 0 9m9-10q-3 5 0 10" fill="none" stroke={dark} />
        <circle cx="76" cy="46" r="2.8" fill={EYE} />
      </>
    );
  if (bodyType === "spirit") {
    const glow = random.below(360);
    return (
      <>
        <circle cx="50" cy="56" r="36" fill={hsl(glow, 70, 70)} opacity=".14" />
        <path
          d="M54 10c-2 20 22 26 22 52a26 26 0 0 1-52 0c0-12 6-18 10-26 2 6 4 8 7 9-1-14 3-27 13-35Z"
          fill={hsl(glow, 48, 62)}
        />
        <path
          d="M51 40c4 10 15 14 15 26a16 16 0 0 1-32 0c0-10 13-14 17-26Z"
          fill={hsl(glow + 30, 60, 86)}
        />
        <path d="M44 61v6m12-6v6" stroke={EYE} stroke-width="4" stroke-linecap="round" />
      </>
    );
  }
  return (
    <>
      <path d="M18 100c0-26 14-36 32-36s32 10 32 36Z" fill={dark} />
      {["", "matrix(-1 0 0 1 100 0)"].map((side) => (
        <g transform={side}>
          <path
            d={bodyType === "rodent" ? "M37 36a13 13 0 1 0-10 9Z" : "M44 30 22 12c-3 12-2 24 4 34Z"}
            fill={coat}
          />
          <path
            d={bodyType === "rodent" ? "M32 35a7 7 0 1 0-5 4Z" : "M36 31l-10-9c-1 6 0 12 2 17Z"}
            fill="#d9a29a"
          />
        </g>
      ))}
      <path d="M24 50c0-32 52-32 52 0 0 14-16 30-26 30S24 64 24 50Z" fill={coat} />
      <path d="M50 44c4 12 14 18 13 26-4 6-9 10-13 10s-9-4-13-10c-1-8 9-14 13-26Z" fill={pale} />
      <path d="M45 65h10l-5 6Z" fill={EYE} stroke={EYE} stroke-width="2" stroke-linejoin="round" />
      <path d="M40 69l-18-2m18 5-16 4m36-7 18-2m-18 5 16 4" stroke={pale} stroke-width=".7" />
      {[38, 62].map((x) => (
        <>
          <circle cx={x} cy="50" r="3.4" fill={EYE} />
          <circle cx={x + 1} cy="49" r="1" fill="#fff" />
        </>
      ))}
    </>
  );
}
