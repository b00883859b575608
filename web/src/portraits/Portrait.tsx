import { useState } from "preact/hooks";
import { bodyTypeOf, CreatureDrawing } from "./CreatureDrawing";
import { ItemDrawing } from "./ItemDrawing";
import { hsl, seededRandom, type PortraitData } from "./drawing";
import { PersonDrawing } from "./PersonDrawing";

/**
 * Shows the painted picture if there is one and it loads, and otherwise a drawing. It has no
 * alternative text, because the description beside it says the same.
 */
export function Portrait({ of }: { of: PortraitData }) {
  const [broken, setBroken] = useState(false);
  if (of.picture && /^portraits\/[\w.-]+$/.test(of.picture) && !broken)
    return <img class="portrait" src={`/${of.picture}`} alt="" onError={() => setBroken(true)} />;
  const random = seededRandom(of.key);
  const hue = random.below(360);
  const bodyType = of.sort === "npc" ? bodyTypeOf(of.name, of.pronoun) : undefined;
  return (
    <svg class="portrait" viewBox="0 0 100 100" aria-hidden="true">
      <rect width="100" height="100" fill={hsl(hue, 26, 19)} />
      {[52, 42, 31].map((radius) => (
        <circle cx="50" cy="46" r={radius} fill={hsl(hue, 45, 60)} opacity=".1" />
      ))}
      {of.sort === "item" ? (
        <ItemDrawing random={random} of={of} />
      ) : bodyType ? (
        <CreatureDrawing random={random} bodyType={bodyType} />
      ) : (
        <PersonDrawing random={random} pronoun={of.pronoun} />
      )}
    </svg>
  );
}
