import { useState } from "preact/hooks";
import { buildOf, Creature } from "./Creature";
import { Emblem } from "./Emblem";
import { hsl, lot, type Likeness } from "./likeness";
import { Person } from "./Person";

/** A painted picture if there is one that loads, and otherwise a drawing. The text beside it says the same. */
export function Portrait({ of }: { of: Likeness }) {
  const [broken, setBroken] = useState(false);
  if (of.picture && /^portraits\/[\w.-]+$/.test(of.picture) && !broken)
    return <img class="portrait" src={`/${of.picture}`} alt="" onError={() => setBroken(true)} />;
  const chosen = lot(of.key);
  const hue = chosen.below(360);
  const build = of.sort === "npc" ? buildOf(of.name, of.pronoun) : undefined;
  return (
    <svg class="portrait" viewBox="0 0 100 100" aria-hidden="true">
      <rect width="100" height="100" fill={hsl(hue, 26, 19)} />
      {[52, 42, 31].map((radius) => (
        <circle cx="50" cy="46" r={radius} fill={hsl(hue, 45, 60)} opacity=".1" />
      ))}
      {of.sort === "item" ? (
        <Emblem lot={chosen} of={of} />
      ) : build ? (
        <Creature lot={chosen} build={build} />
      ) : (
        <Person lot={chosen} pronoun={of.pronoun} />
      )}
    </svg>
  );
}
