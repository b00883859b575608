import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { DefinitionRow, ReportQuery } from "./adminClient";
import { EditForm } from "./EditForm";
import {
  CommandButton,
  CommandForm,
  DetailPane,
  SearchForm,
  linkButton,
  ReportTable,
} from "./controls";

interface Props {
  report: string;
  query: ReportQuery;
  label: string;
  columns: Record<string, (row: DefinitionRow) => ComponentChildren>;
  /** Gives the command that removes a row's definition. */
  removal: (row: DefinitionRow) => string;
  before?: ComponentChildren;
  after?: ComponentChildren;
}

/** A list of definitions, each of which opens its form. */
export function DefinitionList({ report, query, label, columns, removal, before, after }: Props) {
  const [open, setOpen] = useState<DefinitionRow>();
  const close = () => setOpen(undefined);
  return (
    <>
      <div class="body">
        {before}
        <ReportTable<DefinitionRow>
          report={report}
          query={query}
          label={label}
          columns={{ Name: (row) => linkButton(row.name, () => setOpen(row)), ...columns }}
        />
        {after}
      </div>
      {open && (
        <DetailPane key={open.address} title={open.name} close={close}>
          <EditForm address={open.address} />
          <CommandButton
            line={removal(open)}
            label="Destroy"
            warning={`Destroy ${open.name}?`}
            done={close}
          />
        </DetailPane>
      )}
    </>
  );
}

export function ThingsPage() {
  const [search, setSearch] = useState("");
  return (
    <DefinitionList
      report={search ? "search" : "definitions"}
      query={search ? { search } : { of: "prototype" }}
      label="Things"
      removal={(row) => `destroy ${row.id}`}
      before={<SearchForm label="Words of a name, or #tag" find={setSearch} />}
      columns={{
        Kind: (row) => row.kind,
        Id: (row) => row.id,
        Room: (row) => row.room,
        Tags: (row) => row.tags?.join(", "),
      }}
    />
  );
}

export function HelpPage() {
  return (
    <DefinitionList
      report="definitions"
      query={{ of: "help" }}
      label="Help topics"
      removal={(row) => `sethelp/delete ${row.name}`}
      columns={{ About: (row) => row.note }}
      before={
        <CommandForm
          fields={[{ label: "New topic", pattern: "[^=;,\\/]+" }, { label: "Its first line" }]}
          submit="Add"
          line={([name = "", text = ""]) => `sethelp/append ${name} = ${text}`}
        />
      }
    />
  );
}

export function LorePage() {
  return (
    <DefinitionList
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
        <CommandForm
          fields={[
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
