import { gaugeValueAt, millisUntilSteady } from "../state/gauge";
import type { CombatTarget, Vitals } from "../state/sessionState";
import { formatDuration, useElapsed } from "./elapsed";
import { GaugeBar } from "./GaugeBar";

interface Props {
  vitals: Vitals;
  target: CombatTarget | undefined;
  onCommand: (line: string) => void;
}

/** Health, energy, effects and the target, above the input box. In a fight it also shows skills. */
export function VitalsStrip({ vitals, target, onCommand }: Props) {
  const { health, energy, effects, skills } = vitals;
  const elapsed = useElapsed(vitals.received, [
    millisUntilSteady(health),
    millisUntilSteady(energy),
    ...[...effects, ...skills].map((each) => each.millis ?? 0),
  ]);
  const lasting = effects.filter((effect) => (effect.millis ?? 0) > elapsed);
  const energyNow = gaugeValueAt(energy, elapsed);

  return (
    <section class="vitals" aria-label="Vitals">
      <div class="bars">
        <GaugeBar
          label="Health"
          kind="health"
          value={gaugeValueAt(health, elapsed)}
          whole={health.whole}
        />
        <GaugeBar label="Energy" kind="energy" value={energyNow} whole={energy.whole} />
        {target?.name && (
          <GaugeBar
            label={[target.name, ...(target.effects ?? [])].join(", ")}
            kind="foe"
            value={target.percent ?? 0}
            whole={100}
            unit="%"
          />
        )}
      </div>
      {lasting.length > 0 && (
        <ul class="effects" aria-label="Effects">
          {lasting.map(({ name, harmful, millis = 0 }) => (
            <li key={name} data-harmful={harmful}>
              {name} {formatDuration(millis - elapsed)}
            </li>
          ))}
        </ul>
      )}
      {target?.name && (
        <div class="shortcuts" role="group" aria-label="Skills">
          <button type="button" class="quiet" onClick={() => onCommand("flee")}>
            flee
          </button>
          {skills.map(({ name, millis = 0, cost = 0 }) => (
            <button
              key={name}
              type="button"
              class="skill"
              aria-disabled={millis > elapsed || cost > energyNow}
              onClick={() => onCommand(`use ${name}`)}
            >
              {name}
              <span class="note">{millis > elapsed && formatDuration(millis - elapsed)}</span>
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
