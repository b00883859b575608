import { useState } from "preact/hooks";
import { SearchForm } from "./controls";
import { DefinitionList } from "./DefinitionList";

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
