import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { DefinitionRow, ReportQuery } from "./adminClient";
import { EditForm } from "./EditForm";
import { CommandButton, DetailPane, linkButton, ReportTable } from "./controls";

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
