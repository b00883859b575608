import { useState } from "preact/hooks";
import { formatDateTime } from "./adminClient";
import { ReportTable, SearchForm } from "./controls";

interface AuditEntry {
  at: string;
  by: string;
  what: string;
}

export function AuditPage() {
  const [search, setSearch] = useState("");
  return (
    <div class="body">
      <SearchForm label="Words in an entry" find={setSearch} />
      <ReportTable<AuditEntry>
        report="audit"
        query={{ search }}
        label="Audit log"
        empty="Nothing was found."
        columns={{
          When: (entry) => formatDateTime(entry.at),
          Who: (entry) => entry.by,
          What: (entry) => <code>{entry.what}</code>,
        }}
      />
    </div>
  );
}
