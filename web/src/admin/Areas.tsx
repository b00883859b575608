import { useMemo, useState } from "preact/hooks";
import { COMPASS, type MapRoom } from "../state/exploredMap";
import { useDesk, useReport, type Listed } from "./desk";
import { Form } from "./Form";
import { Grid } from "./Grid";
import { Act, Command, Detail, NAME, opener, Table } from "./parts";

interface Area {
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

export function Areas() {
  const { desk } = useDesk();
  const areas =
    useReport<Area>("areas", {}, PAGES).folio?.rows.filter((area) => area.id !== "common") ?? [];
  const [chosen, choose] = useState(desk.game.state.room?.id.split(":")[0]);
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
        <Command
          blanks={[
            { label: "Id", pattern: "[a-z0-9][a-z0-9_\\-]*" },
            { label: "Title", pattern: NAME },
          ]}
          submit="Start it"
          line={([id = "", name = ""]) => `at here = area/create ${id} = ${name}`}
          done={([id]) => choose(id)}
        />
      </details>
    </div>
  );
  return area ? (
    <Builder key={area.id} area={area} picker={picker} />
  ) : (
    <p class="note body">Reading…</p>
  );
}

function Builder({ area, picker }: { area: Area; picker: preact.JSX.Element }) {
  const { desk } = useDesk();
  const { folio, problem } = useReport<Listed>("definitions", { of: `room ${area.id}` }, PAGES);
  const rooms = useMemo(
    () => folio?.rows.map(({ id, name, exits = {} }) => ({ id, name, leads: exits })) ?? [],
    [folio],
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
      void desk.run(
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
            <Act
              line={`area/${area.draft ? "publish" : "draft"} ${area.id}`}
              label={area.draft ? "Publish" : "Make a draft"}
              warning={area.draft ? undefined : `Close ${area.name} to players?`}
            />
          )}
        </div>
        {problem && <p class="problem">{problem}</p>}
        <Grid rooms={rooms} chosen={room?.id} choose={(id) => show(`room ${id}`)} extend={extend} />
        <p class="note">
          Arrows move between rooms, and Enter opens one. Shift with an arrow adds or connects a
          room that way.
          {folio?.next !== undefined &&
            ` Only the first ${String(rooms.length)} rooms are drawn; find the others under Things.`}
        </p>
        {area.yours && (
          <>
            <h3>The checker’s findings</h3>
            <Table<{ address: string; text: string }>
              report="findings"
              query={{ of: area.id }}
              label="Findings"
              empty="Nothing is amiss."
              columns={{
                Where: ({ address }) => opener(address, () => show(address)),
                What: (finding) => finding.text,
              }}
            />
          </>
        )}
        <h3>NPCs and things</h3>
        <Table<Listed>
          report="definitions"
          query={{ of: `prototype ${area.id}` }}
          label="NPCs and things"
          empty="There are none. Open a room to make one."
          columns={{
            Name: (row) => opener(row.name, () => show(row.address)),
            Kind: (row) => row.kind,
            Room: (row) => row.room,
          }}
        />
      </div>
      {room && digging ? (
        <Detail
          key="digging"
          title={`A room to the ${digging}`}
          close={() => setDigging(undefined)}
        >
          <Command
            blanks={[{ label: "Name of the room", pattern: NAME, focused: true }]}
            submit="Add room"
            line={([name = ""]) => `at ${room.id} = tunnel ${digging} = ${name}`}
            done={() => setDigging(undefined)}
          />
        </Detail>
      ) : (
        open && (
          <Detail key={open} title={room?.name ?? open} close={() => show()} focused={!room}>
            {room && <Act line={`teleport ${room.id}`} label="Go there" />}
            {room && <RoomWork room={room} />}
            <Form address={open} />
            {!open.startsWith("area ") && (
              <Act
                line={`destroy ${open.split(" ")[1] ?? ""}`}
                label="Destroy"
                warning={`Destroy the ${open}? The command undo brings it back.`}
                done={() => show()}
              />
            )}
          </Detail>
        )
      )}
    </>
  );
}

/** What a builder would stand in a room to do. */
function RoomWork({ room }: { room: MapRoom }) {
  const at = `at ${room.id} =`;
  const free = DIRECTIONS.filter((way) => !(way in room.leads));
  return (
    <details>
      <summary>Add a thing, a room or an exit</summary>
      <div class="fields">
        <Command
          blanks={[
            { label: "Thing or NPC", pattern: NAME },
            { label: "Kind", options: ["item", "npc", "container", "chest", "lamp"] },
          ]}
          submit="Create"
          line={([name = "", kind = ""]) =>
            `${at} create/drop ${name}${kind === "item" ? "" : `:common:${kind}`}`
          }
        />
        <Command
          blanks={[
            { label: "New room", pattern: NAME },
            { label: "Its direction", options: free },
          ]}
          submit="Dig"
          line={([name = "", way = ""]) => `${at} tunnel ${way} = ${name}`}
        />
        <Command
          blanks={[
            { label: "Exit", pattern: NAME },
            { label: "Exit back", pattern: NAME, optional: true },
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
