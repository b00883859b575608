import type { Quests } from "../state/sessionState";
import { formatDuration, useElapsed } from "./elapsed";

interface Props {
  quests: Quests;
  onCommand: (line: string) => void;
}

/** The current stage of each quest. A click on a quest's name asks the game for its details. */
export function QuestsPanel({ quests, onCommand }: Props) {
  const elapsed = useElapsed(
    quests.received,
    quests.entries.map((quest) => quest.millis ?? 0),
  );
  return (
    <>
      {quests.entries.map(({ name, parts, millis }) => (
        <div key={name} class="quest">
          <button type="button" class="name" onClick={() => onCommand(`quest info ${name}`)}>
            {name}
            {!!millis && (
              <span class="note"> {formatDuration(Math.max(0, millis - elapsed))} left</span>
            )}
          </button>
          <ul aria-label={name}>
            {parts.map(({ text, have, need, depth }, index) => (
              <li key={index} data-done={have >= need} style={{ "--depth": depth }}>
                <span role="img" aria-label={have >= need ? "Done:" : "To do:"}>
                  {have >= need ? "✓" : "•"}
                </span>
                <span>
                  {text}
                  {need > 1 && (
                    <span class="note">{` ${String(have)}\u00a0of\u00a0${String(need)}`}</span>
                  )}
                </span>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}
