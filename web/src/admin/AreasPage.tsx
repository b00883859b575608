import { useMemo, useState } from "preact/hooks";
import { COMPASS, type MapRoom } from "../state/exploredMap";
import { useAdmin, useReport, type DefinitionRow } from "./adminClient";
import { EditForm } from "./EditForm";
import { RoomGrid } from "./RoomGrid";
import {
  CommandButton,
  CommandForm,
  DetailPane,
  NAME_PATTERN,
  linkButton,
  ReportTable,
} from "./controls";

interface AreaRow {
  id: string;
  name: string;
  draft: boolean;
  yours: boolean;
}

const PAGES = 10;
const DIRECTIONS = [...Object.keys(COMPASS), "up", "down"];

function opposite(way: string): string {
  return (
    DIRECTIONS[way === "up" ? 9 : way === "down" ? 8 : (DIRECTIONS.indexOf(way) + 4) % 8] ?? way
  );
}

export function AreasPage() {
  const { client } = useAdmin();
  const areas =
    useReport<AreaRow>("areas", {}, PAGES).result?.rows.filter((area) => area.id !== "common") ??
    [];
  const [chosen, choose] = useState(client.game.state.room?.id.split(":")[0]);
  const area = areas.find((each) => each.id === chosen) ?? areas[0];
  const picker = (
    <div class="row wrap toolbar">
      <label>
        Area
        <select value={area?.id} onChange={(event) => choose(event.currentTarget.value)}>
          {areas.map(({ id, name, draft }) => (
            <option value={id}>
              {name}
              {draft && " (draft)"}
            </option>
          ))}
        </select>
      </label>
      <details>
        <summary>New area</summary>
        <CommandForm
          fields={[
            { label: "Id", pattern: "[a-z0-9][a-z0-9_\\-]*" },
            { label: "Title", pattern: NAME_PATTERN },
          ]}
          submit="Start it"
          line={([id = "", name = ""]) => `at here = area/create ${id} = ${name}`}
          done={([id]) => choose(id)}
        />
      </details>
    </div>
  );
  return area ? (
    <AreaEditor key={area.id} area={area} picker={picker} />
  ) : (
    <p class="note body">Reading…</p>
  );
}

function AreaEditor({ area, picker }: { area: AreaRow; picker: preact.JSX.Element }) {
  const { client } = useAdmin();
  const { result, problem } = useReport<DefinitionRow>(
    "definitions",
    { of: `room ${area.id}` },
    PAGES,
  );
  const rooms = useMemo(
    () => result?.rows.map(({ id, name, exits = {} }) => ({ id, name, leads: exits })) ?? [],
    [result],
  );
  const [open, setOpen] = useState<string>();
  const [digging, setDigging] = useState<string>();
  const room = rooms.find(({ id }) => `room ${id}` === open);
  const show = (address?: string) => {
    setOpen(address);
    setDigging(undefined);
  };

  function extend(way: string, to?: MapRoom) {
    if (!to) setDigging(way);
    else if (room)
      void client.run(
        `at ${room.id} = @open ${way}${opposite(way) in to.leads ? "" : `, ${opposite(way)}`} = ${to.id}`,
      );
  }

  return (
    <>
      <div class="body">
        <div class="row wrap toolbar">
          {picker}
          <button type="button" onClick={() => show(`area ${area.id}`)}>
            Edit area
          </button>
          {area.yours && (
            <CommandButton
              line={`area/${area.draft ? "publish" : "draft"} ${area.id}`}
              label={area.draft ? "Publish" : "Make a draft"}
              warning={area.draft ? undefined : `Close ${area.name} to players?`}
            />
          )}
        </div>
        {problem && <p class="problem">{problem}</p>}
        <RoomGrid
          rooms={rooms}
          chosen={room?.id}
          choose={(id) => show(`room ${id}`)}
          extend={extend}
        />
        <p class="note">
          Arrows move between rooms, and Enter opens one. Shift with an arrow adds or connects a
          room that way.
          {result?.next !== undefined &&
            ` Only the first ${String(rooms.length)} rooms are drawn; find the others under Things.`}
        </p>
        {area.yours && (
          <>
            <h3>The checker’s findings</h3>
            <ReportTable<{ address: string; text: string }>
              report="findings"
              query={{ of: area.id }}
              label="Findings"
              empty="Nothing is amiss."
              columns={{
                Where: ({ address }) => linkButton(address, () => show(address)),
                What: (finding) => finding.text,
              }}
            />
          </>
        )}
        <h3>NPCs and things</h3>
        <ReportTable<DefinitionRow>
          report="definitions"
          query={{ of: `prototype ${area.id}` }}
          label="NPCs and things"
          empty="There are none. Open a room to make one."
          columns={{
            Name: (row) => linkButton(row.name, () => show(row.address)),
            Kind: (row) => row.kind,
            Room: (row) => row.room,
          }}
        />
      </div>
      {room && digging ? (
        <DetailPane
          key="digging"
          title={`A room to the ${digging}`}
          close={() => setDigging(undefined)}
        >
          <CommandForm
            fields={[{ label: "Name of the room", pattern: NAME_PATTERN, focused: true }]}
            submit="Add room"
            line={([name = ""]) => `at ${room.id} = tunnel ${digging} = ${name}`}
            done={() => setDigging(undefined)}
          />
        </DetailPane>
      ) : (
        open && (
          <DetailPane key={open} title={room?.name ?? open} close={() => show()} focused={!room}>
            {room && <CommandButton line={`teleport ${room.id}`} label="Go there" />}
            {room && <RoomCommands room={room} />}
            <EditForm address={open} />
            {!open.startsWith("area ") && (
              <CommandButton
                line={`destroy ${open.split(" ")[1] ?? ""}`}
                label="Destroy"
                warning={`Destroy the ${open}? The command undo brings it back.`}
                done={() => show()}
              />
            )}
          </DetailPane>
        )
      )}
    </>
  );
}

/**
 * Forms for the building commands that act on the builder's current room. `at` runs them in this
 * room instead.
 */
function RoomCommands({ room }: { room: MapRoom }) {
  const at = `at ${room.id} =`;
  const free = DIRECTIONS.filter((way) => !(way in room.leads));
  return (
    <details>
      <summary>Add a thing, a room or an exit</summary>
      <div class="fields">
        <CommandForm
          fields={[
            { label: "Thing or NPC", pattern: NAME_PATTERN },
            { label: "Kind", options: ["item", "npc", "container", "chest", "lamp"] },
          ]}
          submit="Create"
          line={([name = "", kind = ""]) =>
            `${at} create/drop ${name}${kind === "item" ? "" : `:common:${kind}`}`
          }
        />
        <CommandForm
          fields={[
            { label: "New room", pattern: NAME_PATTERN },
            { label: "Its direction", options: free },
          ]}
          submit="Dig"
          line={([name = "", way = ""]) => `${at} tunnel ${way} = ${name}`}
        />
        <CommandForm
          fields={[
            { label: "Exit", pattern: NAME_PATTERN },
            { label: "Exit back", pattern: NAME_PATTERN, optional: true },
            { label: "To room, by name or id" },
          ]}
          submit="Connect"
          line={([way = "", back = "", to = ""]) =>
            `${at} @open ${way}${back && `, ${back}`} = ${to}`
          }
        />
      </div>
    </details>
  );
}
