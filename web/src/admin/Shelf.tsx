import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Listed, Query } from "./desk";
import { Form } from "./Form";
import { Act, Command, Detail, Finder, opener, Table } from "./parts";

interface Props {
  report: string;
  query: Query;
  label: string;
  columns: Record<string, (row: Listed) => ComponentChildren>;
  /** The command that removes one. */
  removal: (row: Listed) => string;
  before?: ComponentChildren;
  after?: ComponentChildren;
}

/** A list of definitions, each of which opens its form. */
export function Shelf({ report, query, label, columns, removal, before, after }: Props) {
  const [open, setOpen] = useState<Listed>();
  const close = () => setOpen(undefined);
  return (
    <>
      <div class="body">
        {before}
        <Table<Listed>
          report={report}
          query={query}
          label={label}
          columns={{ Name: (row) => opener(row.name, () => setOpen(row)), ...columns }}
        />
        {after}
      </div>
      {open && (
        <Detail key={open.address} title={open.name} close={close}>
          <Form address={open.address} />
          <Act
            line={removal(open)}
            label="Destroy"
            warning={`Destroy ${open.name}?`}
            done={close}
          />
        </Detail>
      )}
    </>
  );
}

export function Things() {
  const [search, setSearch] = useState("");
  return (
    <Shelf
      report={search ? "search" : "definitions"}
      query={search ? { search } : { of: "prototype" }}
      label="Things"
      removal={(row) => `destroy ${row.id}`}
      before={<Finder label="Words of a name, or #tag" find={setSearch} />}
      columns={{
        Kind: (row) => row.kind,
        Id: (row) => row.id,
        Room: (row) => row.room,
        Tags: (row) => row.tags?.join(", "),
      }}
    />
  );
}

export function Help() {
  return (
    <Shelf
      report="definitions"
      query={{ of: "help" }}
      label="Help topics"
      removal={(row) => `sethelp/delete ${row.name}`}
      columns={{ About: (row) => row.note }}
      before={
        <Command
          blanks={[{ label: "New topic", pattern: "[^=;,\\/]+" }, { label: "Its first line" }]}
          submit="Add"
          line={([name = "", text = ""]) => `sethelp/append ${name} = ${text}`}
        />
      }
    />
  );
}

export function Lore() {
  return (
    <Shelf
      report="definitions"
      query={{ of: "lore" }}
      label="Lore"
      removal={(row) => `lore remove ${row.id}`}
      columns={{
        Id: (row) => row.id,
        Tags: (row) => row.tags?.join(", "),
        Says: (row) => row.note,
      }}
      before={
        <Command
          blanks={[
            { label: "Category", pattern: "[A-Za-z]+" },
            { label: "Title", pattern: "[^=]+" },
            { label: "What it says" },
          ]}
          submit="Add"
          line={([category = "", title = "", text = ""]) =>
            `lore add ${category} ${title} = ${text}`
          }
        />
      }
    />
  );
}
