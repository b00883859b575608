import { gaugeValueAt, millisUntilSteady } from "../state/gauge";
import type { Party } from "../state/sessionState";
import { useElapsed } from "./elapsed";
import { GaugeBar } from "./GaugeBar";

export function PartyPanel({ party }: { party: Party }) {
  const elapsed = useElapsed(
    party.received,
    party.members.map((member) => millisUntilSteady(member.health)),
  );
  return (
    <div class="members">
      {party.members.map(({ name, health }) =>
        health ? (
          <GaugeBar
            key={name}
            label={name}
            kind="health"
            value={gaugeValueAt(health, elapsed)}
            whole={health.whole}
          />
        ) : (
          <p key={name} class="note">
            {name} is away.
          </p>
        ),
      )}
    </div>
  );
}
