import { CommandForm } from "./controls";
import { DefinitionList } from "./DefinitionList";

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
