import type { Game } from "../state/game";
import { PANELS } from "../state/preferences";
import type { ThingEntry } from "../state/sessionState";
import { MapPanel } from "./MapPanel";
import { QuestsPanel } from "./QuestsPanel";
import { SkyPanel } from "./SkyPanel";
import { PartyPanel } from "./PartyPanel";

/**
 * The panels about the character and where it is. `onSent` is called after a click sends a command.
 */
export function SurroundingsPanels({ game, onSent }: { game: Game; onSent: () => void }) {
  const { time, room, here, inventory, party, quests, character } = game.state;
  const { folded } = game.preferences;

  function send(line: string) {
    game.click(line);
    onSent();
  }

  function list(
    things: ThingEntry[],
    empty: string,
    verb: (thing: ThingEntry) => string | undefined,
  ) {
    if (things.length === 0) return <p class="note">{empty}</p>;
    return (
      <ul class="things">
        {things.map((thing) => {
          const action = verb(thing);
          return (
            <li key={`${thing.sort} ${thing.name} ${String(thing.worn)}`}>
              <button
                type="button"
                class="name"
                data-sort={thing.sort}
                onClick={() => send(`look ${thing.name}`)}
              >
                {thing.label}
                {thing.worn && <span class="note"> {thing.slot}</span>}
              </button>
              {action && (
                <button
                  type="button"
                  class="quiet"
                  aria-label={`${action} ${thing.name}`}
                  onClick={() => send(`${action} ${thing.name}`)}
                >
                  {action}
                </button>
              )}
            </li>
          );
        })}
      </ul>
    );
  }

  const worn = inventory?.entries.filter((thing) => thing.worn) ?? [];
  const panels = {
    Party: !!party?.members.length && <PartyPanel party={party} />,
    Sky: time && <SkyPanel time={time} />,
    Map: room && <MapPanel game={game} room={room} />,
    Quests: !!quests?.entries.length && <QuestsPanel quests={quests} onCommand={send} />,
    Here: here && (
      <>
        {list(
          here.entries.filter((thing) => thing.name !== character),
          here.dark ? "It is too dark to see." : "Nobody and nothing else.",
          (thing) => ({ item: "get", npc: "talk" })[thing.sort],
        )}
        {here.more > 0 && <p class="note">And {here.more} more people.</p>}
      </>
    ),
    Equipment: worn.length > 0 && list(worn, "", () => "remove"),
    Carrying:
      inventory &&
      list(
        inventory.entries.filter((thing) => !thing.worn),
        "Nothing.",
        (thing) =>
          !thing.slot ? "drop" : /^(hand|off-hand|both-hands)$/.test(thing.slot) ? "wield" : "wear",
      ),
  };

  return (
    <>
      {PANELS.filter((name) => panels[name]).map((name) => (
        <details
          key={name}
          class="panel"
          open={!folded.includes(name)}
          onToggle={({ currentTarget: { open } }) => {
            if (open === folded.includes(name))
              game.setPreferences({
                folded: open ? folded.filter((other) => other !== name) : [...folded, name],
              });
          }}
        >
          <summary>
            {name}
            {name === "Carrying" && !!inventory?.kilograms && (
              <span class="note">{Number(inventory.kilograms.toFixed(1))} kg</span>
            )}
          </summary>
          {panels[name]}
        </details>
      ))}
    </>
  );
}
